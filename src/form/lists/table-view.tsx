import { useCallback, useSyncExternalStore, type ReactNode } from 'react';
import { Table } from '../../components/table.js';
import type { Item } from '../../payload/items/item.js';
import { addRowTo } from '../../presentation/new-row.js';
import { placeOf } from '../../presentation/plan-list.js';
import type { Column, TableNode } from '../../presentation/plan.js';
import { cellOf } from '../../presentation/tables/cells.js';
import { useFormContext } from '../form-context.js';
import { Frame } from '../sections/frame.js';
import type { Sheet } from '../spreadsheet/paste-grid.js';
import { spreadsheetHandlers } from '../spreadsheet/spreadsheet-handlers.js';
import { useItem, useItemChanges } from '../use-item.js';
import { ColumnSum } from './column-sum.js';
import { ListFoot } from './list-foot.js';
import { RowView } from './row-view.js';
import { usePage } from './use-page.js';

const COLUMNS_UNDER_A_LABEL = 2;
const ROWS_ON_A_SCREEN = 20;
const MOST_ROWS_SIZED_BY_CONTENT = 50;

export function TableView({ node }: { readonly node: TableNode }): ReactNode {
  const form = useFormContext();
  const { t, plan } = form;
  const { item: list } = node;
  useItemChanges(list);
  const state = useItem<HTMLDivElement>(list);
  const page = usePage(node.rows(), ROWS_ON_A_SCREEN);
  const shown = useShownColumns(node, page.rows);
  const columns = node.columns.filter((_, at) => shown.split(',').includes(String(at)));
  const isFixed = state.readOnly || list.pinned;
  const hasActions = node.hasRests || !isFixed;
  const sheet: Sheet = {
    list,
    labels: columns.map(({ label }) => label),
    cellAt: (row, at) => columns[at] && cellOf(row, columns[at]),
    addRow: () => addRowTo(list),
  };
  const sums = columns.map(
    (column, at) =>
      node.summed.includes(node.columns.indexOf(column)) && (
        <ColumnSum key={at} table={node} column={column} />
      ),
  );
  const isBoxed = (column: Column): boolean =>
    !state.readOnly && page.rows.some((row) => cellOf(row, column)?.readOnly === false);
  const firstSum = page.turning ? -1 : sums.findIndex(Boolean);
  return (
    <Frame node={node} state={state}>
      <Table
        attributes={{
          ...spreadsheetHandlers(sheet, form),
          'aria-labelledby': `${state.id}-label`,
          'data-long': list.parts.length > MOST_ROWS_SIZED_BY_CONTENT ? '' : undefined,
          'data-worded': columns.some(({ holds }) => holds === 'text' || holds === 'prose')
            ? ''
            : undefined,
          'data-deep': node.hasRests ? '' : undefined,
          'data-numbered': node.isNumbered ? '' : undefined,
          'data-new': node.isNew ? '' : undefined,
          'data-sums': firstSum >= COLUMNS_UNDER_A_LABEL ? 'late' : undefined,
        }}
        foot={firstSum < 0 ? undefined : { label: t('columnSum'), cells: sums }}
        columns={columns.map((column) => ({ ...column, isBoxed: isBoxed(column) }))}
        actionsLabel={hasActions ? t('rowActions') : undefined}
        isFocusable={isFixed}
      >
        {page.drawn.map((row, offset) => {
          const index = page.from + offset;
          const place = JSON.stringify(placeOf(list, row, index, plan));
          const props = { table: node, plan, row, index, shown, hasActions, place };
          return !row.concealed && <RowView key={row.id} {...props} />;
        })}
      </Table>
      <ListFoot node={node} page={page} />
    </Frame>
  );
}

/** The indexes of the columns that some row shows, with commas between. A rule can hide a whole one. */
function useShownColumns({ item, columns }: TableNode, rows: readonly Item[]): string {
  const subscribe = useCallback((listener: () => void) => item.subscribe(listener), [item]);
  const shown = (): string =>
    columns
      .flatMap((column, at) =>
        rows.some((row) => cellOf(row, column)?.concealed === false) ? at : [],
      )
      .join();
  return useSyncExternalStore(subscribe, shown, shown);
}
