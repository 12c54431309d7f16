import type { ReactNode } from 'react';
import { InCellContext } from '../../components/field-frame.js';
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

const CLASSES: Readonly<Partial<Record<BandNode['look'], string>>> = {
  run: 'htf-parts htf-run',
  offers: 'htf-absent',
  matrix: 'htf-matrix',
};

export function BandView({ node }: { readonly node: BandNode }): ReactNode {
  const { look, isLed, headings, nodes } = node;
  const { draw } = useFormContext();
  const drawn = useSlices(nodes, itemsOf).map(draw);
  return (
    <div
      className={CLASSES[look] ?? 'htf-band'}
      data-look={look}
      data-led={isLed ? '' : undefined}
      data-shared={nodes.length > 1 || look === 'flow' ? '' : undefined}
      data-across={headings?.length}
    >
      {headings ? (
        <InCellContext.Provider value={true}>
          {/* Each field keeps its own label, so these are for the eye alone. */}
          <div className="htf-matrix-head" aria-hidden="true">
            {headings.map((heading, at) => (
              <span key={at}>{heading}</span>
            ))}
          </div>
          {drawn}
        </InCellContext.Provider>
      ) : (
        drawn
      )}
    </div>
  );
}
