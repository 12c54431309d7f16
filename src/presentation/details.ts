import type { FieldNode, PlanNode } from './plan.js';
import { walkFrom } from './walk.js';

/** The fields that wait behind the "more" of a main section. */
export function detailsIn(section: PlanNode): FieldNode[] {
  const isOwn = (node: PlanNode): boolean =>
    !('isMain' in node && node.isMain) &&
    node.kind !== 'table' &&
    !(node.kind === 'list' && node.isLong);
  if (section.kind === 'table' || (section.kind === 'list' && section.isLong)) return [];
  return [...walkFrom(section, isOwn)].flatMap(({ node }) =>
    node.kind === 'field' && node.isDetail ? node : [],
  );
}
