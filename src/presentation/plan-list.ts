import type { Item } from '../payload/items/item.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { helpFor, labelFor } from '../payload/text/wording.js';
import { ROWS_SAMPLED } from './census.js';
import { unitOf } from './passes/join-attributes.js';
import { isLine } from './passes/merge-wrappers.js';
import { rankOf } from './passes/rank-sections.js';
import { frameOf, lookOf } from './frame.js';
import type { ListNode, Look, RowPlace } from './plan.js';
import type { Setting } from './setting.js';
import { placedParts } from './shown-parts.js';
import type { Survey } from './survey.js';
import { taggedEntriesOf, taggedIn } from './tables/tags.js';

export function planList(list: RepeatItem, setting: Setting): ListNode {
  const { survey } = setting;
  const look = lookOfList(list, setting);
  const [frame, within] = frameOf(list, look, setting);
  const isWildcard = list.particle.kind === 'any';
  const isLong = list.parts.length > ROWS_SAMPLED;
  const isInMenu = survey.isDense && !isLong;
  return {
    ...frame,
    isLong,
    kind: 'list',
    rowName: rowNameOf(list, survey),
    hasButtons:
      !isInMenu || isStarted(list, survey) || isWildcard || placedParts(list, survey).length === 0,
    rows: () => placedParts(list, survey),
    nodesOf(row, index) {
      const isNumbered = !isWildcard && (!survey.isDense || list.parts.length > 1);
      const label = isNumbered
        ? (tagLabelOf(list, row, survey) ?? rowLabelOf(list, index, survey))
        : undefined;
      const place = isInMenu ? undefined : placeOf(list, row, index, survey);
      return row.concealed ? [] : setting.plan(row, { ...within, label, place });
    },
  };
}

/** A list of groups in a new document is likely to get a second row. */
function isStarted(list: RepeatItem, survey: Survey): boolean {
  return survey.isNew && !list.mandatory && !list.owner?.parent && !isLine(list, survey);
}

/** "Area (country)" says more than "Area 1", where the type would otherwise wait behind a "more". */
function tagLabelOf(list: RepeatItem, row: Item, survey: Survey): string | undefined {
  const tagged =
    survey.isDense && list.parts.length <= ROWS_SAMPLED && isLine(list, survey)
      ? taggedIn(row)
      : undefined;
  if (!tagged || unitOf(tagged.value, survey) === tagged.tag || taggedEntriesOf(list).length === 0)
    return undefined;
  return `${rowNameOf(list, survey)} (${tagged.text})`;
}

export function rowNameOf(list: RepeatItem, { t }: Survey): string {
  return list.particle.kind === 'choice' && !list.name ? t('entry') : labelFor(list, t);
}

export function rowLabelOf(list: RepeatItem, index: number, survey: Survey): string {
  return survey.t('row', { label: rowNameOf(list, survey), number: index + 1 });
}

/** Undefined where rows can be neither moved nor removed. */
export function placeOf(
  list: RepeatItem,
  row: Item,
  index: number,
  { isReading }: { readonly isReading: boolean },
): RowPlace | undefined {
  if (isReading || list.readOnly || list.pinned) return undefined;
  const { length } = list.parts;
  return { index, isLast: index >= length - 1, canRemove: length > list.min && !row.locked };
}

/** A list has a title only where its rows do not say what it is. */
function lookOfList(list: RepeatItem, setting: Setting): Look {
  const { survey } = setting;
  const count = placedParts(list, survey).length;
  if (!survey.isDense)
    return count > 0 && !helpFor(list, survey.t) ? 'untitled' : rankOf(list, setting);
  const isPlain =
    count > 1 || isLine(list, survey) || (count === 1 && list.particle.kind !== 'element');
  return isPlain ? 'merged' : lookOf(list, setting);
}
