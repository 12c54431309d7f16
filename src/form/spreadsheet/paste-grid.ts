import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { readCell, type CellEntry } from '../../widgets/read-cell.js';
import { DocumentError } from '../../xml/document-error.js';
import { isNumeric } from '../../xsd/derivation.js';
import type { FormContextValue } from '../form-context.js';
import { showDraft } from '../history/drafts.js';
import type { Touch } from '../history/step.js';
import { measureOf } from './pasted-unit.js';
import { placeGrid } from './place-grid.js';
import { isBlank, type Grid } from './read-grid.js';

/** A table, as far as a paste needs to know it. */
export interface Sheet {
  readonly list: RepeatItem;
  readonly labels: readonly string[];
  readonly cellAt: (row: Item, column: number) => NamedItem | undefined;
  readonly addRow: () => Item;
}

export interface Position {
  readonly row: number;
  readonly column: number;
}

interface PastedCell {
  readonly text: string;
  readonly item: NamedItem | undefined;
  readonly column: number;
}

type Outcome = 'entered' | 'readOnly' | 'noPlace';
type Form = Pick<FormContextValue, 'controller' | 'plan' | 't'>;

/** Fills rows from the position down, adds those that are missing, and tells what did not fit. */
export function pasteGrid(grid: Grid, sheet: Sheet, start: Position, form: Form): void {
  const { controller, t } = form;
  const { list } = sheet;
  const { lines, columns } = placeGrid(grid, sheet.labels, start.column);
  const rows = list.parts.slice(start.row).filter((row) => !row.concealed);
  const beyond = lines.slice(rows.length).filter((line) => !line.every(isBlank));
  const texts = [...lines.slice(0, rows.length), ...beyond];
  const cells: Record<Outcome, PastedCell[]> = { entered: [], readOnly: [], noPlace: [] };

  controller.history.record('paste', list, (touch) => {
    rows.push(...list.state.inOneGo(() => addRows(sheet, beyond.length)));
    const byColumn = columns.map((column, at) =>
      rows.slice(0, texts.length).flatMap((row, line) => {
        const text = texts[line]?.[at];
        return text === undefined ? [] : { text, item: sheet.cellAt(row, column), column };
      }),
    );
    // An amount is read against its currency, which may be in a later column.
    byColumn.sort((a, b) => Number(a.some(isNumber)) - Number(b.some(isNumber)));
    for (const column of byColumn)
      enterColumn(withUnits(column, sheet, touch, form), cells, touch, form);
  });

  const entered = cells.entered.flatMap(({ item }) => item ?? []);
  controller.live.start();
  const bad = entered.filter((item) => controller.fields.errorOf(item));
  const counts = [
    ['pasteRowsLeftOut', texts.length - rows.length],
    ['pasteCellsLeftOut', cells.noPlace.filter(hasText).length],
    ['pasteCellsReadOnly', cells.readOnly.filter(hasText).length],
    ['pasteCellsBad', bad.length],
  ] as const;
  const count = Math.min(texts.length, rows.length);
  controller.history.report({
    done: entered.length > 0 ? t('pasted', { count }) : t('nothingPasted'),
    remarks: counts.flatMap(([key, count]) =>
      count > 0 ? t(key, { count, most: list.parts.length }) : [],
    ),
  });
}

/** Enters the units of a column's numbers, and gives the cells without them. */
function withUnits(
  cells: readonly PastedCell[],
  { list, cellAt }: Sheet,
  touch: Touch,
  { plan }: Form,
): readonly PastedCell[] {
  const first = cells.find(isNumber);
  if (!first?.item?.parts.length) return cells;
  const unitOf = (item: NamedItem | undefined): NamedItem | undefined => {
    const node = item && plan.nodeOf(item);
    return node?.kind === 'field' ? node.unit?.item : undefined;
  };
  const usual = new Set(
    list.parts.flatMap((row) => unitOf(cellAt(row, first.column))?.value || []),
  );
  return list.state.inOneGo(() =>
    cells.map((cell) => {
      const unit = hasText(cell) && !cell.item?.readOnly ? unitOf(cell.item) : undefined;
      if (!unit) return cell;
      const measure = measureOf(cell.text, unit, usual);
      if (measure.unit) {
        touch(unit);
        unit.setValue(measure.unit);
      }
      return { ...cell, text: measure.text };
    }),
  );
}

/** The rules catch up after each column, as one may lock the next or give it other options. */
function enterColumn(
  column: readonly PastedCell[],
  cells: Record<Outcome, PastedCell[]>,
  touch: Touch,
  { controller, t }: Form,
): void {
  const drafts = new Map<Item, CellEntry['unfinished']>();
  controller.payload.root.state.inOneGo(() => {
    for (const cell of column) {
      const { text, item } = cell;
      const outcome = !item || item.concealed ? 'noPlace' : item.readOnly ? 'readOnly' : 'entered';
      cells[outcome].push(cell);
      if (!item || outcome !== 'entered') continue;
      touch(item);
      const { value, unfinished } = readCell(item, text, t);
      item.setValue(isBlank(text) ? (item.impliedText ?? '') : value);
      if (unfinished ?? controller.live.draftOf(item)) drafts.set(item, unfinished);
    }
  });
  for (const [item, draft] of drafts) showDraft(controller, item, draft);
}

function addRows({ list, addRow }: Sheet, wanted: number): Item[] {
  const room = list.readOnly || list.pinned ? 0 : list.max - list.parts.length;
  const added: Item[] = [];
  try {
    while (added.length < Math.min(wanted, room)) added.push(addRow());
  } catch (error) {
    // The form's own limit on rows or items ends the list as `maxOccurs` does.
    if (!(error instanceof DocumentError)) throw error;
  }
  return added;
}

function isNumber({ item }: PastedCell): boolean {
  return item?.valueType !== undefined && isNumeric(item.valueType);
}

function hasText({ text }: PastedCell): boolean {
  return !isBlank(text);
}
