import type { Item } from '../../payload/items/item.js';
import type { Look } from '../plan.js';
import { shownParts } from '../shown-parts.js';
import type { Setting } from '../setting.js';
import type { Survey } from '../survey.js';
import { isTable } from '../tables/is-table.js';
import { hasTwin } from './find-twins.js';
import { coreOf, isLine } from './merge-wrappers.js';

const PART = { values: 20, depth: 3, share: 0.3, mostOfPage: 0.8 };
const FOLD = { values: 6, mostOfPage: 0.25 };

/** A group that holds many sections of its own is a part of the page, and those rank as major. */
export function rankOf(item: Item, { survey, isTop }: Setting): Look {
  if (!isTop) return 'minor';
  if (!survey.isDense) return 'major';
  return survey.settle<Look>('rank', item, () => {
    const core = coreOf(item, survey);
    const { values, depth } = survey.census(core);
    const isRecord = item.parent?.kind === 'repeat' && item.parent.parts.length > 1;
    if (isRecord && survey.census(core).hasTable) return 'part';
    if (
      isTable(core, survey) ||
      values < PART.values ||
      depth < PART.depth ||
      hasTwin(item, survey)
    )
      return 'major';
    const parts = shownParts(core, survey);
    const share = (count: number): number => count / survey.census(survey.root).values;
    if (isRecord) return 'part';
    // The name of what is nearly all the page says nothing about where one is.
    if (!parts.some((part) => isLine(part, survey)))
      return share(values) < PART.mostOfPage ? 'caption' : 'merged';
    const tabled = parts
      .filter((part) => isTable(part, survey))
      .reduce((sum, part) => sum + survey.census(part).values, 0);
    return share(values) >= PART.share && values - tabled >= PART.values / 2 ? 'part' : 'major';
  });
}

/** Signatures and other content for machines start shut, unless they are much of the document. */
export function foldedValuesOf(item: Item, survey: Survey): number | undefined {
  if (!survey.isDense || !item.parent) return undefined;
  const { values, opaque } = survey.census(item);
  const isForMachines = opaque >= FOLD.values && opaque * 2 > values;
  const isMinor = values <= survey.census(survey.root).values * FOLD.mostOfPage;
  return isForMachines && isMinor && !survey.isHosts(item) ? values : undefined;
}
