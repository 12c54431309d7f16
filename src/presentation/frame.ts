import type { Item } from '../payload/items/item.js';
import { labelFor } from '../payload/text/wording.js';
import { joinLabels, STEP } from './labels.js';
import {
  coreOf,
  hasPicker,
  isChoiceOfLines,
  isLine,
  isNamesake,
  needsFrame,
  soleChild,
} from './passes/merge-wrappers.js';
import { foldedValuesOf, rankOf } from './passes/rank-sections.js';
import type { Framed, Look } from './plan.js';
import { inside, takenFrom, type Setting } from './setting.js';
import { shownParts } from './shown-parts.js';
import { isTable } from './tables/is-table.js';
import { isNumber } from './value-kinds.js';

/** A smaller section leaves its menu and its details to the part or the page around it. */
const FEWEST_VALUES = { inPart: 12, onPage: 3 };

export function lookOf(item: Item, setting: Setting): Look {
  const { survey, titled, label } = setting;
  const { parent } = item;
  if (!parent) return 'page';
  if (item.kind === 'choice') {
    if (!hasPicker(item, survey)) return setting.place ? rankOf(item, setting) : 'merged';
    const isAll = !label && parent.parts.length === 1 && parent.parent !== undefined;
    // The branch that it starts on has a title, which says more than "Choose one".
    const isSaid =
      survey.isDense &&
      !label &&
      !item.name &&
      survey.settle('made', item, () => item.parts.length > 0);
    return isAll || isSaid || isChoiceOfLines(item, survey) ? 'untitled' : rankOf(item, setting);
  }
  const isBranch = parent.kind === 'choice' || survey.isDense;
  if (item.kind === 'sequence' && !label && isBranch) return 'merged';
  if (isLine(item, survey) || isNamesake(item, survey)) return 'merged';
  return titled === item && !survey.isHosts(item) ? 'merged' : rankOf(item, setting);
}

/** The title of a section or a list, and the setting of what is in it. */
export function frameOf<I extends Item>(
  item: I,
  look: Look,
  setting: Setting,
): [Framed<I>, Setting] {
  const { survey, depth, isTop, place } = setting;
  const isMain = isMainSection(item, look, setting);
  const { isPliable, hasAttributes } = survey.census(item);
  const hasMenu =
    isMain &&
    isPliable &&
    survey.hasMenus &&
    !survey.isReading &&
    (survey.isDense || item.kind !== 'repeat');
  const unnamed = item.kind === 'choice' && !item.name;
  const frame: Framed<I> = {
    ...{ item, place, look, depth, isMain, hasMenu },
    mayHaveDetails: isMain && !setting.isInFold && survey.isDense && hasAttributes,
    label: setting.label ?? (unnamed ? survey.t('chooseOne') : labelFor(item, survey.t)),
    without: takenFrom(item, setting)
      .map(({ id }) => id)
      .join(),
    foldedValues:
      isTop && !setting.isInFold && look !== 'merged' ? foldedValuesOf(item, survey) : undefined,
  };
  if (look === 'page') return [frame, inside(setting, { titled: soleChild(item, survey) })];
  if (look === 'untitled') return [frame, inside(setting)];
  return look === 'merged' ? [frame, insideMerged(frame, setting)] : titled(frame, setting);
}

function isMainSection(item: Item, look: Look, { survey, isTop, isLeftOut }: Setting): boolean {
  if (look === 'merged') return false;
  if (survey.isTree || look === 'page' || look === 'part') return true;
  if (!survey.isDense) return look === 'major';
  if (!isTop || look !== 'major' || isTable(coreOf(item, survey), survey)) return false;
  const { values } = survey.census(item);
  // What is still to be filled in needs its menu at hand.
  const isNew = survey.settle('new', item, () => !item.filled);
  return isNew || values >= (isLeftOut ? FEWEST_VALUES.inPart : FEWEST_VALUES.onPage);
}

function insideMerged({ item, label }: Framed<Item>, setting: Setting): Setting {
  const { survey, prefix } = setting;
  const isWrapper = item.kind === 'group' && isLine(item, survey);
  // Of a chain, the first label and the last say enough. A row's number is never dropped.
  const next = setting.label ? joinLabels(prefix, label) : (prefix ?? label);
  return inside(setting, {
    titled: setting.titled === item ? soleChild(item, survey) : undefined,
    prefix: isWrapper ? next : prefix,
  });
}

function titled<I extends Item>(frame: Framed<I>, setting: Setting): [Framed<I>, Setting] {
  const { item, look, depth } = frame;
  const { survey, isTop, isLeftOut, prefix, within } = setting;
  const core = coreOf(item, survey);
  const title = core === item ? frame.label : joinLabels(frame.label, labelFor(core, survey.t));
  const label = joinLabels(prefix ?? within, title);
  const inner = inside(setting, {
    depth: depth + 1,
    isTop: isTop && (look === 'part' || look === 'caption'),
    isInFold: setting.isInFold === true || frame.foldedValues !== undefined,
    isLeftOut: isLeftOut || look === 'part',
    titled: soleChild(item, survey),
    prefix: undefined,
    within: undefined,
    isWithinUnsaid: false,
  });
  if (look !== 'minor' || !survey.isDense) return [{ ...frame, label }, inner];

  // Minor sections all look alike, so one in another says so in its title.
  const isUntitled = (part: Item): boolean =>
    isLine(part, survey)
      ? !setting.taken.has(part) && takenFrom(part, setting).length === 0
      : isNamesake(part, survey) || part.kind === 'choice' || part.kind === 'sequence';
  const [first, ...others] = shownParts(core, survey);
  // Numbers after a table are its totals, and stand under its title.
  const isTotal = (part: Item): boolean => !!first && isNumber(part) && isTable(first, survey);
  const hasFields =
    (!!first && isUntitled(first)) || others.some((part) => isUntitled(part) && !isTotal(part));
  const isPlain =
    core.kind === 'group' && item.kind === 'group' && !setting.label && !needsFrame(core, survey);
  if (isPlain && !hasFields)
    return [
      { ...frame, label, look: 'merged' },
      { ...inner, depth, within: label, isWithinUnsaid: true },
    ];
  return [
    { ...frame, label },
    { ...inner, within: setting.label ?? (item.name ? title.split(STEP).at(-1) : within) },
  ];
}
