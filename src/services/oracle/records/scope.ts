import type { Scope } from '../../../task/records.js';
import type { TaskDocument } from '../task-document.js';

/** Oracle's word for the scope of a new record. Outside a BPM process there is no choice. */
export function scopeToSend(task: TaskDocument, scope: Scope = 'process'): string | undefined {
  if (!task.isOfBpmProcess) return undefined;
  return scope === 'process' ? 'BPM' : 'TASK';
}

export function scopeOf(task: TaskDocument, token: string | undefined): Scope | undefined {
  if (token === 'BPM' || token === 'CASE') return 'process';
  return task.isOfBpmProcess ? 'task' : undefined;
}
