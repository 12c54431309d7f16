import { shared } from '../copies/shared.js';
import type { TaskService } from '../task/task-service.js';

interface OpenStay {
  readonly session: { readonly taskId: string; readonly isDirty: boolean };
  readonly writer: { readonly pending: unknown };
}

const stays = shared('openStays', new WeakMap<TaskService, Set<OpenStay>>());

/** Counts a form as being in the page, until the function that it returns is called. */
export function showStay(service: TaskService, stay: OpenStay): () => void {
  const open = stays.get(service) ?? new Set();
  stays.set(service, open.add(stay));
  return () => void open.delete(stay);
}

/** Whether a form in the page holds input for this task that the engine does not have yet. */
export function isBeingEdited(service: TaskService, taskId: string): boolean {
  return [...(stays.get(service) ?? [])].some(
    ({ session, writer }) => session.taskId === taskId && (session.isDirty || !!writer.pending),
  );
}
