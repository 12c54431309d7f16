import { readPayload } from '../../task-payload/read-payload.js';
import { withWithheld } from '../../task-payload/stored-payload.js';
import { withheldFrom } from '../../task-payload/withheld.js';
import { uploadIdIn, uploadValue } from '../../task/file-value.js';
import type { StartedProcess, StartRequest, StartService } from '../../task/start.js';
import type { FileReference, FileUpload } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { defaultLimits, withLimits } from '../../xml/limits.js';
import { loadSchema, type LoadSchemaOptions } from '../../xsd/load-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import { SchemaCache } from '../shared/schema-cache.js';
import {
  checkedStart,
  checkRequestId,
  filesFor,
  noSuchProcess,
  uploadsIn,
} from '../shared/start-requests.js';
import { answer, copyOf } from './memory-records.js';
import { payloadText } from './seen-by.js';
import {
  formOf,
  listed,
  mayStart,
  NO_FORM,
  type MemoryProcess,
  type Submission,
} from './start-process.js';
import type { StoredTask } from './stored-task.js';
import type { TaskStore } from './task-store.js';

export type MemoryProcesses = readonly MemoryProcess[] | (() => readonly MemoryProcess[]);

interface StartOptions extends LoadSchemaOptions {
  readonly processes?: MemoryProcesses | undefined;
  readonly maxAttachmentSize?: number | undefined;
}

/** The processes that all the users of one memory service share, and what they have started. */
export class Starts {
  readonly #schemas = new SchemaCache();
  /** By user, process and request. Each is kept for as long as its task is. */
  readonly #firstTasks = new Map<string, Promise<StoredTask>>();
  #count = 0;

  constructor(
    private readonly store: TaskStore,
    private readonly options: StartOptions,
  ) {
    const ids = this.#processes.map(({ id }) => id);
    const twice = ids.find((id, index) => ids.indexOf(id) < index);
    if (twice !== undefined) throw new TypeError(`Two processes have the id "${twice}".`);
  }

  /** Nothing, unless the host has declared processes. */
  of(user: string): StartService {
    if (!this.options.processes) return {};
    const keyOf = (id: string, requestId: string): string => JSON.stringify([user, id, requestId]);
    return {
      listProcesses: () => answer(() => this.#openTo(user).map(listed)),
      getStartForm: (id) =>
        answer(() => {
          const [process, form] = this.#find(id, user);
          return withheldFrom(form, () => this.#schemaOf(process));
        }),
      getStartSchema: ({ id }) => answer(() => this.#schemaOf(this.#find(id, user)[0])),
      findStarted: async (id, requestId) => {
        const task = await this.#firstTasks.get(keyOf(id, requestId))?.catch(() => undefined);
        return task && startedWith(task);
      },
      startProcess: async (id, request) => {
        checkRequestId(request.requestId);
        const key = keyOf(id, request.requestId);
        const task = this.#firstTasks.get(key) ?? this.#start(id, user, request);
        this.#firstTasks.set(key, task);
        task.catch(() => this.#firstTasks.delete(key));
        return startedWith(await task);
      },
    };
  }

  get #processes(): readonly MemoryProcess[] {
    const { processes = [] } = this.options;
    return typeof processes === 'function' ? processes() : processes;
  }

  #openTo(user: string): MemoryProcess[] {
    return this.#processes.filter((each) => mayStart(each, user, this.store.directory));
  }

  #find(id: string, user: string): [MemoryProcess, Task] {
    const process = this.#openTo(user).find((each) => each.id === id);
    if (!process) throw noSuchProcess(id);
    const { maxAttachmentSize = DEFAULT_ATTACHMENT_SIZE } = this.options;
    return [process, { ...formOf(process, user, this.store.directory), maxAttachmentSize }];
  }

  #schemaOf({ form, version }: MemoryProcess): Promise<Schema> {
    const { read, limits } = this.options;
    return this.#schemas.get(JSON.stringify([form?.schema, version]), () =>
      form
        ? loadSchema(form.schema, { read, limits })
        : loadSchema(NO_FORM.location, { read: () => Promise.resolve(NO_FORM.xsd) }),
    );
  }

  async #start(id: string, user: string, given: StartRequest): Promise<StoredTask> {
    const [process, form] = this.#find(id, user);
    const request = checkedStart(form, given);
    await readPayload(request.payload, withLimits(defaultLimits, this.options.limits));
    const schema = await this.#schemaOf(process);
    const whole = await withWithheld(form, request, () => Promise.resolve(schema));
    const uploads = uploadsIn(form, schema, request.payload);
    const files = await Promise.all(filesFor(uploads, request).map(kept));
    const payload = process.form ? withoutMarks(whole, uploads) : payloadText(process.payload);
    // The host may have changed the process while the schema was being read.
    checkedStart(this.#find(id, user)[1], request);
    return this.#addTask(process, { user, payload, outcome: request.outcome }, files);
  }

  #addTask(process: MemoryProcess, submission: Submission, files: FileUpload[]): StoredTask {
    const { store } = this;
    const { user, payload } = submission;
    const task = typeof process.task === 'function' ? process.task(submission) : process.task;
    let id: string;
    do id = `${process.id}-${++this.#count}`;
    while (store.has(id));
    store.add({ payload, ...task, id, creator: user });
    const [stored] = store.find(id, user);
    for (const { name, content } of files) {
      const about = { ...store.stamp(user), name, type: content.type, size: content.size };
      stored.attachments.set(about.id, { about, content });
    }
    return stored;
  }
}

/** A process here is no more than its one task, which its creator may always open. */
function startedWith({ seed: { id } }: StoredTask): StartedProcess {
  return { id, taskId: id };
}

async function kept(file: FileUpload): Promise<FileUpload> {
  return { ...file, content: await copyOf(file.content) };
}

/** The files become attachments of the first task, and their items keep only their names. */
function withoutMarks(payload: string, uploads: readonly FileReference[]): string {
  const marks = uploads.map(({ value }) => uploadValue(uploadIdIn(value) ?? '', ''));
  return marks.reduce((text, mark) => text.replaceAll(mark, ''), payload);
}
