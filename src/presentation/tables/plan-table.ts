import type { Item } from '../../payload/items/item.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { ROWS_SAMPLED } from '../census.js';
import { frameOf } from '../frame.js';
import { joinLabels } from '../labels.js';
import { unitOf } from '../passes/join-attributes.js';
import { rowNameOf } from '../plan-list.js';
import type { TableNode } from '../plan.js';
import { inside, type Setting } from '../setting.js';
import type { Survey } from '../survey.js';
import { cellOf } from './cells.js';
import { chooseColumns, namedColumns } from './choose-columns.js';
import { isCounter, type Choice } from './column-kinds.js';
import { columnsOf } from './plan-columns.js';
import { isFlat, planRow } from './plan-row.js';
import { summedColumns, sumOf } from './sums.js';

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
  const summed = survey.settle(`sums ${named?.join() ?? ''}`, list, () =>
    summedColumns(list, choices, survey),
  );
  const poolsDetails =
    survey.isDense && list.parts.length <= ROWS_SAMPLED && survey.census(list).hasAttributes;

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
    poolsDetails,
    mayHaveDetails: poolsDetails && frame.look === 'major',
    isNumbered:
      survey.isDense &&
      (list.parts.length === 1 ||
        survey.settle('numbered', list, () => !!choices[0] && isCounter(choices[0]))),
    isNew: survey.settle('new table', list, () => !list.filled),
    summed,
    sumOf: (column) => sumOf(list.parts, column, (cell) => unitOf(cell, survey)),
    hasRests: !rows.every((row) => isFlat(row, columns, survey)),
    opensFrom: survey.settle('open', list, () =>
      named ? Infinity : firstOpenRow(list, choices, survey),
    ),
    rows: () => list.parts,
    rowOf: (row, index) => planRow(list, row, index, columns, inRow),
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
