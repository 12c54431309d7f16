import type { ReactNode } from 'react';
import type { Item } from '../../payload/items/item.js';
import { useFormContext } from '../form-context.js';
import { Flow } from '../sections/flow.js';
import { useItemChanges } from '../use-item.js';

interface Props {
  readonly item: Item;
  /** All that has a place of its own in the host's markup. */
  readonly placed: readonly Item[];
  /** Says whose item it is, where nothing around it does. */
  readonly prefix?: string | undefined;
}

/** One item away from the planned page. A group leaves out what is placed elsewhere. */
export function PlacedItem({ item, placed, prefix }: Props): ReactNode {
  const { plan } = useFormContext();
  useItemChanges(item);
  if (item.concealed) return null;
  const isField = item.kind === 'value';
  const elsewhere = placed.filter(({ ancestors }) => ancestors.includes(item));
  const content = (
    <div
      className="htf-payload"
      data-reading={plan.isReading ? '' : undefined}
      data-dense={plan.isDense ? '' : undefined}
    >
      <Flow nodes={plan.nodesApart(item, elsewhere, prefix)} columns={isField ? 1 : undefined} />
    </div>
  );
  return isField ? (
    content
  ) : (
    <div className="htf-room">
      <div className="htf-placed">{content}</div>
    </div>
  );
}
