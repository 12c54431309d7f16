import { useEffect, useState, type RefObject } from 'react';

const EVENTS = ['dragover', 'dragleave', 'drop'] as const;

/**
 * Takes files that are dropped anywhere in the region around `inner`, since a near miss would open
 * the file in place of the form. Gives whether some are being held over it.
 */
export function useFileDrop(
  inner: RefObject<HTMLElement | null>,
  take: (file: File, isFolder: boolean) => void,
): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const region = inner.current?.closest<HTMLElement>('[data-region]');
    const onDrag = (event: DragEvent): void => {
      const { files = [], items = [], types = ['Files'] } = event.dataTransfer ?? {};
      if (!types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type !== 'drop') return;
      const folders = [...items]
        .map((item) => item.webkitGetAsEntry?.())
        .flatMap((entry) => (entry?.isDirectory ? entry.name : []));
      for (const file of files) take(file, folders.includes(file.name));
    };
    for (const type of EVENTS) region?.addEventListener(type, onDrag);
    return () => EVENTS.forEach((type) => region?.removeEventListener(type, onDrag));
  });
  return isOver;
}
