import type { User } from '../../rules/rule.js';
import { withheldFrom } from '../../task-payload/withheld.js';
import type { Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { RecentRequests } from '../shared/recent-requests.js';
import { Recent } from '../shared/recent.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import { WriteQueue } from '../shared/write-queue.js';
import { Definitions } from './definitions/definitions.js';
import type { OracleTaskServiceOptions } from './options.js';
import type { TaskDocument } from './task-document.js';
import { flexLabelsOf, type FlexLabels } from './tasks/flex-fields.js';
import { tokensOf } from './tasks/offer.js';
import { offeredOutcomes, OutcomeNames, outcomesIn, type Outcome } from './tasks/outcomes.js';
import { parametersOf, type Parameter } from './tasks/parameters.js';
import { seenBy } from './tasks/seen-by.js';
import { Connection, isTaskNumber } from './transport/connection.js';
import { Contexts } from './transport/contexts.js';
import { Soap } from './transport/soap.js';

const MOST_IN_DOUBT = 5_000;
const MOST_TYPES = 5_000;
const LOCALE = /^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,3}$/i;

/** What an inbox row needs of its type of task, and cannot get from a query. */
export interface RowType {
  readonly labels: FlexLabels;
  readonly definition: Task['definition'];
}

/** What all the users of one server share. */
export class Shared {
  readonly soap: Soap;
  readonly contexts: Contexts;
  readonly definitions: Definitions;
  readonly queue = new WriteQueue();
  readonly initialPayloads = new InitialPayloads();
  readonly outcomeNames = new OutcomeNames();
  readonly rowTypes = new Recent<RowType>(MOST_TYPES);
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
  /** Those that Oracle itself lists for the user. */
  readonly outcomes: readonly Outcome[];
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
    locale?: string,
  ) {
    this.connection = new Connection(user.id, shared.soap, shared.contexts, locale);
  }

  /** The same, with Oracle asked for its names in this language. */
  speaking(locale: string | undefined): Worklist {
    return locale && LOCALE.test(locale) ? new Worklist(this.user, this.shared, locale) : this;
  }

  async open(id: string, signal?: AbortSignal): Promise<Opened> {
    const document = await this.connection.details(id, signal);
    const outcomes = await offeredOutcomes(this.connection, document, signal);
    this.shared.outcomeNames.note(this.connection, document, outcomes);
    return { document, outcomes, task: await this.taskOf(id, document, outcomes) };
  }

  /** Enough to tell what the user may read, in one call. The outcomes may be missing. */
  async view(id: string, signal?: AbortSignal): Promise<Opened> {
    const document = await this.connection.details(id, signal);
    const outcomes = outcomesIn(document);
    const task = await this.taskOf(id, document, outcomes);
    return { document, outcomes, task };
  }

  /** The task keeps the id or number that it was asked for by. */
  async taskOf(id: string, document: TaskDocument, outcomes: readonly Outcome[]): Promise<Task> {
    const { user, shared } = this;
    const {
      maxAttachmentSize = DEFAULT_ATTACHMENT_SIZE,
      sign,
      labelledFlexFields,
    } = shared.options;
    const described = await shared.definitions.of(document);
    const { definition } = described;
    const flexLabels = flexLabelsOf(document, described.flexFields, labelledFlexFields);
    // The answer to a write may be an outline, with no actions and no flex fields.
    if (tokensOf(document).length > 0)
      shared.rowTypes.set(document.typeId, { definition, labels: flexLabels });
    const seen = await seenBy(document, {
      user,
      described,
      flexLabels,
      outcomes: outcomes.map(({ token }) => token),
      parameters: await this.parametersOf({ definition }),
      canSign: sign !== undefined,
    });
    const labels = shared.outcomeNames.addTo(definition.labels, user.id, document);
    const named = { ...seen.definition, ...(labels && { labels }) };
    const task = { ...seen, id, maxAttachmentSize, definition: named };
    return withheldFrom(task, () => this.schemaOf(task));
  }

  schemaOf({ definition, payload }: Pick<Task, 'definition' | 'payload'>): Promise<Schema> {
    return this.shared.definitions.schemaOf(definition, payload);
  }

  /** None if the schema cannot be had. That is for `getSchema` to report. */
  parametersOf({ definition }: Pick<Task, 'definition'>): Promise<Parameter[]> {
    return this.schemaOf({ definition }).then(
      (schema) => parametersOf(schema, definition),
      () => [],
    );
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
