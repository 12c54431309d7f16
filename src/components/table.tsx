import type { ReactNode } from 'react';
import type { Attributes } from './attributes.js';

const LONGEST_SHORT_LABEL = 16;

export interface TableColumn {
  readonly label: string;
  /** What its width and alignment follow. */
  readonly holds: string;
  readonly isRequired: boolean;
}

export interface TableProps {
  readonly attributes: Attributes<HTMLTableElement>;
  readonly columns: readonly TableColumn[];
  /** The name of a last column of buttons, if there is one. */
  readonly actionsLabel: string | undefined;
  /** With no control in it, a region that scrolls needs a stop of its own for the keyboard. */
  readonly isFocusable: boolean;
  readonly children: ReactNode;
}

export function Table(props: TableProps): ReactNode {
  const { attributes, columns, actionsLabel, isFocusable, children } = props;
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className="htf-scroller" tabIndex={isFocusable ? 0 : undefined}>
      <table {...attributes} className="htf-table">
        <thead>
          <tr>
            <th scope="col">
              <span>#</span>
            </th>
            {columns.map(({ label, holds, isRequired }, at) => (
              <th
                key={at}
                scope="col"
                data-column={holds}
                data-wordy={label.length > LONGEST_SHORT_LABEL ? '' : undefined}
                data-required={isRequired ? '' : undefined}
              >
                {label}
              </th>
            ))}
            {actionsLabel && (
              <th scope="col" data-column="actions">
                <span className="htf-unseen">{actionsLabel}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export interface TableRowProps {
  readonly attributes: Attributes<HTMLTableRowElement>;
  readonly number: number;
  readonly label: string;
  readonly cells: readonly {
    readonly attributes: Attributes<HTMLTableCellElement>;
    readonly content: ReactNode;
  }[];
  /** Undefined when the table has no column of buttons. */
  readonly actions: ReactNode;
  /** What goes under the cells, across all of them: the row's errors and the rest of its fields. */
  readonly rest: ReactNode;
}

export function TableRow({
  attributes,
  number,
  label,
  cells,
  actions,
  rest,
}: TableRowProps): ReactNode {
  const hasActions = actions !== undefined;
  return (
    <>
      <tr {...attributes}>
        <th scope="row">
          <span aria-hidden="true">{number}</span>
          <span className="htf-unseen">{label}</span>
        </th>
        {cells.map((cell, at) => (
          <td key={at} {...cell.attributes}>
            {cell.content}
          </td>
        ))}
        {hasActions && <td data-column="actions">{actions}</td>}
      </tr>
      {rest && (
        <tr data-rest="">
          <td colSpan={cells.length + (hasActions ? 2 : 1)}>{rest}</td>
        </tr>
      )}
    </>
  );
}
