import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { useEscape } from '../../components/focus/use-escape.js';
import type { Translate } from '../../i18n/messages.js';
import { describeSize } from '../../i18n/size-text.js';
import { PdfFrame } from './pdf-frame.js';
import type { PreviewedFile } from './previews.js';
import { MOST_TEXT, useSheet } from './use-sheet.js';

interface Props {
  readonly file: PreviewedFile;
  readonly t: Translate;
  readonly onDownload: () => void;
  /** The file is of no kind that is previewed, or the browser will not show it. */
  readonly onRefusal: () => void;
  readonly onClose: () => void;
}

/** It stays out of sight until the browser has taken the file, so that a refusal leaves no broken box. */
export function PreviewPane({ file, t, onDownload, onRefusal, onClose }: Props): ReactNode {
  const pane = useRef<HTMLElement>(null);
  const sheet = useSheet(file.content);
  const [isLoaded, setLoaded] = useState(false);
  const [isEnlarged, setEnlarged] = useState(false);
  const isShown = isLoaded || sheet?.kind === 'text';
  useEscape(pane, isShown, onClose);
  useEffect(() => {
    if (sheet?.kind === 'none') onRefusal();
  }, [sheet, onRefusal]);
  useEffect(() => {
    if (!isShown) return;
    pane.current?.focus({ preventScroll: true });
    pane.current?.scrollIntoView?.({ block: 'nearest' });
  }, [isShown]);
  if (!sheet || sheet.kind === 'none') return null;

  const title = t('previewNamed', { name: file.name });
  const onLoad = (): void => setLoaded(true);
  // A keyboard can scroll only what takes the focus.
  const scroller = { className: 'htf-preview-sheet', tabIndex: 0, role: 'group' };
  return (
    <section
      ref={pane}
      className="htf-preview"
      data-preview={sheet.kind}
      aria-label={title}
      tabIndex={-1}
      hidden={!isShown}
    >
      <div className="htf-preview-head">
        <strong title={file.name}>
          <bdi>{file.name}</bdi>
        </strong>
        {sheet.kind === 'image' && (
          <Button look="link" onClick={() => setEnlarged(!isEnlarged)}>
            {t(isEnlarged ? 'zoomOut' : 'zoomIn')}
          </Button>
        )}
        <Button look="link" onClick={onDownload}>
          {t('download')}
        </Button>
        <Button look="link" onClick={onClose}>
          {t('close')}
        </Button>
      </div>
      {sheet.kind === 'pdf' && <PdfFrame url={sheet.url} {...{ title, onLoad, onRefusal }} />}
      {sheet.kind === 'image' && (
        <div {...scroller} aria-label={file.name} data-enlarged={isEnlarged ? '' : undefined}>
          <img src={sheet.url} alt={title} onLoad={onLoad} onError={onRefusal} />
        </div>
      )}
      {sheet.kind === 'text' && (
        <pre {...scroller} aria-label={file.name} dir="auto" translate="no">
          {sheet.text}
        </pre>
      )}
      {sheet.kind === 'text' && file.content.size > MOST_TEXT && (
        <p className="htf-help">{t('previewCut', { size: describeSize(MOST_TEXT, t.locale) })}</p>
      )}
    </section>
  );
}
