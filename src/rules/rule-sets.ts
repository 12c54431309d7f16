import { defineRules, isInScope, storedRules } from './define-rules.js';
import type { RuledTask, RuleSet } from './rule.js';

/** The sets that apply to a task, in order: the host's, then that of its definition. */
export function setsFor(
  rules: RuleSet | readonly RuleSet[] | undefined,
  task: RuledTask | undefined,
): RuleSet[] {
  const stored = task?.definition.rules;
  return [
    ...[rules ?? []].flat().map(defineRules),
    ...(stored ? [storedRules(stored)] : []),
  ].filter((set) => isInScope(set, task));
}
