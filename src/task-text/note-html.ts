import type { Translate } from '../i18n/messages.js';
import type { Item } from '../payload/items/item.js';
import { fillNote } from '../presentation/notes/fill-note.js';
import {
  readMarkdown,
  type Prose,
  type ProseElement,
} from '../presentation/notes/read-markdown.js';
import { escape } from './mail-markup.js';

const CELL = 'padding:3px 12px 3px 0;border-bottom:1px solid #dfe4eb';
const STYLES: Partial<Record<ProseElement['tag'], string>> = {
  p: 'margin:8px 0',
  heading: 'margin:14px 0 4px;font-size:16px',
  pre: 'white-space:pre-wrap',
  table: 'border-collapse:collapse;font-size:14px',
};

export function noteHtml(item: Item, depth: number, t: Translate): string {
  const write = (prose: Prose): string => {
    if (typeof prose === 'string') return escape(prose);
    const { tag, children, href, start, rank = 0, align = 'start' } = prose;
    if (tag === 'br' || tag === 'hr') return `<${tag}>`;
    const name = tag === 'heading' ? `h${Math.min(depth + rank + 3, 6)}` : tag;
    const style = tag === 'th' || tag === 'td' ? `${CELL};text-align:${align}` : STYLES[tag];
    const attributes = Object.entries({ href, start, style }).map(([key, value]) =>
      value === undefined ? '' : ` ${key}="${escape(String(value))}"`,
    );
    return `<${name}${attributes.join('')}>${children.map(write).join('')}</${name}>`;
  };
  return `<div dir="auto">${readMarkdown(fillNote(item, t)).map(write).join('')}</div>`;
}
