import { createElement, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import type { Item } from '../../payload/items/item.js';
import { fillNote, withValues, type FilledNote } from '../../presentation/notes/fill-note.js';
import type { Prose } from '../../presentation/notes/read-markdown.js';
import { useFormContext } from '../form-context.js';
import { useItemChanges } from '../use-item.js';

type Read = (note: FilledNote) => Prose[];

let read: Read | undefined;

/** Only a page with a note loads the Markdown reader. Until then, or if that fails, it shows the text. */
function loadReader(onLoad: () => void): () => void {
  import('../../presentation/notes/read-markdown.js').then(
    ({ readMarkdown }) => {
      read = readMarkdown;
      onLoad();
    },
    () => undefined,
  );
  return () => undefined;
}

/** Text for the reader, with values that follow the payload's edits. */
export function NoteView({ item }: { readonly item: Item }): ReactNode {
  const { t, topLevel } = useFormContext();
  useItemChanges(item);
  const reader = useSyncExternalStore(
    loadReader,
    () => read,
    () => undefined,
  );
  const snapshot = (): string => JSON.stringify(fillNote(item, t));
  const filled = useSyncExternalStore(item.state.itemEdits.subscribe, snapshot, snapshot);
  const content = useMemo(() => {
    const note = JSON.parse(filled) as FilledNote;
    if (!reader) return <p data-unread="">{withValues(note.markdown, note)}</p>;
    return reader(note).map((prose, at) => drawn(prose, at, topLevel));
  }, [filled, reader, topLevel]);
  return (
    !item.concealed && (
      <div className="htf-markdown" data-path={item.path} dir="auto">
        {content}
      </div>
    )
  );
}

function drawn(prose: Prose, key: number, topLevel: number): ReactNode {
  if (typeof prose === 'string') return prose;
  const { tag, children, href, start, size, rank = 0, align } = prose;
  // Following a link in this window would leave the task, and what was typed in it.
  const link = href !== undefined && { href, target: '_blank', rel: 'noopener noreferrer' };
  return createElement(
    tag === 'heading' ? `h${Math.min(topLevel + rank, 6)}` : tag,
    { key, start, 'data-size': size, 'data-align': align, ...link },
    children.length > 0 ? children.map((each, at) => drawn(each, at, topLevel)) : undefined,
  );
}
