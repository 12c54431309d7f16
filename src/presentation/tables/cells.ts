import { AttributeItem } from '../../payload/items/attribute-item.js';
import { ChoiceItem } from '../../payload/items/choice-item.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import { unitOf } from '../passes/join-attributes.js';
import { hasPicker, isLine, needsFrame } from '../passes/merge-wrappers.js';
import type { Route } from '../plan.js';
import { placedParts } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { taggedEntriesOf, taggedIn } from './tags.js';

/** The value that a row has in a column, there or not. Undefined where the row has another shape. */
export function cellOf(row: Item, { route }: { readonly route: Route }): NamedItem | undefined {
  let item: Item | undefined = row;
  for (const step of route) {
    const holder: Item | undefined = item;
    item = holder && !holder.removed ? partAt(holder, step) : undefined;
    if (item && !holder?.holds(item)) return undefined;
  }
  return item instanceof NamedItem && item.kind === 'value' && !item.removed ? item : undefined;
}

export function routeTo(row: Item, item: Item): Route {
  const { ancestors } = item;
  return [item, ...ancestors.slice(0, ancestors.indexOf(row))].reverse().map((each) => {
    const { parent } = each;
    const branch = parent instanceof ChoiceItem ? parent.chosen : undefined;
    return { key: keyOfPart(each), at: Math.max(parent?.parts.indexOf(each) ?? 0, 0), branch };
  });
}

/** The way to a value that holds for other rows too, whatever their branch or their order of entries. */
export function sharedRouteTo(row: Item, item: Item, isTagged: (list: Item) => boolean): Route {
  const way = [item, ...item.ancestors.slice(0, item.ancestors.indexOf(row))].reverse();
  return routeTo(row, item).map((step, at) => {
    const each = way[at];
    if (at === 0 && row.kind === 'choice' && each?.kind === 'group')
      return { ...step, isAnyBranch: true };
    const tag = each?.parent && isTagged(each.parent) ? taggedIn(each)?.text : undefined;
    return tag ? { ...step, tag } : step;
  });
}

/** The values of a row that could have a column, in the schema's order. */
export function candidatesOf(item: Item, survey: Survey, isRow = true): NamedItem[] {
  if (item instanceof NamedItem && item.kind === 'value') {
    if (item.standing !== 'declared') return [];
    const unit = unitOf(item, survey);
    const others = survey.isDense ? [] : placedParts(item, survey).filter((part) => part !== unit);
    return [item, ...others.filter((part) => part instanceof AttributeItem)];
  }
  const isShut = item.folded || (!isRow && (needsFrame(item, survey) || hasPicker(item, survey)));
  // A small form shows a list in a row with its buttons, so that stays in one piece.
  const isWholeList = item.kind === 'repeat' && (item.parts.length > 1 || !survey.isDense);
  if (isShut) return [];
  if (isWholeList) return survey.isDense ? taggedEntriesOf(item).map(({ value }) => value) : [];
  // The attributes of a wrapper are details of the value in it.
  const isWrapper = !isRow && isLine(item, survey);
  return placedParts(item, survey)
    .filter((part) => !(isWrapper && part instanceof AttributeItem))
    .flatMap((part) => candidatesOf(part, survey, false));
}

function partAt(holder: Item, step: Route[number]): Item | undefined {
  const { key, at, branch, isAnyBranch, tag } = step;
  if (tag) return holder.parts.find((entry) => taggedIn(entry)?.text === tag);
  if (holder instanceof RepeatItem)
    return holder.parts[at] ?? (at === 0 ? holder.spare : undefined);
  if (holder instanceof ChoiceItem)
    return isAnyBranch || holder.chosen === branch ? holder.parts[0] : undefined;
  const usual = holder.parts[at];
  return usual && keyOfPart(usual) === key
    ? usual
    : holder.parts.find((part) => keyOfPart(part) === key);
}

function keyOfPart(part: Item): string {
  return `${part instanceof AttributeItem ? '@' : part.kind === 'repeat' ? '*' : ''}${part.name || `#${part.kind}`}`;
}
