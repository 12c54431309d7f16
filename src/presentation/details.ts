import type { FieldNode, PlanNode, RowNode } from './plan.js';
import { childrenOf, walkFrom } from './walk.js';

/** The fields that wait behind the "more" of a main section or a table. */
export function detailsIn(section: PlanNode): FieldNode[] {
  if (section.kind === 'list' && section.isLong) return [];
  if (section.kind !== 'table') return childrenOf(section).flatMap(detailsLeftBy);
  const rows = section.poolsDetails ? childrenOf(section) : [];
  return rows.flatMap((row) => (row.kind === 'row' ? soleDetailsOf(row) : []));
}

function detailsLeftBy(node: PlanNode): FieldNode[] {
  const hasOwn = node.kind === 'table' ? node.mayHaveDetails : 'isMain' in node && node.isMain;
  if (hasOwn) return [];
  return node.kind === 'field' && node.isDetail ? [node] : detailsIn(node);
}

/** A row with nothing but details beyond its cells leaves them to its table, and needs no button. */
export function soleDetailsOf({ rest }: RowNode): FieldNode[] {
  const details: FieldNode[] = [];
  for (const { node } of walkFrom(rest)) {
    if (node.kind === 'field' && node.isDetail) details.push(node);
    else if (
      node.kind === 'section'
        ? node.hasPicker || node.picksType
        : !/^(?:list|band|remnant)$/.test(node.kind)
    )
      return [];
  }
  return details;
}
