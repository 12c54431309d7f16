import type { Schema } from '../xsd/schema.js';
import type { Attachment, ChainStep, HistoryEntry, Scope, TaskComment } from './records.js';
import type { StartService } from './start.js';
import type { Party, SystemAction, Task, TaskState, TaskSummary } from './task.js';

export interface ReadOptions {
  readonly signal?: AbortSignal | undefined;
}

export interface TaskReadOptions extends ReadOptions {
  /** The page's language, for an engine that has its own names for outcomes. */
  readonly locale?: string | undefined;
}

export interface SchemaOptions extends ReadOptions {
  /** The schema is wanted for this task's payload alone, so it may lack what that cannot reach. */
  readonly rootOnly?: boolean | undefined;
}

export interface PartyOptions extends ReadOptions {
  /** What the party is wanted for. An engine may allow other people for each action. */
  readonly action?: SystemAction | undefined;
}

export interface WriteOptions {
  /**
   * The id of the user whose input this is, from `Task.user`. A service whose login can change under
   * it, as a cookie does, rejects with `unauthenticated` rather than write as someone else.
   */
  readonly user?: string | undefined;
}

export interface UploadOptions extends ReadOptions, WriteOptions {
  /** From 0 to 1. A service that cannot tell never calls it. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

export interface SaveRequest {
  readonly payload: string;
  /** Where the person is, in minutes east of Greenwich, for the rules that read the date. */
  readonly utcOffset?: number | undefined;
  readonly version: Task['version'];
}

interface Scoped {
  /** Of the comment or attachment, with the feature `scope`. The default is `process`. */
  readonly scope?: Scope | undefined;
}

export interface CompleteRequest extends SaveRequest, Scoped {
  readonly outcome: string;
  readonly comment?: string | undefined;
  /** With `Task.needsPassword`. The service has it verified, and keeps it nowhere. */
  readonly password?: string | undefined;
  /** With the feature `routeTo`: who gets the task once this outcome is recorded. */
  readonly routeTo?: readonly Party[] | undefined;
}

export interface PriorityRequest {
  /** From 1, the highest, to 5. */
  readonly priority: number;
  readonly version: Task['version'];
}

export interface ActionRequest extends Scoped {
  readonly action: SystemAction;
  readonly version: Task['version'];
  /** One user for `delegate` and `requestInfo`; users and groups for `reassign` and `route`. */
  readonly to?: readonly Party[] | undefined;
  /** For `renew`: an `xs:duration` such as `P7D`. */
  readonly duration?: string | undefined;
  /** For `requestInfo`, with the feature `reapproval`: those who approved since must do so again. */
  readonly reapproval?: boolean | undefined;
  readonly comment?: string | undefined;
}

/** A request that has no version to guard it. Sent again with the same id, it adds nothing. */
interface Repeatable {
  readonly requestId?: string | undefined;
}

export interface CommentRequest extends Repeatable, Scoped {
  readonly text: string;
}

export type AttachmentRequest = Repeatable &
  Scoped & { readonly name: string } & ({ readonly content: Blob } | { readonly url: string });

/** A file that the engine keeps beside the payload. The item at `path` holds `value` in its place. */
export interface FileReference {
  readonly path: string;
  readonly value: string;
}

export interface FileUpload {
  readonly path: string;
  readonly name: string;
  readonly content: Blob;
}

export const TASK_SORTS = ['createdAt', 'dueAt', 'priority', 'title'] as const;

export const TASK_VIEWS = ['started', 'handled'] as const;

export const TASK_FILTERS = [...TASK_VIEWS, 'open', 'process', 'due'] as const;

export type TaskFilter = (typeof TASK_FILTERS)[number];

export interface TaskQuery {
  /** Held by the user, or waiting for them to claim. The default is all that they may see. */
  readonly assignment?: 'mine' | 'group' | undefined;
  /** In place of `assignment`: the tasks of what the user started, or those that they decided. */
  readonly view?: (typeof TASK_VIEWS)[number] | undefined;
  readonly state?: TaskState | undefined;
  /** Leaves out the tasks that are finished. */
  readonly open?: boolean | undefined;
  /** As `TaskSummary.process` names it. */
  readonly process?: string | undefined;
  /** ISO 8601 with a zone. A task with no due date is left out. */
  readonly dueBefore?: string | undefined;
  /** Words in the title. */
  readonly search?: string | undefined;
  /** The default is `createdAt`. By `priority`, the highest comes first. */
  readonly sort?: (typeof TASK_SORTS)[number] | undefined;
  readonly descending?: boolean | undefined;
  readonly offset?: number | undefined;
  /** The default is 20. */
  readonly limit?: number | undefined;
}

export interface TaskPage {
  readonly tasks: readonly TaskSummary[];
  readonly hasMore: boolean;
  /** Which of `view`, `open`, `process` and `dueBefore` the service heeds. The inbox offers no others. */
  readonly filters?: readonly TaskFilter[] | undefined;
  /** What to offer for `process`. The default is those that the inbox has seen in its rows. */
  readonly processes?: readonly string[] | undefined;
}

/**
 * The form's port to an engine, on behalf of one user. A method rejects with a `TaskError`, or for
 * a bad schema or payload with a `DocumentError`. A service declares what it can do by the optional
 * members that it has. Lists are oldest first.
 */
export interface TaskService extends StartService {
  getTask(id: string, options?: TaskReadOptions): Promise<Task>;
  /** The compiled schema of the task's payload. */
  getSchema(task: Task, options?: SchemaOptions): Promise<Schema>;
  /** Stores the payload, finished or not, and gives the task as it then is. */
  saveTask(id: string, request: SaveRequest, options?: WriteOptions): Promise<Task>;
  completeTask(id: string, request: CompleteRequest, options?: WriteOptions): Promise<Task>;
  /**
   * The payload as the task arrived, before any save, without what is withheld from the user in the
   * same way as `Task.payload`. An empty string when it arrived with none, and undefined when the
   * engine cannot tell.
   */
  getInitialPayload?(task: Task, options?: ReadOptions): Promise<string | undefined>;
  /**
   * The payload as a `HistoryEntry` with this `version` left it, withheld from in the same way.
   * Undefined when the engine no longer has it.
   */
  getPayloadVersion?(
    task: Task,
    version: string,
    options?: ReadOptions,
  ): Promise<string | undefined>;
  /** The time at the server, as `Date.now()` gives it, for a page whose own clock may be wrong. */
  serverTime?(): number;

  /** The actions that `act` knows. `Task.actions` says which of them a user may take now. */
  readonly systemActions?: readonly SystemAction[] | undefined;
  act?(id: string, request: ActionRequest, options?: WriteOptions): Promise<Task>;
  /** Users and groups that the task could be given to. */
  searchParties?(id: string, query: string, options?: PartyOptions): Promise<readonly Party[]>;
  /** For a task with the feature `priority`. */
  setPriority?(id: string, request: PriorityRequest, options?: WriteOptions): Promise<Task>;
  /** For a task with the feature `chain`: who has had it, who has it, and who will. */
  getChain?(id: string, options?: ReadOptions): Promise<readonly ChainStep[]>;

  getComments?(id: string, options?: ReadOptions): Promise<readonly TaskComment[]>;
  addComment?(id: string, request: CommentRequest, options?: WriteOptions): Promise<void>;

  getAttachments?(id: string, options?: ReadOptions): Promise<readonly Attachment[]>;
  getAttachmentContent?(id: string, attachmentId: string, options?: ReadOptions): Promise<Blob>;
  addAttachment?(id: string, request: AttachmentRequest, options?: UploadOptions): Promise<void>;
  removeAttachment?(id: string, attachmentId: string, options?: WriteOptions): Promise<void>;

  downloadFile?(id: string, file: FileReference, options?: ReadOptions): Promise<Blob>;
  /** Gives the value for the item. The file counts only once a save or an outcome brings that value. */
  uploadFile?(id: string, file: FileUpload, options?: UploadOptions): Promise<string>;

  getHistory?(id: string, options?: ReadOptions): Promise<readonly HistoryEntry[]>;
  listTasks?(query?: TaskQuery, options?: ReadOptions): Promise<TaskPage>;
}

/** A service with every optional member, but for those that not every engine allows or needs. */
export type FullTaskService = TaskService & Required<Omit<TaskService, EngineDependent>>;

type EngineDependent =
  | keyof StartService
  | 'getInitialPayload'
  | 'getPayloadVersion'
  | 'serverTime'
  | 'downloadFile'
  | 'uploadFile'
  | 'setPriority'
  | 'getChain';
