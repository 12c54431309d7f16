import {
  memo,
  useCallback,
  useContext,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { Button } from '../../components/button.js';
import { TableRow } from '../../components/table.js';
import type { Item } from '../../payload/items/item.js';
import { soleDetailsOf } from '../../presentation/details.js';
import type { Column, Plan, TableNode } from '../../presentation/plan.js';
import { isSameNode } from '../../presentation/same-node.js';
import { isInRest, mustOpen, restOf } from '../../presentation/tables/rest.js';
import { OwnChange, useChangesInside } from '../changes/change-notes.js';
import { NilToggle } from '../fields/element-controls.js';
import { ItemFaults } from '../fields/item-messages.js';
import { useFormContext } from '../form-context.js';
import { CommandMenu } from '../sections/command-menu.js';
import { DetailsContext, namesOf, useDetails } from '../sections/details.js';
import { SectionBody } from '../sections/section-view.js';
import { useOpening } from '../sections/use-opening.js';
import { useItem, useItemChanges } from '../use-item.js';
import { RowActions } from './row-actions.js';

const LONGEST_SHORT_UNIT = 3;

interface Props {
  readonly table: TableNode;
  readonly plan: Plan;
  readonly row: Item;
  readonly index: number;
  /** The indexes of the columns in sight, with commas between. */
  readonly shown: string;
  readonly hasActions: boolean;
  /** Changes with what the row's buttons can do. */
  readonly place: string | undefined;
}

/** A row's cells, and under them on request the rest of it. */
export const RowView = memo(Row, (before, after) =>
  (Object.keys(after) as (keyof Props)[]).every((key) =>
    key === 'table' ? isSameNode(before.table, after.table) : before[key] === after[key],
  ),
);

function Row({ table, row, index, shown, hasActions }: Props): ReactNode {
  const { t, draw, plan } = useFormContext();
  useItemChanges(row);
  useRulings(row, table.hasRests);
  const state = useItem<HTMLTableRowElement>(row);
  const changes = useChangesInside(row);
  const node = table.rowOf(row, index);
  const { label, place, cells } = node;
  const isOfTable = table.poolsDetails && soleDetailsOf(node).length > 0;
  const showsTableDetails = useContext(DetailsContext);
  const rest = isOfTable ? [] : restOf(node);
  const [startsOpen] = useState(index >= table.opensFrom);
  const [isOpen, toggle] = useOpening(
    (item) => isInRest(item, node),
    () => rest.length > 0 && (startsOpen || !table.hasRests || mustOpen(node, rest)),
  );
  const hasRest = rest.length > 0;
  // With no button to open it, what a row has beyond its cells is always in sight.
  const isOwnDrawn = hasRest ? isOpen || !hasActions : isOpen && node.rest.content().length > 0;
  const isDrawn = isOfTable ? showsTableDetails : isOwnDrawn;
  // A row that has to be opened shows all it has, so that nothing is two clicks away.
  const [isDetailed, detailsButton] = useDetails(startsOpen && !isOfTable ? node.rest : undefined);
  const more = t('moreIn', { count: rest.length, label, labels: namesOf(rest, t) });
  // A count would promise values.
  const isBlank = plan.isDense && !rest.some(({ filled }) => filled);
  const actions = (
    <div className="htf-row-tools">
      {hasRest && (
        <Button look="more" aria-label={more} title={more} aria-expanded={isOpen} onClick={toggle}>
          <span>{isBlank ? t('moreInputs') : t('moreValues', { count: rest.length })}</span>
        </Button>
      )}
      {node.hasMenu ? (
        <CommandMenu node={node} isSkipped={hasRest} />
      ) : (
        place && <RowActions row={row} label={label} place={place} />
      )}
    </div>
  );
  return (
    <TableRow
      attributes={{
        ...state.wrapper,
        'data-open': (hasRest && isOpen) || (isOfTable && isDrawn) || changes ? '' : undefined,
      }}
      number={index + 1}
      label={label}
      cells={(shown ? shown.split(',') : []).map(Number).map((column, at) => ({
        attributes: {
          'data-cell': at,
          'data-column': table.columns[column]?.holds,
          'data-ems': table.columns[column]?.width,
          'data-units': unitsOf(table.columns[column]),
        },
        content: (cells[column] || (at === 0 && state.change)) && (
          <>
            {cells[column] && draw(cells[column])}
            {at === 0 && <OwnChange item={row} state={state} />}
          </>
        ),
      }))}
      actions={hasActions ? actions : undefined}
      rest={
        (isDrawn || state.error || state.notice || changes) && (
          <div className="htf-rest">
            <ItemFaults state={state} />
            {changes}
            <DetailsContext.Provider value={isDetailed || !startsOpen || isOfTable}>
              {isDrawn && <NilToggle item={row} state={state} />}
              {isDrawn && <SectionBody node={node.rest} state={state} />}
            </DetailsContext.Provider>
            {isDrawn && detailsButton}
          </div>
        )
      }
    />
  );
}

/** Units of different lengths get one width, so that their figures end on one line. */
function unitsOf(column: Column | undefined): 'short' | 'long' | undefined {
  const lengths = new Set(column?.units.map(({ length }) => length));
  if (lengths.size < 2) return undefined;
  return Math.max(...lengths) > LONGEST_SHORT_UNIT ? 'long' : 'short';
}

/** A rule tells only the group that an item is in, and a row draws from several. */
function useRulings(row: Item, isDeep: boolean): void {
  const subscribe = useCallback((listener: () => void) => row.subscribe(listener), [row]);
  const concealedIn = (item: Item): string =>
    item.concealed ? item.id : item.children.map(concealedIn).join('');
  const snapshot = (): string => (isDeep ? concealedIn(row) : '');
  useSyncExternalStore(subscribe, snapshot, snapshot);
}
