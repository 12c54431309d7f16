import type { ReactNode } from 'react';
import type { ListNode } from '../../presentation/plan.js';
import { useFormContext } from '../form-context.js';
import { areMany } from '../long/weight.js';
import { Frame } from '../sections/frame.js';
import { useItem, useItemChanges } from '../use-item.js';
import { ListFoot } from './list-foot.js';
import { usePage } from './use-page.js';

/** A list whose rows are fields or sections. */
export function ListView({ node }: { readonly node: ListNode }): ReactNode {
  const { draw, plan } = useFormContext();
  useItemChanges(node.item);
  const state = useItem<HTMLDivElement>(node.item);
  const page = usePage(node.rows(), 1);
  const nodes = page.drawn.flatMap((row, offset) => node.nodesOf(row, page.from + offset));
  return (
    <Frame node={node} state={state}>
      <div
        className={plan.isDense ? 'htf-parts' : 'htf-rows'}
        data-long={areMany(page.rows) ? '' : undefined}
      >
        {nodes.map(draw)}
      </div>
      <ListFoot node={node} page={page} />
    </Frame>
  );
}
