import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { NO_CONTENT, planField } from '../plan-field.js';
import { placeOf, rowLabelOf } from '../plan-list.js';
import { planSection } from '../plan-section.js';
import type { Column, FieldNode, RowNode } from '../plan.js';
import type { Setting } from '../setting.js';
import { hasControls } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { cellOf } from './cells.js';
import { tagOf } from './tags.js';

export function planRow(
  list: RepeatItem,
  row: Item,
  index: number,
  columns: readonly Column[],
  setting: Setting,
): RowNode {
  const { survey } = setting;
  const found = columns.map((column) => {
    const item = cellOf(row, column);
    const tag = item && column.route.some((step) => step.tag) ? tagOf(item)?.tag : undefined;
    return item && { item, tag, column };
  });
  const taken = new Map(setting.taken);
  for (const { item, tag } of found.flatMap((each) => each ?? [])) {
    taken.set(item, tag ? 'tagged' : 'cell');
    if (tag && survey.isReading) taken.set(tag, 'whole');
  }
  const within = { ...setting, taken };
  const label = rowLabelOf(list, index, survey);
  const place = placeOf(list, row, index, survey);
  const rest = planSection(row, within, 'untitled');
  return {
    kind: 'row',
    item: row,
    label,
    place,
    cells: found.map((each) => each && planCell(each.item, each.tag, each.column, within)),
    rest: { ...rest, label, isMain: true, mayHaveDetails: survey.isDense, hasButtons: false },
    hasMenu: survey.isDense && !survey.isReading && (!isFlat(row, columns, survey) || !!place),
  };
}

function planCell(
  item: NamedItem,
  tag: NamedItem | undefined,
  { label, scale, units }: Column,
  setting: Setting,
): FieldNode {
  const { survey } = setting;
  const field = planField(item, { ...setting, label: survey.isDense ? label : undefined });
  // A tag is edited in the rest of its row. To a reader, the heading has said it.
  const unit = tag
    ? survey.isReading
      ? { ...planField(tag, setting), isSaid: true }
      : undefined
    : field.unit && {
        ...field.unit,
        isSkipped: survey.isDense && !!field.unit.item.source,
        hint: units.length === 1 ? units[0] : undefined,
      };
  return {
    ...field,
    unit,
    size: undefined,
    scale,
    isAligned: false,
    isDetail: false,
    content: NO_CONTENT,
  };
}

/** Whether the cells are all that the row can hold. */
export function isFlat(row: Item, columns: readonly Column[], survey: Survey): boolean {
  const isAlone = ({ parts }: Item): boolean => parts.length <= 1;
  const isOwn = columns.every(({ route }) => route.length === 1);
  return (
    isOwn &&
    row.parts.length <= columns.length &&
    row.parts.every(isAlone) &&
    !hasControls(row, survey)
  );
}
