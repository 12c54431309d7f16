import type { Schema } from '../xsd/schema.js';
import type {
  FileUpload,
  ReadOptions,
  SaveRequest,
  SchemaOptions,
  WriteOptions,
} from './task-service.js';
import type { Task } from './task.js';

/** A kind of request that the user may make. */
export interface StartableProcess {
  readonly id: string;
  readonly title: string;
  readonly description?: string | undefined;
}

export interface StartRequest extends SaveRequest {
  readonly outcome: string;
  /** Sent again with the same id, the request starts nothing more, and gets the same answer. */
  readonly requestId: string;
  /** One for each item of the payload that holds the mark of an upload. Nothing is stored earlier. */
  readonly files?: readonly FileUpload[] | undefined;
}

export interface StartedProcess {
  /** The engine's id for what was started. */
  readonly id: string;
  /** Its first task, if the user may open that. */
  readonly taskId?: string | undefined;
}

/** The part of the port that starts processes. A service has all of it, or none. */
export interface StartService {
  /** Only those that the user may start. */
  listProcesses?(options?: ReadOptions): Promise<readonly StartableProcess[]>;
  /**
   * The form that starts a process, as a task that is not stored yet. Its id is the process's, its
   * payload holds the default values, and its version changes when the process is deployed anew.
   */
  getStartForm?(process: string, options?: ReadOptions): Promise<Task>;
  getStartSchema?(form: Task, options?: SchemaOptions): Promise<Schema>;
  /** A repeated `requestId` gets its answer before anything is checked, the version included. */
  startProcess?(
    process: string,
    request: StartRequest,
    options?: WriteOptions,
  ): Promise<StartedProcess>;
  /** What this user's request with this id has started, if anything. It settles a lost answer. */
  findStarted?(
    process: string,
    requestId: string,
    options?: ReadOptions,
  ): Promise<StartedProcess | undefined>;
}
