import type { Translate } from '../../i18n/messages.js';
import { uploadsIn } from '../../services/shared/start-requests.js';
import type { StartedProcess, StartService } from '../../task/start.js';
import { isRefusal, TaskError } from '../../task/task-error.js';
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
import { asTask, type Deployed } from './as-task.js';
import { HeldFiles } from './held-files.js';
import { pageStorage, Tries } from './tries.js';

export interface Arrival {
  readonly started: StartedProcess;
  /** It was found out afterwards, since the answer never came. */
  readonly isLate: boolean;
  /** The finished task holds the payload that was sent. */
  readonly hasReceipt: boolean;
}

/** What belongs to the person who fills the form in. Someone else who signs in gets their own. */
interface Filling {
  readonly tries: Tries;
  readonly files: HeldFiles;
  deployed: Deployed;
  arrival?: Arrival;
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
    private readonly process: string,
    private surroundings: Surroundings,
  ) {}

  get arrival(): Arrival | undefined {
    return this.#filling?.arrival;
  }

  setSurroundings(surroundings: Surroundings): void {
    this.surroundings = surroundings;
  }

  serverTime(): number {
    return this.service.serverTime?.() ?? Date.now();
  }

  async getTask(_: string, options?: ReadOptions): Promise<Task> {
    if (this.#filling?.arrival) return taskOf(this.#filling);
    const deployed = await this.#read(options);
    options?.signal?.throwIfAborted();
    const filling = this.#fillingFor(deployed);
    await this.#settleDoubt(filling, options);
    return taskOf(filling);
  }

  getSchema(): Promise<Schema> {
    return Promise.resolve(this.#opened.deployed.schema);
  }

  async completeTask(_: string, request: CompleteRequest, options?: WriteOptions): Promise<Task> {
    const filling = this.#opened;
    const { payload, outcome, version, utcOffset } = request;
    const { tries, deployed } = filling;
    const isRepeat = tries.last?.payload === payload && tries.last.outcome === outcome;
    const uploads = uploadsIn(deployed.form, deployed.schema, payload);
    // Under the id of a try that did arrive, other input would be confirmed and yet go nowhere.
    // And a file that a reload has lost need not be asked for again.
    if (!isRepeat || uploads.length > 0) await this.#settleDoubt(filling);
    if (filling.arrival && isRepeat) return taskOf(filling);
    if (filling.arrival) throw new TaskError('conflict', 'An earlier try has arrived.');

    const files = filling.files.toSend(uploads, this.surroundings.t('chooseFileAgain'));
    const service = this.#able('startProcess');
    const requestId = tries.add({ payload, outcome });
    const start = { payload, outcome, version, utcOffset, requestId };
    const started = await service
      .startProcess(this.process, files.length > 0 ? { ...start, files } : start, options)
      .catch((error: unknown) => {
        if (isRefusal(error)) tries.refuseLast();
        throw error;
      });
    this.#finish(filling, started, false);
    return taskOf(filling);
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

  async #read(options?: ReadOptions): Promise<Deployed> {
    const form = await this.#able('getStartForm').getStartForm(this.process, options);
    const known = this.#filling?.deployed;
    if (known?.form.version === form.version) return { form, schema: known.schema };
    return {
      form,
      schema: await this.#able('getStartSchema').getStartSchema(form, {
        ...options,
        rootOnly: true,
      }),
    };
  }

  #fillingFor(deployed: Deployed): Filling {
    const user = deployed.form.user?.id;
    if (!this.#filling || this.#filling.deployed.form.user?.id !== user) {
      const where = this.surroundings.drafts ?? pageStorage(this.service);
      const tries = new Tries(where, user, this.process);
      this.#filling = { tries, deployed, files: new HeldFiles() };
    }
    return Object.assign(this.#filling, { deployed });
  }

  async #settleDoubt(filling: Filling, options?: ReadOptions): Promise<void> {
    const requestId = filling.tries.inDoubt;
    if (requestId === undefined) return;
    const started = await this.service.findStarted?.(this.process, requestId, options);
    // With nobody there to see it, the news must keep for the next visit.
    options?.signal?.throwIfAborted();
    if (started) this.#finish(filling, started, true);
  }

  #finish(filling: Filling, started: StartedProcess, isLate: boolean): void {
    filling.arrival ??= { started, isLate, hasReceipt: filling.tries.last !== undefined };
    filling.tries.forget();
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

function taskOf({ deployed, tries, arrival }: Filling): Task {
  const task = asTask(deployed);
  if (!arrival) return task;
  const version = `started ${arrival.started.id}`;
  return { ...task, ...tries.last, version, state: 'COMPLETED', actions: [] };
}
