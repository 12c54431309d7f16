import type { ReactNode } from 'react';
import { itemsOf, type BandNode, type PlanNode } from '../../presentation/plan.js';
import { useFormContext } from '../form-context.js';
import { useSlices } from '../long/use-slices.js';
import { areMany } from '../long/weight.js';

interface Props {
  readonly nodes: readonly PlanNode[];
  /** The host's number of columns. */
  readonly columns?: number | undefined;
  readonly isLedger?: boolean;
  /** What comes before the nodes. */
  readonly children?: ReactNode;
}

/** Fields and sections, in columns. */
export function Flow({ nodes, columns, isLedger, children }: Props): ReactNode {
  const { draw } = useFormContext();
  const drawn = useSlices(nodes, itemsOf);
  return (
    <div
      className="htf-parts"
      data-columns={columns}
      data-ledger={isLedger ? '' : undefined}
      data-long={areMany(nodes.flatMap(itemsOf)) ? '' : undefined}
    >
      {children}
      {drawn.map(draw)}
    </div>
  );
}

export function BandView({ node: { look, isLed, nodes } }: { readonly node: BandNode }): ReactNode {
  const { draw } = useFormContext();
  const drawn = useSlices(nodes, itemsOf);
  return (
    <div
      className={
        look === 'run' ? 'htf-parts htf-run' : look === 'offers' ? 'htf-absent' : 'htf-band'
      }
      data-look={look}
      data-led={isLed ? '' : undefined}
      data-shared={nodes.length > 1 || look === 'flow' ? '' : undefined}
    >
      {drawn.map(draw)}
    </div>
  );
}
