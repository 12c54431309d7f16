import { optionsOf } from '../../entry/options-of.js';
import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { helpFor } from '../../payload/text/wording.js';
import { atomText, isTruthy, type Atom } from '../../rules/expression/atoms.js';
import { Reading } from '../../rules/reading.js';
import { sentAt } from '../../rules/select.js';

/** Markdown with a mark for each value, so that no value is ever read as Markdown. */
export interface FilledNote {
  readonly markdown: string;
  readonly values: readonly string[];
}

const PLACEHOLDER = /\{\{((?:'[^']*'|[^'}])*)\}\}/;
const MARK = /\uE000(\d+)\uE001/g;

export function isNote(item: Item): boolean {
  return item.kind === 'value' && item.widget === 'note';
}

export function fillNote(item: Item, t: Translate): FilledNote {
  const values: string[] = [];
  const blocks: boolean[] = [];
  const parts = (helpFor(item, t) ?? '').split(PLACEHOLDER).map((part, at) => {
    const isTag = at % 2 === 1;
    if (isTag && part.startsWith('#if ')) blocks.push(isTruthy(read(item, part.slice(4), t)));
    else if (isTag && part === '/if') blocks.pop();
    else if (blocks.includes(false)) return '';
    else if (!isTag) return part;
    else return `\uE000${values.push(valueText(item, part, t)) - 1}\uE001`;
    return '';
  });
  return { markdown: parts.join(''), values };
}

export function withValues(text: string, { values }: FilledNote): string {
  return text.replace(MARK, (_, at: string) => values[Number(at)] ?? '');
}

function valueText(item: Item, source: string, t: Translate): string {
  if (source !== '#row') return read(item, source, t).map(atomText).join(', ');
  const row = item.ancestors.find(({ parent }) => parent?.kind === 'repeat');
  return row?.parent ? String(row.parent.parts.indexOf(row) + 1) : '';
}

/** What is malformed, or withheld from the reader, gives nothing. */
function read(item: Item, source: string, t: Translate): readonly Atom[] {
  const items = (path: string): readonly Item[] => sentAt(item, path, () => undefined);
  try {
    const reading = new Reading(item, { items }, {});
    const atoms = reading.atoms(source);
    if (reading.isSecret) return [];
    // The entries of a list are spelt without spaces, so their labels say more.
    const [list] = /^[^\s(']+$/.test(source) ? items(source) : [];
    const options =
      list instanceof NamedItem && list.valueType?.variety === 'list' && optionsOf(list, t);
    return options
      ? atoms.map((atom) => options.find(({ value }) => value === atom)?.label ?? atom)
      : atoms;
  } catch {
    return [];
  }
}
