import type { Item } from '../payload/items/item.js';
import { frameOf, lookOf } from './frame.js';
import { isLedger } from './passes/align-decimals.js';
import { applyLayout, namedBy } from './passes/apply-layout.js';
import { hasPicker, isLine } from './passes/merge-wrappers.js';
import { offerSections } from './passes/offer-sections.js';
import { fieldsFirst, mainTableEarly } from './passes/order-parts.js';
import { sideBySide } from './passes/side-by-side.js';
import type { PlanNode, SectionNode } from './plan.js';
import type { Setting } from './setting.js';
import { picksType, placedParts, shownParts } from './shown-parts.js';
import type { Survey } from './survey.js';

export function planSection(
  item: Item,
  setting: Setting,
  look = lookOf(item, setting),
): SectionNode {
  const { survey } = setting;
  const [frame, within] = frameOf(item, look, setting);
  const entries = survey.layoutOf(item);
  return {
    ...frame,
    kind: 'section',
    hasPicker: hasPicker(item, survey),
    picksType: picksType(item, survey),
    hasButtons: look !== 'merged' && !survey.hasMenus,
    isLedger: !entries && look !== 'merged' && isLedger(item, survey),
    isHeaded: look === 'page' && !entries && isHeaded(item, survey),
    borrowed: () =>
      entries
        ? [...namedBy(entries, item, within).values()].filter((each) => each.parent !== item)
        : [],
    content: () => contentOf(item, within),
  };
}

/** A page that goes on with sections gives its own fields a title too, and with it their menu. */
function isHeaded(root: Item, survey: Survey): boolean {
  const parts = survey.isDense ? shownParts(root, survey) : [];
  const count = parts.filter((part) => isLine(part, survey)).length;
  return count < parts.length && count > (survey.isReading ? 2 : 0);
}

function contentOf(item: Item, outer: Setting): PlanNode[] {
  const { survey } = outer;
  const entries = survey.layoutOf(item) ?? [];
  const named = namedBy(entries, item, outer);
  const taken = new Map(outer.taken);
  for (const each of named.values()) taken.set(each, 'whole');
  const setting = { ...outer, taken };
  const parts = placedParts(item, survey);
  const arranged =
    survey.isDense && entries.length === 0
      ? mainTableEarly(fieldsFirst(parts, survey, outer.isTop), survey)
      : parts;
  const plan = (part: Item): PlanNode[] => (part.concealed ? [] : setting.plan(part, setting));
  // The section around a wrapper has placed it already.
  const isPlaced = item.kind === 'choice' || (parts.length === 1 && outer.titled === parts[0]);
  const rest = arranged.filter((part) => taken.get(part) !== 'whole');
  return [
    ...applyLayout(entries, named, setting),
    ...(isPlaced ? rest.flatMap(plan) : sideBySide(rest, setting, plan)),
    ...(entries.length === 0 && (!item.parent || !isLine(item, survey))
      ? offerSections(item, setting)
      : []),
  ];
}
