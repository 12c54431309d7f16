import type { Task } from '../../task/task.js';
import { DocumentError } from '../../xml/document-error.js';
import { unpackSchema } from '../../xsd/packed/unpack-schema.js';
import type { Schema } from '../../xsd/schema.js';

/** What `preloadTask` gives and `HumanTaskForm` takes. It is plain JSON, for one user's eyes. */
export interface PreloadedTask {
  readonly task: Task;
  /** In a form that only this library reads. */
  readonly schema: object;
}

/** Undefined if it is of another task, or from a release with another format. The page then fetches. */
export function openPreloaded(
  preloaded: PreloadedTask | null | undefined,
  taskId: string,
): [Task, Schema] | undefined {
  if (preloaded?.task.id !== taskId) return undefined;
  try {
    return [preloaded.task, unpackSchema(preloaded.schema)];
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}
