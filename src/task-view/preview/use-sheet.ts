import { useEffect, useState } from 'react';
import { sniff } from './sniff.js';

/** In bytes. Laying out more would hold up the page. */
export const MOST_TEXT = 100_000;

export type Sheet =
  | { readonly kind: 'pdf' | 'image'; readonly url: string }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'none' };

/** What there is to show of a file. Undefined while it is read. Its URL lasts as long as the caller. */
export function useSheet(content: Blob): Sheet | undefined {
  const [sheet, setSheet] = useState<Sheet>();
  useEffect(() => {
    let [isWanted, url] = [true, ''];
    const read = async (): Promise<Sheet> => {
      const start = new Uint8Array(await content.slice(0, MOST_TEXT).arrayBuffer());
      const found = sniff(start, content.size <= MOST_TEXT);
      if (!found || !isWanted) return { kind: 'none' };
      if (found.kind === 'text') return found;
      // Without a viewer, a frame would download the file under a random name, or stay blank.
      if (found.kind === 'pdf' && navigator.pdfViewerEnabled === false) return { kind: 'none' };
      // The URL has the host's origin, so the type that a browser opens it by must be ours.
      url = URL.createObjectURL(new Blob([content], { type: found.type }));
      return { kind: found.kind, url };
    };
    void read()
      .catch((): Sheet => ({ kind: 'none' }))
      .then((result) => isWanted && setSheet(result));
    return () => {
      isWanted = false;
      if (url) URL.revokeObjectURL(url);
    };
  }, [content]);
  return sheet;
}
