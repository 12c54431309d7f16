import { useEffect, useRef, type ReactNode } from 'react';
import { useBeforePaint } from '../../form/use-before-paint.js';

/** Milliseconds after a frame's load within which a policy's objection arrives. */
const GRACE = 100;
/** Milliseconds after which a frame that has not loaded is not going to. */
const PATIENCE = 10_000;

interface Props {
  readonly url: string;
  readonly title: string;
  readonly onLoad: () => void;
  readonly onRefusal: () => void;
}

/** The browser's own viewer. It has no `sandbox`, under which Chromium shows no PDF. */
export function PdfFrame({ url, title, ...handlers }: Props): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const latest = useRef(handlers);
  useEffect(() => void (latest.current = handlers));
  useBeforePaint(() => {
    const element = frame.current;
    if (!element) return undefined;
    const refuse = (): void => latest.current.onRefusal();
    let timer = setTimeout(refuse, PATIENCE);
    // A frame that is blocked fires `load` like any other, and no `error`.
    const onLoad = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => latest.current.onLoad(), GRACE);
    };
    const onViolation = (event: SecurityPolicyViolationEvent): void => {
      const isOfFrames = /^(?:frame|child|default)-src/.test(event.effectiveDirective);
      if (isOfFrames && event.disposition === 'enforce' && /^(?:blob|$)/.test(event.blockedURI))
        refuse();
    };
    const page = element.ownerDocument;
    element.addEventListener('load', onLoad);
    page.addEventListener('securitypolicyviolation', onViolation);
    return () => {
      clearTimeout(timer);
      element.removeEventListener('load', onLoad);
      page.removeEventListener('securitypolicyviolation', onViolation);
    };
  }, [url]);
  // A pane is too narrow for the viewer's thumbnails.
  const src = `${url}#navpanes=0&view=FitH`;
  return <iframe ref={frame} className="htf-preview-sheet" title={title} src={src} />;
}
