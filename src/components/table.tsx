import type { ReactNode } from 'react';
import type { Attributes, PlainAttributes } from './attributes.js';
import { useComponents } from './component-set.js';
import { InCellContext } from './field-frame.js';

const LONGEST_SHORT_LABEL = 16;
const NONE = {};

export interface TableColumn {
  readonly label: string;
  /** What its width and alignment follow. */
  readonly holds: string;
  readonly isRequired: boolean;
  /** Its cells are inputs. */
  readonly isBoxed: boolean;
}

export interface TableProps {
  readonly attributes: PlainAttributes;
  readonly columns: readonly TableColumn[];
  /** The name of a last column of buttons, if there is one. */
  readonly actionsLabel: string | undefined;
  /** With no control in it, a region that scrolls needs a stop of its own for the keyboard. */
  readonly isFocusable: boolean;
  /** A last row, with one cell for each column. */
  readonly foot?: { readonly label: string; readonly cells: readonly ReactNode[] } | undefined;
  readonly children: ReactNode;
}

export function Table(props: TableProps): ReactNode {
  const { attributes, columns, actionsLabel, isFocusable, foot, children } = props;
  const { Table: Part } = useComponents();
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className="htf-scroller" tabIndex={isFocusable ? 0 : undefined}>
      <Part as="table" attributes={{ ...attributes, className: 'htf-table' }}>
        <Part as="thead" attributes={NONE}>
          <Part as="tr" attributes={NONE}>
            <Part as="th" attributes={{ scope: 'col' }}>
              <span>#</span>
            </Part>
            {columns.map(({ label, holds, isRequired, isBoxed }, at) => (
              <Part
                key={at}
                as="th"
                attributes={{
                  scope: 'col',
                  'data-column': holds,
                  'data-wordy': label.length > LONGEST_SHORT_LABEL ? '' : undefined,
                  'data-boxed': isBoxed ? '' : undefined,
                  'data-required': isRequired ? '' : undefined,
                }}
              >
                {label}
              </Part>
            ))}
            {actionsLabel && (
              <Part as="th" attributes={{ scope: 'col', 'data-column': 'actions' }}>
                <span className="htf-unseen">{actionsLabel}</span>
              </Part>
            )}
          </Part>
        </Part>
        <Part as="tbody" attributes={NONE}>
          {children}
        </Part>
        {foot && (
          <Part as="tfoot" attributes={NONE}>
            <Part as="tr" attributes={NONE}>
              <Part as="th" attributes={{ scope: 'row' }}>
                {foot.label}
              </Part>
              {columns.map(({ holds }, at) => (
                <Part key={at} as="td" attributes={{ 'data-column': holds }}>
                  {foot.cells[at]}
                </Part>
              ))}
              {actionsLabel && <Part as="td" attributes={{ 'data-column': 'actions' }} />}
            </Part>
          </Part>
        )}
      </Part>
    </div>
  );
}

export interface TableRowProps {
  readonly attributes: Attributes<HTMLTableRowElement>;
  readonly number: number;
  readonly label: string;
  readonly cells: readonly {
    readonly attributes: PlainAttributes;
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
  const { Table: Part } = useComponents();
  const hasActions = actions !== undefined;
  return (
    <>
      <Part as="tr" attributes={attributes}>
        <Part as="th" attributes={{ scope: 'row' }}>
          <span aria-hidden="true">{number}</span>
          <span className="htf-unseen">{label}</span>
        </Part>
        <InCellContext.Provider value={true}>
          {cells.map((cell, at) => (
            <Part key={at} as="td" attributes={cell.attributes}>
              {cell.content}
            </Part>
          ))}
        </InCellContext.Provider>
        {hasActions && (
          <Part as="td" attributes={{ 'data-column': 'actions' }}>
            {actions}
          </Part>
        )}
      </Part>
      {rest && (
        <Part as="tr" attributes={{ 'data-rest': '' }}>
          <Part as="td" attributes={{ colSpan: cells.length + (hasActions ? 2 : 1) }}>
            {rest}
          </Part>
        </Part>
      )}
    </>
  );
}
