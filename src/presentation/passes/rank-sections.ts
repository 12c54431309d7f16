import type { Item } from '../../payload/items/item.js';
import type { Setting } from '../setting.js';
import type { Survey } from '../survey.js';
import { hasTwin } from './find-twins.js';
import { coreOf } from './merge-wrappers.js';

const PART = { values: 20, depth: 3 };
const FOLD = { values: 6, mostOfPage: 0.25 };

/** A group that holds many sections of its own is a part of the page, and those rank as major. */
export function rankOf(item: Item, { survey, isTop }: Setting): 'part' | 'major' | 'minor' {
  if (!isTop) return 'minor';
  if (!survey.isCondensed) return 'major';
  const isPart = survey.settle('part', item, () => {
    const { values, depth } = survey.census(coreOf(item, survey));
    return values >= PART.values && depth >= PART.depth && !hasTwin(item, survey);
  });
  return isPart ? 'part' : 'major';
}

/** Signatures and other content for machines start shut, unless they are much of the document. */
export function foldedValuesOf(item: Item, survey: Survey): number | undefined {
  if (!survey.isCondensed || !item.parent) return undefined;
  const { values, opaque } = survey.census(item);
  const isForMachines = opaque >= FOLD.values && opaque * 2 > values;
  const isMinor = values <= survey.census(survey.root).values * FOLD.mostOfPage;
  return isForMachines && isMinor && !survey.isHosts(item) ? values : undefined;
}
