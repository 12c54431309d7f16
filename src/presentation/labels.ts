import type { Translate } from '../i18n/messages.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { labelFor } from '../payload/text/wording.js';

export const STEP = ' › ';

export function wordsOf(label: string): string[] {
  return label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** "Country › Code". Where one label says all that the other does, it stands alone: "Party name". */
export function joinLabels(outer: string | undefined, inner: string): string {
  if (!outer) return inner;
  const [outerWords, innerWords] = [wordsOf(outer), wordsOf(inner)];
  const singular = (word: string): string => word.replace(/s$/, '');
  const says = (all: string[], some: string[]): boolean =>
    some.every((word) => all.map(singular).includes(singular(word)));
  // "Value" says nothing that a label does not.
  const telling = innerWords.filter((word) => word !== 'value');
  if (says(outerWords, telling)) return outer;
  return says(innerWords, outerWords) ? inner : outer + STEP + inner;
}

/** The label of something that belongs to another, such as an attribute, and so is never dropped. */
export function qualified(outer: string | undefined, inner: string): string {
  return outer ? outer + STEP + inner : inner;
}

/** The elements and attributes on the way down from `top` to `item`, which is the last. */
export function wayDown(top: Item, item: Item): NamedItem[] {
  const { ancestors } = item;
  return [item, ...ancestors.slice(0, ancestors.indexOf(top))]
    .filter((each) => each instanceof NamedItem)
    .reverse();
}

/** The step of a way to name a value by. "ID" says whose nothing is, so the one before it does. */
export function tellingStep(way: readonly string[], at: number): number {
  return at > 0 && (way[at] ?? '').length <= 2 ? at - 1 : at;
}

/** Its label, with its number if it is one of several rows. */
export function numberedLabel(item: Item, t: Translate): string {
  const [label, list] = [labelFor(item, t), item.parent];
  const number = list?.kind === 'repeat' && list.parts.length > 1 && list.parts.indexOf(item) + 1;
  return number ? t('row', { label, number }) : label;
}

/** Labels that tell these apart. Each starts as `short`, and namesakes get the step where they part. */
export function distinctLabels(
  all: readonly { short: string; way: readonly string[] }[],
): string[] {
  const isShared = (labels: readonly string[], at: number): boolean =>
    labels.some((label, other) => other !== at && label === labels[at]);
  const ends = all.map(({ short: label, way }, at) => {
    const others = all.filter((each, other) => other !== at && each.short === label);
    const own = way.slice(0, -1).find((step) => others.every((each) => !each.way.includes(step)));
    return others.length > 0 && way.length > 1 ? qualified(own ?? way[0], way.at(-1) ?? '') : label;
  });
  return all.map(({ way }, at) => (isShared(ends, at) ? way.join(STEP) : (ends[at] ?? '')));
}
