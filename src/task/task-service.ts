import type { Schema } from '../xsd/schema.js';
import type { Task } from './task.js';

export interface ReadOptions {
  readonly signal?: AbortSignal | undefined;
}

export interface SaveRequest {
  readonly payload: string;
  readonly version: Task['version'];
}

export interface CompleteRequest extends SaveRequest {
  readonly outcome: string;
}

/**
 * The form's port to an engine, on behalf of one user. A method rejects with a `TaskError`, or for
 * a bad schema or payload with a `DocumentError`.
 */
export interface TaskService {
  getTask(id: string, options?: ReadOptions): Promise<Task>;
  /** The compiled schema of the task's payload. */
  getSchema(task: Task, options?: ReadOptions): Promise<Schema>;
  /** Stores the payload, finished or not, and gives the task as it then is. */
  saveTask(id: string, request: SaveRequest): Promise<Task>;
  completeTask(id: string, request: CompleteRequest): Promise<Task>;
}
