import { TaskError } from '../task/task-error.js';
import type { TaskService } from '../task/task-service.js';
import type { Task } from '../task/task.js';

export interface Write {
  /** The task as it was when the button was pressed. It may move on while checks are running. */
  readonly basis: Task;
  readonly payload: string;
  /** With none, the write is a save. */
  readonly outcome?: string | undefined;
}

/**
 * Saves or completes. A conflict is looked into first: it is none if only the version moved, or if
 * an earlier try of this very write got through and its answer was lost.
 */
export async function writeTask(
  service: TaskService,
  { basis: task, payload, outcome }: Write,
  onFresh: (task: Task) => void,
): Promise<Task> {
  const send = ({ id, version }: Task): Promise<Task> =>
    outcome === undefined
      ? service.saveTask(id, { payload, version })
      : service.completeTask(id, { payload, version, outcome });
  try {
    return await send(task);
  } catch (error) {
    if (!(error instanceof TaskError) || error.code !== 'conflict') throw error;
    const fresh = await service.getTask(task.id);
    if (fresh.payload === payload && fresh.outcome === outcome) return fresh;
    const isUntouched = fresh.payload === task.payload || fresh.payload === payload;
    if (isUntouched && fresh.actions.includes(outcome === undefined ? 'save' : 'complete'))
      return send(fresh);
    onFresh(fresh);
    throw error;
  }
}
