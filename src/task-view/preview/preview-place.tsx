import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { onlyIfNeeded } from '../../on-demand/on-demand.js';
import { attachmentName, bareName } from '../../services/shared/attachment-names.js';
import { saveFile } from '../../widgets/save-file.js';
import type { PreviewedFile, Previews } from './previews.js';

const pane = onlyIfNeeded(() => import('../later-parts.js'));

interface Props {
  readonly previews: Previews;
  readonly t: Translate;
}

/** Shows the chosen file. One that cannot be shown, for whatever reason, is downloaded instead. */
export function PreviewPlace({ previews, t }: Props): ReactNode {
  const current = (): PreviewedFile | undefined => previews.file;
  const file = useSyncExternalStore(previews.changes.subscribe, current, current);
  const [code, setCode] = useState(pane.module);
  const [downloaded, setDownloaded] = useState<{ name: string; revision: number }>();
  const download = ({ content, name }: PreviewedFile): void =>
    saveFile(content, bareName(attachmentName(name)));
  const giveUp = (failed: PreviewedFile): void => {
    if (previews.file !== failed) return;
    download(failed);
    setDownloaded({ name: failed.name, revision: previews.revision });
    previews.close();
  };
  useEffect(() => {
    if (file && !code) pane.load().then(setCode, () => giveUp(file));
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [file]);

  const isNews = downloaded?.revision === previews.revision;
  return (
    <>
      <div className="htf-preview-status" aria-live="polite">
        {isNews && <span>{t('downloadedInstead', { name: downloaded.name })}</span>}
      </div>
      {file && code && (
        <code.PreviewPane
          key={previews.revision}
          {...{ file, t }}
          onDownload={() => download(file)}
          onRefusal={() => giveUp(file)}
          onClose={() => (previews.close(), file.opener.focus())}
        />
      )}
    </>
  );
}
