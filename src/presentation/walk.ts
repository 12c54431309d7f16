import type { Item } from '../payload/items/item.js';
import { itemsOf, type Plan, type PlanNode } from './plan.js';

export interface Visit {
  readonly node: PlanNode;
  readonly item: Item | undefined;
  readonly label: string;
  /** The titles around it, outermost first. */
  readonly trail: readonly string[];
}

export interface OutlineSection {
  /** The first of its items, to go to. */
  readonly item: Item;
  readonly label: string;
  readonly level: 1 | 2;
  readonly items: readonly Item[];
}

/** All that is in a node, whether it is in sight or not. */
export function childrenOf(node: PlanNode): readonly PlanNode[] {
  switch (node.kind) {
    case 'field':
      return node.unit ? [node.unit, ...node.content()] : node.content();
    case 'section':
      return node.content();
    case 'list':
      return node.rows().flatMap(node.nodesOf);
    case 'table':
      return node.rows().flatMap((row, index) => (row.concealed ? [] : node.rowOf(row, index)));
    case 'row':
      return [
        ...node.cells.flatMap((cell) => (cell && !cell.item.concealed ? cell : [])),
        ...node.rest.content(),
      ];
    case 'band':
    case 'panel':
    case 'tabs':
      return node.nodes;
    default:
      return [];
  }
}

/** The title that a node has on the page, if it has one. */
export function titleOf(node: PlanNode): string | undefined {
  if (node.kind === 'row' || node.kind === 'panel') return node.label;
  const isTitled = 'look' in node && /^(?:part|caption|major|minor)$/.test(node.look);
  return isTitled && 'label' in node ? node.label : undefined;
}

/** Every node in the order of the page. */
export function walk(plan: Plan): Generator<Visit> {
  return walkFrom(plan.root);
}

/** A node and those in it, as far as `enters` allows. */
export function* walkFrom(
  node: PlanNode,
  enters: (inner: PlanNode) => boolean = () => true,
  trail: readonly string[] = [],
): Generator<Visit> {
  const title = titleOf(node);
  const label = ('label' in node && node.label) || '';
  yield { node, item: 'item' in node ? node.item : undefined, label, trail };
  const within = title ? [...trail, title] : trail;
  for (const child of childrenOf(node)) if (enters(child)) yield* walkFrom(child, enters, within);
}

/** The major sections, and the parts that hold them. */
export function sectionsOf(plan: Plan): OutlineSection[] {
  const visit = (node: PlanNode, level: 1 | 2): OutlineSection[] => {
    const [label, items] = [titleOf(node), itemsOf(node)];
    const [item] = items;
    const inner = (next: 1 | 2): OutlineSection[] =>
      childrenOf(node).flatMap((child) => visit(child, next));
    if (!label || !item) return node.kind === 'field' ? [] : inner(level);
    const isPart = 'look' in node && /^(?:part|caption)$/.test(node.look) && node.kind !== 'table';
    if (!isPart) return [{ item, label, level, items }];
    // A part that is all the page says nothing about where one is.
    return item.parent?.kind === 'repeat' && item.parent.parts.length > 1
      ? [{ item, label, level, items }, ...inner(2)]
      : inner(level);
  };
  return visit(plan.root, 1);
}
