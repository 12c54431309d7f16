import { means } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';

const LONGEST_TAG = 30;

/** A value with the text that says what it is, as in `<data type="Task">` or a name and a value. */
export interface Tagged {
  readonly tag: NamedItem;
  readonly value: NamedItem;
  readonly text: string;
}

/** It goes by what was loaded, so that no cell moves while its tag is retyped. */
export function taggedIn(entry: Item): Tagged | undefined {
  if (!(entry instanceof NamedItem) || !entry.source) return undefined;
  const loaded = [entry, ...entry.parts]
    .filter((part) => part instanceof NamedItem)
    .filter((part) => part.kind === 'value' && part.source);
  const tag = loaded.find((part) => part !== entry && means(part.name, 'kind'));
  const [value, second] = loaded.filter((part) => part !== tag);
  const text = tag?.loadedText?.trim() ?? '';
  const isPair = !second && entry.parts.every((part) => part.kind === 'value' || !part.filled);
  const isTag =
    text !== '' && text.length <= LONGEST_TAG && !tag?.concealed && tag?.access?.own !== 'none';
  return tag && value && isPair && isTag ? { tag, value, text } : undefined;
}

/** The entries of a list, if each has a tag of its own. */
export function taggedEntriesOf({ parts }: Item): Tagged[] {
  const all = parts.flatMap((entry) => taggedIn(entry) ?? []);
  return new Set(all.map(({ text }) => text)).size === parts.length ? all : [];
}

/** For a value in a list of typed values. */
export function tagOf(value: Item): Tagged | undefined {
  const entry = value.parent?.kind === 'repeat' ? value : value.parent;
  const tagged = entry?.parent?.kind === 'repeat' ? taggedIn(entry) : undefined;
  return tagged?.value === value ? tagged : undefined;
}
