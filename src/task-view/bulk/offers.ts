import type { Task } from '../../task/task.js';

/** What can be asked of several tasks at once. */
export type Deed =
  | { readonly action: 'complete'; readonly outcome: string }
  | { readonly action: 'claim' | 'reassign' };

export function allows(task: Task, deed: Deed): boolean {
  if (!task.actions.includes(deed.action)) return false;
  return deed.action !== 'complete' || task.definition.outcomes.includes(deed.outcome);
}

/** The outcomes that all have which the user can decide. One that is not theirs takes none away. */
export function sharedOutcomes(tasks: readonly Task[]): string[] {
  const own = tasks.filter(({ actions }) => actions.includes('complete'));
  return (own[0]?.definition.outcomes ?? []).filter((outcome) =>
    own.every(({ definition }) => definition.outcomes.includes(outcome)),
  );
}
