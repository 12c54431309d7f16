import { Item } from '../payload/items/item.js';
import type { PlanNode } from './plan.js';

/** Whether two nodes of one plan say the same. What their functions give follows from the rest. */
export function isSameNode(a: PlanNode, b: PlanNode): boolean {
  return isSame(a, b);
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || typeof a === 'function') return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Item);
}
