import { memo, type ReactNode } from 'react';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { labelFor } from '../payload/text/wording.js';
import { typeOptions } from '../payload/binding/xsi.js';
import type { Registry } from '../widgets/registry.js';
import { isNumeric } from '../xsd/derivation.js';
import { useFormContext } from './form-context.js';
import type { Sheet } from './spreadsheet/paste-grid.js';
import { spreadsheetHandlers } from './spreadsheet/spreadsheet-handlers.js';
import { ItemFaults } from './item-messages.js';
import { RowActions, type RowProps } from './row-actions.js';
import { useItem, useItemChanges } from './use-item.js';
import { ValueField } from './value-field.js';

const MOST_COLUMNS = 12;
const MOST_ROWS_SIZED_BY_CONTENT = 50;

/** Whether every row is the same few values, and no host widget wants to draw it. */
export function fitsTable(list: RepeatItem, rows: readonly Item[], registry: Registry): boolean {
  const [first] = rows;
  if (list.particle.kind !== 'element' || !(first instanceof ElementItem)) return false;
  const { declaration, content, parts } = first;
  const isPlain =
    !content.mixed && typeOptions(declaration, list.state.settings.schema).length === 1;
  const isCell = (part: Item): boolean =>
    part instanceof NamedItem &&
    part.kind === 'value' &&
    part.standing === 'declared' &&
    part.parts.length <= 1;
  const isFlat = (row: Item): boolean =>
    row instanceof ElementItem &&
    row.kind === 'group' &&
    !row.nil &&
    !row.initial.fault &&
    !row.folded &&
    row.parts.length === parts.length &&
    row.parts.every(isCell) &&
    registry.explain(row).by === 'fallback';
  return isPlain && parts.length > 0 && parts.length <= MOST_COLUMNS && rows.every(isFlat);
}

interface Props {
  readonly labelId: string;
  readonly rows: readonly RowProps[];
}

export function RepeatTable({ labelId, rows }: Props): ReactNode {
  const form = useFormContext();
  const { t, readOnly: formIsReadOnly } = form;
  const [first] = rows;
  if (!first) return null;
  const columns = first.row.parts.flatMap((part, at) => {
    const isShown = ({ row }: RowProps): boolean => row.parts[at]?.concealed === false;
    return rows.some(isShown) ? [{ part, at }] : [];
  });
  const isLong = first.list.parts.length > MOST_ROWS_SIZED_BY_CONTENT;
  const shown = columns.map(({ at }) => at).join();
  const sheet: Sheet = {
    list: first.list,
    labels: columns.map(({ part }) => labelFor(part, t)),
    cellAt(row, column) {
      const cell = row.parts[columns[column]?.at ?? -1];
      return cell instanceof NamedItem ? cell : undefined;
    },
    addRow: () => first.list.addRow(),
  };
  return (
    // A region that scrolls must be reachable by keyboard, even with no control in it.
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className="htf-scroller" tabIndex={first.readOnly ? 0 : undefined}>
      <table
        {...spreadsheetHandlers(sheet, form)}
        className="htf-table"
        aria-labelledby={labelId}
        data-long={isLong ? '' : undefined}
      >
        <thead>
          <tr>
            <th scope="col">#</th>
            {columns.map(({ part, at }) => (
              <th
                key={at}
                scope="col"
                data-column={columnOf(part)}
                data-required={!formIsReadOnly && needsEntry(part) ? '' : undefined}
              >
                {labelFor(part, t)}
              </th>
            ))}
            {!first.readOnly && (
              <th scope="col" data-column="actions">
                <span className="htf-unseen">{t('rowActions')}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((props) => (
            <TableRow key={props.row.id} {...props} columns={shown} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** In a long table, the width of a column follows from its type alone. */
function columnOf(part: Item): 'narrow' | 'date' | 'wide' | undefined {
  if (!(part instanceof NamedItem) || !part.valueType) return undefined;
  const { xsdType, valueType } = part;
  const hasAttribute = xsdType.kind === 'complex' && xsdType.content.attributes.length > 0;
  if (hasAttribute || valueType.builtIn === 'dateTime') return 'wide';
  if (valueType.builtIn === 'date') return 'date';
  return valueType.builtIn === 'boolean' || isNumeric(valueType) ? 'narrow' : undefined;
}

function needsEntry(part: Item): boolean {
  return part.required && !part.readOnly && part.type?.builtIn !== 'boolean';
}

const Cell = memo(function Cell({ item }: { item: NamedItem }) {
  useItemChanges(item);
  return !item.concealed && <ValueField item={item} />;
});

const TableRow = memo(function TableRow(props: RowProps & { columns: string }) {
  const { row, index, label, readOnly, columns } = props;
  useItemChanges(row);
  const state = useItem<HTMLTableRowElement>(row);
  const cells = columns.split(',').map((at) => row.parts[Number(at)]);
  return (
    <>
      <tr {...state.wrapper}>
        <th scope="row">
          <span aria-hidden="true">{index + 1}</span>
          <span className="htf-unseen">{label}</span>
        </th>
        {cells.map(
          (cell, n) =>
            cell instanceof NamedItem && (
              <td data-cell={n} key={cell.id} data-column={columnOf(cell)}>
                <Cell item={cell} />
              </td>
            ),
        )}
        {!readOnly && (
          <td data-column="actions">
            <RowActions {...props} />
          </td>
        )}
      </tr>
      {(state.error ?? state.notice) && (
        <tr>
          <td colSpan={cells.length + 2}>
            <ItemFaults state={state} />
          </td>
        </tr>
      )}
    </>
  );
});
