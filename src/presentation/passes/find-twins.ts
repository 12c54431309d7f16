import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Survey } from '../survey.js';

const FEWEST_VALUES = 3;
const SHARE_IN_COMMON = 0.5;

/** Whether two groups are the same kind of thing, such as a buyer and a seller: they hold alike names. */
export function areTwins(a: Item, b: Item, survey: Survey): boolean {
  return likenessOf(a, b, survey) >= SHARE_IN_COMMON;
}

/** From 0 to 1: the share of their values' names that two groups have in common. */
export function likenessOf(a: Item, b: Item, survey: Survey): number {
  if (a.kind !== 'group' || b.kind !== 'group') return 0;
  const [one, other] = [namesIn(a, survey), namesIn(b, survey)];
  if (a.type === b.type && one.size > 1) return 1;
  if (Math.min(one.size, other.size) < FEWEST_VALUES) return 0;
  return [...one].filter((name) => other.has(name)).length / Math.max(one.size, other.size);
}

export function hasTwin(item: Item, survey: Survey): boolean {
  const siblings = item.parent?.kind === 'repeat' ? [] : (item.parent?.parts ?? []);
  return siblings.some((other) => other !== item && !other.folded && areTwins(item, other, survey));
}

/** How long the same value is in the twin beside it, so that both get one width and stay in step. */
export function lengthInTwin(item: Item, survey: Survey): number {
  for (const group of item.ancestors) {
    const lengths =
      group.kind === 'group' &&
      survey.settle('twin lengths', group, () => lengthsBeside(group, survey));
    if (lengths) return lengths.get(item.owner === group ? item.name : placeOf(item)) ?? 0;
  }
  return 0;
}

function lengthsBeside(group: Item, survey: Survey): ReadonlyMap<string, number> | undefined {
  const { parent } = group;
  if (!parent || parent.kind === 'repeat') return undefined;
  const siblings = parent.parts.filter((part) => part.kind !== 'value' && !part.folded);
  const at = siblings.indexOf(group);
  const twin = [siblings[at - 1], siblings[at + 1]].find(
    (each) => each && areTwins(group, each, survey),
  );
  if (!twin) return undefined;
  const lengths = new Map<string, number>();
  const note = (item: Item): void => {
    if (item.concealed || !item.filled) return;
    if (item instanceof NamedItem && item.kind === 'value')
      lengths.set(
        item.owner === twin ? item.name : placeOf(item),
        item.loadedText?.trim().length ?? 0,
      );
    else (item.kind === 'repeat' ? item.parts.slice(0, 1) : item.parts).forEach(note);
  };
  note(twin);
  return lengths;
}

function placeOf({ owner, name }: Item): string {
  return `${owner?.name}/${name}`;
}

function namesIn(item: Item, survey: Survey): ReadonlySet<string> {
  return survey.settle('names', item, () => {
    if (survey.census(item).values === 0) return new Set<string>();
    if (item.kind === 'value') return new Set([item.name]);
    const parts = item.kind === 'repeat' ? item.parts.slice(0, 1) : item.parts;
    return new Set(parts.flatMap((part) => [...namesIn(part, survey)]));
  });
}
