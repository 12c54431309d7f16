import type { User } from '../../rules/rule.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { RecentRequests } from '../shared/recent-requests.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import type { Task } from '../../task/task.js';
import { Recent } from '../shared/recent.js';
import { Connection, isTaskNumber } from './transport/connection.js';
import { Contexts } from './transport/contexts.js';
import { Definitions } from './definitions/definitions.js';
import type { OracleTaskServiceOptions } from './options.js';
import { offeredOutcomes, seenBy } from './tasks/seen-by.js';
import { Soap } from './transport/soap.js';
import type { TaskDocument } from './task-document.js';
import { WriteQueue } from '../shared/write-queue.js';

const MOST_IN_DOUBT = 5_000;

/** What all the users of one server share. */
export class Shared {
  readonly soap: Soap;
  readonly contexts: Contexts;
  readonly definitions: Definitions;
  readonly queue = new WriteQueue();
  readonly initialPayloads = new InitialPayloads();
  readonly requests = new RecentRequests();
  /** For each addition that was sent and not confirmed, how many like it the task had before. */
  readonly inDoubt = new Recent<number>(MOST_IN_DOUBT);

  constructor(readonly options: OracleTaskServiceOptions) {
    this.soap = new Soap(options);
    this.contexts = new Contexts(this.soap, options);
    this.definitions = new Definitions(options);
  }
}

/** A task as Oracle sent it and as the form gets it. */
export interface Opened {
  readonly document: TaskDocument;
  readonly task: Task;
}

/** A comment or an attachment, which has no version to keep it from being added twice. */
interface Addition {
  readonly requestId: string | undefined;
  /** How many of the task's records look like this one. */
  readonly countIn: (document: TaskDocument) => number;
  readonly check: (opened: Opened) => void;
  readonly send: (document: TaskDocument) => Promise<unknown>;
}

/** One user's way to open and change tasks. */
export class Worklist {
  readonly connection: Connection;

  constructor(
    readonly user: User,
    readonly shared: Shared,
  ) {
    this.connection = new Connection(user.id, shared.soap, shared.contexts);
  }

  async open(id: string, signal?: AbortSignal): Promise<Opened> {
    const document = await this.connection.details(id, signal);
    const outcomes = await offeredOutcomes(this.connection, document, signal);
    return { document, task: await this.taskOf(id, document, outcomes) };
  }

  /** The task keeps the id or number that it was asked for by. */
  async taskOf(id: string, document: TaskDocument, outcomes: readonly string[]): Promise<Task> {
    const { definitions, options } = this.shared;
    const task = await seenBy(document, this.user, await definitions.of(document), outcomes);
    return { ...task, id, maxAttachmentSize: options.maxAttachmentSize ?? DEFAULT_ATTACHMENT_SIZE };
  }

  /** Opens the task once the writes before this one are done, whether they gave its number or its id. */
  async change<T>(id: string, work: (opened: Opened) => Promise<T>): Promise<T> {
    const key = isTaskNumber(id) ? (await this.connection.details(id)).id : id;
    return this.shared.queue.run(key.toLowerCase(), async () => work(await this.open(id)));
  }

  add(id: string, { requestId, countIn, check, send }: Addition): Promise<void> {
    const { requests, inDoubt } = this.shared;
    return this.change(id, (opened) => {
      const { document } = opened;
      const scope = [this.user.id, document.id];
      return requests.once(scope, requestId, async () => {
        const key = JSON.stringify([...scope, requestId]);
        const count = countIn(document);
        // Oracle may have carried out a try whose answer was lost.
        if (count <= (inDoubt.get(key) ?? count)) {
          check(opened);
          if (requestId !== undefined) inDoubt.set(key, count);
          await send(document);
        }
        inDoubt.delete(key);
      });
    });
  }
}
