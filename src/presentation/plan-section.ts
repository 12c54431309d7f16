import type { Item } from '../payload/items/item.js';
import { labelFor } from '../payload/text/wording.js';
import { joinLabels, STEP } from './labels.js';
import { applyLayout, namedBy } from './passes/apply-layout.js';
import {
  coreOf,
  hasPicker,
  isLine,
  isNamesake,
  needsFrame,
  soleChild,
} from './passes/merge-wrappers.js';
import { fieldsFirst, mainTableEarly } from './passes/order-parts.js';
import { foldedValuesOf, rankOf } from './passes/rank-sections.js';
import { sideBySide } from './passes/side-by-side.js';
import type { Framed, Look, PlanNode, SectionNode } from './plan.js';
import { inside, takenFrom, type Setting } from './setting.js';
import { placedParts, shownParts } from './shown-parts.js';
import type { Survey } from './survey.js';
import { isTable } from './tables/is-table.js';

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
    hasButtons: look !== 'merged' && !survey.hasMenus,
    isHeaded: look === 'page' && !entries && isHeaded(item, survey),
    borrowed: () =>
      entries
        ? [...namedBy(entries, item, within).values()].filter((each) => each.parent !== item)
        : [],
    content: () => contentOf(item, within),
  };
}

/** The title of a section or a list, and the setting of what is in it. */
export function frameOf<I extends Item>(
  item: I,
  look: Look,
  setting: Setting,
): [Framed<I>, Setting] {
  const { survey, depth, isTop, prefix, place } = setting;
  const own = setting.label ?? labelOf(item, setting);
  const without = takenFrom(item, setting)
    .map(({ id }) => id)
    .join();
  const child = soleChild(item, survey);
  const isMain =
    look !== 'merged' && (survey.isTree || (isTop && look !== 'untitled' && look !== 'caption'));
  // The part around a very small section has its menu.
  const isSlight =
    look === 'major' &&
    depth > 0 &&
    survey.isDense &&
    item.kind === 'group' &&
    survey.census(item).values <= 2;
  const hasMenu =
    isMain &&
    !isSlight &&
    survey.hasMenus &&
    !survey.isReading &&
    (survey.isDense || item.kind !== 'repeat');
  const foldedValues = isTop && look !== 'merged' ? foldedValuesOf(item, survey) : undefined;
  const frame = { item, label: own, place, look, depth, without, isMain, hasMenu, foldedValues };
  if (look === 'page') return [frame, inside(setting, { titled: child })];
  if (look === 'untitled') return [frame, inside(setting)];
  if (look === 'merged') {
    const isWrapper = item.kind === 'group' && isLine(item, survey);
    const titled = setting.titled === item ? child : undefined;
    // Of a chain, the first label and the last say enough. A row's number is never dropped.
    const next = setting.label ? joinLabels(prefix, own) : (prefix ?? own);
    return [frame, inside(setting, { titled, prefix: isWrapper ? next : prefix })];
  }
  const core = coreOf(item, survey);
  const title = core === item ? own : joinLabels(own, labelFor(core, survey.t));
  const label = joinLabels(prefix ?? setting.within, title);
  const changes = {
    depth: depth + 1,
    isTop: isTop && look !== 'major' && look !== 'minor',
    prefix: undefined,
    titled: child,
  };
  if (look !== 'minor' || !survey.isDense)
    return [{ ...frame, label }, inside(setting, { ...changes, within: undefined })];
  // Minor sections all look alike, so one in another says so in its title. That may leave the outer title nothing to say.
  const isSaidWithin =
    item.kind === 'group' &&
    !setting.label &&
    !survey.isHosts(core) &&
    !needsFrame(core, survey) &&
    !shownParts(core, survey).some((part) => isLine(part, survey) || isNamesake(part, survey));
  return isSaidWithin
    ? [{ ...frame, label, look: 'merged' }, inside(setting, { ...changes, depth, within: label })]
    : [
        { ...frame, label },
        inside(setting, {
          ...changes,
          within: setting.label ?? (core === item ? own : title.split(STEP).at(-1)),
        }),
      ];
}

/** A page that goes on with sections gives its own fields a title too, and with it their menu. */
function isHeaded(root: Item, survey: Survey): boolean {
  const parts = survey.isDense ? shownParts(root, survey) : [];
  const count = parts.filter((part) => isLine(part, survey)).length;
  return count < parts.length && count > (survey.isReading ? 2 : 0);
}

function labelOf(item: Item, { survey }: Setting): string {
  return item.kind === 'choice' && !item.name ? survey.t('chooseOne') : labelFor(item, survey.t);
}

export function lookOf(item: Item, setting: Setting): Look {
  const { survey, titled, label } = setting;
  const { parent } = item;
  if (!parent) return 'page';
  const isSaid = titled === item && !isTable(item, survey);
  if (item.kind === 'choice') {
    if (!hasPicker(item, survey)) return setting.place ? rankOf(item, setting) : 'merged';
    return !label && parent.parts.length === 1 && parent.parent
      ? 'untitled'
      : rankOf(item, setting);
  }
  if (item.kind === 'sequence' && !label && (parent.kind === 'choice' || survey.isDense))
    return 'merged';
  if (isLine(item, survey) || isNamesake(item, survey)) return 'merged';
  return isSaid && !survey.isHosts(item) ? 'merged' : rankOf(item, setting);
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
      ? mainTableEarly(fieldsFirst(parts, survey), survey)
      : parts;
  const plan = (part: Item): PlanNode[] => (part.concealed ? [] : setting.plan(part, setting));
  // The section around a wrapper has placed it already.
  const isPlaced = item.kind === 'choice' || (parts.length === 1 && outer.titled === parts[0]);
  const rest = arranged.filter((part) => taken.get(part) !== 'whole');
  return [
    ...applyLayout(entries, named, setting),
    ...(isPlaced ? rest.flatMap(plan) : sideBySide(rest, setting, plan)),
  ];
}
