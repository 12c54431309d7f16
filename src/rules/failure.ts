import type { Item } from '../payload/items/item.js';
import { messageOf } from '../xml/document-error.js';
import { nameOf } from './define-rules.js';
import type { Effect } from './effects.js';
import type { Rule } from './rule.js';

/** A rule that could not do its work. */
export interface Failure {
  readonly rule: Rule;
  readonly effects: readonly (Effect | 'check')[];
  /** Undefined when the rule names a path that the schema lacks, and so never ran. */
  readonly item?: Item | undefined;
  /** What was thrown, or a text. */
  readonly cause: unknown;
  /** A check's promise was rejected, which is more often the network's fault than the rule's. */
  readonly isLate?: boolean | undefined;
}

export function describeFailure({ rule, cause }: Failure): string {
  return `Rule "${nameOf(rule)}": ${messageOf(cause).replace(/\.$/, '')}.`;
}
