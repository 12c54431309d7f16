import type { Translate } from '../../i18n/messages.js';
import { uploadsIn } from '../../services/shared/start-requests.js';
import type { StartedProcess, StartService } from '../../task/start.js';
import { TaskError } from '../../task/task-error.js';
import type {
  CompleteRequest,
  FileReference,
  FileUpload,
  ReadOptions,
  TaskService,
  WriteOptions,
} from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { scopeOf } from '../service-scope.js';
import type { DraftStorage } from '../session/drafts.js';
import { HeldFiles } from './held-files.js';
import { RequestId } from './request-id.js';

type Input = Pick<CompleteRequest, 'payload' | 'outcome'>;

/** What belongs to the person who fills the form in. Someone else who signs in gets their own. */
interface Filling {
  readonly id: RequestId;
  readonly files: HeldFiles;
  form: Task;
  schema?: Schema;
  /** The last try. Undefined if that was before a reload. */
  sent?: Input;
  started?: StartedProcess;
}

interface Surroundings {
  readonly drafts: DraftStorage | undefined;
  readonly t: Translate;
}

/**
 * One request, as a service with one task that is finished once the process has started. So a start
 * form is checked, drafted, merged and retried by the very code that does so for a task.
 */
export class NewRequest implements TaskService {
  #filling: Filling | undefined;

  constructor(
    private readonly service: TaskService,
    readonly process: string,
    private surroundings: Surroundings,
  ) {
    const serverTime = service.serverTime?.bind(service);
    if (serverTime) Object.assign(this, { serverTime });
  }

  get started(): StartedProcess | undefined {
    return this.#filling?.started;
  }

  /** False for a request that was sent before a reload. */
  get knowsInput(): boolean {
    return this.#filling?.sent !== undefined;
  }

  setSurroundings(surroundings: Surroundings): void {
    this.surroundings = surroundings;
  }

  async getTask(_: string, options?: ReadOptions): Promise<Task> {
    if (this.#filling?.started) return asTask(this.#filling);
    const form = await this.#able('getStartForm').getStartForm(this.process, options);
    if (!this.#filling || this.#filling.form.user?.id !== form.user?.id) {
      const id = new RequestId(this.surroundings.drafts, form.user?.id, this.process);
      this.#filling = { id, form, files: new HeldFiles() };
    }
    const filling = Object.assign(this.#filling, { form });
    await this.#settleDoubt(filling, options);
    return asTask(filling);
  }

  async getSchema(_: Task, options?: ReadOptions): Promise<Schema> {
    const filling = this.#opened;
    filling.schema = await this.#able('getStartSchema').getStartSchema(filling.form, options);
    return filling.schema;
  }

  async completeTask(_: string, request: CompleteRequest, options?: WriteOptions): Promise<Task> {
    const filling = this.#opened;
    const { payload, outcome, version, utcOffset } = request;
    const { id, form, schema, sent } = filling;
    // Under the id of a try that did arrive, other input would be confirmed and yet go nowhere.
    if (sent?.payload !== payload || sent.outcome !== outcome) await this.#settleDoubt(filling);
    if (filling.started) throw new TaskError('conflict', 'An earlier try has arrived.');

    const uploads = schema ? uploadsIn(form, schema, payload) : [];
    const files = filling.files.toSend(uploads, this.surroundings.t('chooseFileAgain'));
    const service = this.#able('startProcess');
    const start = { payload, outcome, version, utcOffset, ...(files.length > 0 && { files }) };
    filling.sent = { payload, outcome };
    try {
      const requestId = id.send();
      this.#finish(
        filling,
        await service.startProcess(this.process, { ...start, requestId }, options),
      );
    } catch (error) {
      if (!isRefusal(error)) throw error;
      id.refused();
      Object.assign(filling, { sent });
      throw error;
    }
    return asTask(filling);
  }

  saveTask(): Promise<Task> {
    return Promise.reject(new TaskError('forbidden', 'A request is not stored before it is sent.'));
  }

  uploadFile(_: string, file: FileUpload): Promise<string> {
    return Promise.resolve(this.#opened.files.add(file));
  }

  downloadFile(_: string, file: FileReference): Promise<Blob> {
    return this.#opened.files.contentOf(file);
  }

  async #settleDoubt(filling: Filling, options?: ReadOptions): Promise<void> {
    const requestId = filling.id.inDoubt;
    if (requestId === undefined) return;
    const started = await this.service.findStarted?.(this.process, requestId, options);
    if (started && !options?.signal?.aborted) this.#finish(filling, started);
  }

  #finish(filling: Filling, started: StartedProcess): void {
    filling.started ??= started;
    filling.id.settle();
    scopeOf(this.service).writes.emit();
  }

  get #opened(): Filling {
    if (this.#filling) return this.#filling;
    throw new TypeError('The start form has not been read yet.');
  }

  #able<K extends keyof StartService>(name: K): Pick<Required<StartService>, K> {
    if (this.service[name]) return this.service as Required<StartService>;
    throw new TypeError(`The service has no "${name}", so it cannot start a process.`);
  }
}

function isRefusal(error: unknown): boolean {
  return error instanceof TaskError && error.code !== 'network' && error.code !== 'server';
}

function asTask({ form, sent, started }: Filling): Task {
  const { definition, version, access } = form;
  const isOpen = form.actions.includes('complete');
  const task: Task = {
    ...form,
    assignee: form.user?.id,
    actions: isOpen ? ['complete'] : [],
    access: { ...access, comments: 'none', attachments: 'none', history: 'none' },
    definition: {
      ...definition,
      outcomes: isOpen ? definition.outcomes : [],
      commentRequired: undefined,
      // A session keeps a schema while its location stays, but a deployment may change the file.
      schema: [definition.schema, `#${version}`].flat(),
    },
  };
  if (!started) return task;
  return { ...task, ...sent, state: 'COMPLETED', actions: [], version: `started ${started.id}` };
}
