import type { Item } from '../../payload/items/item.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { labelFor } from '../../payload/text/wording.js';
import { ROWS_SAMPLED } from '../census.js';
import { frameOf } from '../frame.js';
import { distinctLabels, joinLabels, qualified, tellingStep, wayDown, wordsOf } from '../labels.js';
import { commonScale } from '../passes/align-decimals.js';
import { NO_CONTENT, planField } from '../plan-field.js';
import { placeOf, rowLabelOf, rowNameOf } from '../plan-list.js';
import { planSection } from '../plan-section.js';
import type { Column, RowNode, TableNode } from '../plan.js';
import { inside, type Setting } from '../setting.js';
import { hasControls } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { cellOf } from './cells.js';
import { chooseColumns, namedColumns } from './choose-columns.js';
import { kindOfColumn, widthOf, type Choice } from './column-kinds.js';

/** Rows start open if they are few and would otherwise hide this share of the page's values. */
const OPEN = { mostRows: 12, shareHidden: 0.28 };

export function planTable(list: RepeatItem, setting: Setting): TableNode {
  const { survey, isTop } = setting;
  const isAll = list.parent?.parts.length === 1 && list.parent.kind === 'group';
  const isSaid = (setting.titled === list || (isAll && !survey.isDense)) && setting.depth > 0;
  const [frame, within] = frameOf(list, isSaid ? 'untitled' : isTop ? 'major' : 'minor', setting);
  const rows = list.parts.slice(0, ROWS_SAMPLED);
  const named = rows[0] && survey.layoutOf(rows[0])?.filter((entry) => typeof entry === 'string');
  const choices = named
    ? namedColumns(named, rows)
    : survey.settle('columns', list, () => chooseColumns(rows, survey));
  const columns = columnsOf(choices, survey);

  const inRow = inside(within, {
    isTop: false,
    titled: undefined,
    prefix: undefined,
    within: undefined,
  });
  return {
    ...frame,
    label: joinLabels(
      setting.prefix ?? (setting.isWithinUnsaid ? setting.within : undefined),
      rowNameOf(list, survey),
    ),
    kind: 'table',
    rowName: rowNameOf(list, survey),
    hasButtons: true,
    hasMenu: false,
    columns,
    isNumbered:
      survey.isDense &&
      (list.parts.length === 1 ||
        survey.settle(
          'numbered',
          list,
          () => choices[0]?.cells.every(({ text }, at) => text === String(at + 1)) ?? false,
        )),
    hasRests: !rows.every((row) => isFlat(row, columns, survey)),
    opensFrom: survey.settle('open', list, () =>
      named ? Infinity : firstOpenRow(list, choices, survey),
    ),
    rows: () => list.parts,
    rowOf: (row, index) => planRow(list, row, index, columns, inRow),
  };
}

function planRow(
  list: RepeatItem,
  row: Item,
  index: number,
  columns: readonly Column[],
  setting: Setting,
): RowNode {
  const { survey } = setting;
  const items = columns.map((column) => cellOf(row, column));
  const taken = new Map(setting.taken);
  for (const item of items) if (item) taken.set(item, 'cell');
  const within = { ...setting, taken };
  const label = rowLabelOf(list, index, survey);
  const cells = columns.map(({ label: heading, scale }, at) => {
    const item = items[at];
    if (!item) return undefined;
    const field = planField(item, { ...within, label: survey.isDense ? heading : undefined });
    const unit = field.unit && {
      ...field.unit,
      isSkipped: survey.isDense && !!field.unit.item.source,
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
  });
  const place = placeOf(list, row, index, survey);
  const rest = planSection(row, within, 'untitled');
  return {
    kind: 'row',
    item: row,
    label,
    place,
    cells,
    rest: { ...rest, label, isMain: true, mayHaveDetails: survey.isDense, hasButtons: false },
    hasMenu: survey.isDense && !survey.isReading && (!isFlat(row, columns, survey) || !!place),
  };
}

function columnsOf(choices: readonly Choice[], survey: Survey): Column[] {
  const labels = distinctLabels(choices.map((choice) => labelsOf(choice, survey)));
  return choices.map((choice, at) => {
    const { route, row, item, cells } = choice;
    const isAskedFor = [item, ...item.ancestors.slice(0, item.ancestors.indexOf(row))].every(
      ({ required }) => required,
    );
    return {
      label: labels[at] ?? '',
      route,
      ...survey.settle('column', item, () => ({
        holds: kindOfColumn(choice, survey),
        width: widthOf(choice, survey),
        scale: commonScale(cells, survey),
      })),
      isRequired:
        isAskedFor && !survey.isReading && !item.readOnly && item.type.builtIn !== 'boolean',
    };
  });
}

/** A value's own label, with the group that it is all of, or whose it is if it is one word. */
function labelsOf({ row, item }: Choice, survey: Survey): { short: string; way: string[] } {
  const elements = wayDown(row, item);
  const way = elements.map((each) => labelFor(each, survey.t));
  const own = labelFor(item, survey.t);
  if (way.length === 1) return { short: own, way };
  const isOfBranch = row.kind === 'choice' && way.length === 2;
  if ('use' in item && !isOfBranch) return { short: qualified(way.at(-2), own), way };
  const wrapper = elements.findIndex((each) => each !== item && survey.census(each).values === 1);
  const isTelling = wordsOf(own).length > 1 && (wrapper < 0 || !/\b(?:id|code|value)$/i.test(own));

  return {
    short:
      isTelling || isOfBranch
        ? own
        : joinLabels(way.at(wrapper < 0 ? -2 : tellingStep(way, wrapper)), own),
    way,
  };
}

/** As few rows start open as keep most of the page in sight: the last, so the table stays in one piece. */
function firstOpenRow(
  { parts: rows }: RepeatItem,
  choices: readonly Choice[],
  survey: Survey,
): number {
  if (rows.length > OPEN.mostRows) return Infinity;
  if (!survey.isDense && !survey.isReading) return 0;
  let allowed = valuesIn([survey.root], survey) * OPEN.shareHidden;
  const first = rows.findIndex((row) => {
    const cells = choices.flatMap((choice) => cellOf(row, choice) ?? []);
    return (allowed -= valuesIn([row], survey) - valuesIn(cells, survey)) < 0;
  });
  return first < 0 ? Infinity : first;
}

function valuesIn(items: readonly Item[], survey: Survey): number {
  return items
    .map((item) => survey.census(item))
    .reduce((sum, { values, attributes }) => sum + values - attributes, 0);
}

/** Whether the cells are all that the row can hold. */
function isFlat(row: Item, columns: readonly Column[], survey: Survey): boolean {
  const isAlone = ({ parts }: Item): boolean => parts.length <= 1;
  const isOwn = columns.every(({ route }) => route.length === 1);
  return (
    isOwn &&
    row.parts.length <= columns.length &&
    row.parts.every(isAlone) &&
    !hasControls(row, survey)
  );
}
