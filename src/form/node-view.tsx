import { memo, type ReactNode } from 'react';
import { keyOf, type Plan, type PlanNode } from '../presentation/plan.js';
import { isSameNode } from '../presentation/same-node.js';
import { FieldView } from './fields/field-view.js';
import { BlankView, MarkerView, OfferView, RemnantView } from './fields/stand-ins.js';
import { useFormContext } from './form-context.js';
import { ListView } from './lists/list-view.js';
import { TableView } from './lists/table-view.js';
import { NoteView } from './notes/note-view.js';
import { BandView } from './sections/flow.js';
import { PanelView, TabsView } from './sections/layout-views.js';
import { SectionView } from './sections/section-view.js';
import { useItemChanges } from './use-item.js';

/** Picks the view for a node. The nodes inside come back here through the form's `draw`. */
function NodeView({ node }: { readonly node: PlanNode }): ReactNode {
  switch (node.kind) {
    case 'field':
      return <FieldView node={node} />;
    case 'section':
      return <SectionView node={node} />;
    case 'list':
      return <ListView node={node} />;
    case 'table':
      return <TableView node={node} />;
    case 'marker':
      return <MarkerView node={node} />;
    case 'offer':
      return <OfferView node={node} />;
    case 'blank':
      return <BlankView node={node} />;
    case 'remnant':
      return <RemnantView node={node} />;
    case 'note':
      return <NoteView item={node.item} />;
    case 'band':
      return <BandView node={node} />;
    case 'panel':
      return <PanelView node={node} />;
    case 'tabs':
      return <TabsView node={node} />;
    case 'row':
      throw new TypeError('A row is drawn by its table.');
  }
}

/** A view follows its own item, so the one around it redraws it only if its node is another. */
const StillNodeView = memo<{ readonly node: PlanNode; readonly plan: Plan }>(
  NodeView,
  (before, after) => before.plan === after.plan && isSameNode(before.node, after.node),
);

export function drawer(plan: Plan): (node: PlanNode) => ReactNode {
  return function draw(node) {
    return <StillNodeView key={keyOf(node)} node={node} plan={plan} />;
  };
}

export function RootView(): ReactNode {
  const { plan, controller, draw } = useFormContext();
  const { root } = controller.payload;
  useItemChanges(root);
  return (
    <div
      className="htf-payload"
      data-reading={plan.isReading ? '' : undefined}
      data-dense={plan.isDense ? '' : undefined}
    >
      {!root.concealed && draw(plan.root)}
    </div>
  );
}
