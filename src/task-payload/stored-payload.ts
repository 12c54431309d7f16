import { rootAccess, withholdsAnything } from '../payload/access/item-access.js';
import { Misfit } from '../payload/access/place-secrets.js';
import { putBack } from '../payload/access/put-back.js';
import { Guard } from '../payload/guard/guard.js';
import { NO_LOCKS, Pairs, type RuleLocks } from '../payload/guard/permissions.js';
import { openTree, type OpenDocumentOptions } from '../payload/open-payload.js';
import type { OpenPayload } from '../payload/payload.js';
import { TaskError } from '../task/task-error.js';
import type { SaveRequest } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import { DocumentError } from '../xml/document-error.js';
import { sameName } from '../xml/names.js';
import { inSlices } from '../xml/slices.js';
import { sourceTextOf, type XmlElement } from '../xml/tree.js';
import { componentsOf, type Schema } from '../xsd/schema.js';
import { openingOf } from './open-task.js';
import { readPayload, readStored } from './read-payload.js';
import { wholeOf, withheldFrom } from './withheld.js';

/** Under another encoding, the engine's parser could read other values than were checked here. */
const DECLARATION =
  /^\uFEFF?(?:<\?xml\s+version=["']1\.0["'](?:\s+encoding=["']UTF-8["'])?\s*\?>)?\s*/i;
const JUDGED = Symbol.for('human-task-form judged');

export interface Arrived {
  /** Undefined when the task arrived with no payload. */
  readonly tree: XmlElement | undefined;
}

interface Judged {
  readonly [JUDGED]?: { readonly payload: string; readonly whole: XmlElement };
}

/** A task's payload as it is stored and as its user sees it, against which a write is held. */
export class StoredPayload {
  private constructor(
    private readonly schema: Schema,
    private readonly opening: OpenDocumentOptions,
    readonly seen: XmlElement | undefined,
    /** The same as `seen` where nothing is withheld, or where the service keeps that to itself. */
    readonly whole: XmlElement | undefined,
  ) {}

  static async of(
    task: Task,
    schema: Schema,
    opening = openingOf(task, schema),
  ): Promise<StoredPayload> {
    const shown = await withheldFrom(task, () => Promise.resolve(schema));
    const whole = wholeOf(shown);
    const seen = await readStored(shown.payload, componentsOf(schema).limits);
    // With no secret in sight, there may be none, or a service of the host's may have cut them out.
    const isWhole =
      !withholdsAnything(task.access) || !seen || !!wholeOf(task) || shown.payload !== task.payload;
    return new StoredPayload(schema, { ...opening, isWhole }, seen, whole ?? seen);
  }

  open(tree: XmlElement | undefined, options?: OpenDocumentOptions): OpenPayload {
    return openTree(this.schema, tree, { ...this.opening, ...options });
  }

  read(xml: string): Promise<XmlElement> {
    return readPayload(xml, componentsOf(this.schema).limits);
  }

  /** Undefined when the payload that the task arrived with is unknown, or cannot be read. */
  async arrivedAs(xml: string | undefined): Promise<Arrived | undefined> {
    try {
      return xml === undefined
        ? xml
        : { tree: await readStored(xml, componentsOf(this.schema).limits) };
    } catch (error) {
      if (error instanceof DocumentError) return undefined;
      throw error;
    }
  }

  /** Reads what was sent, and puts it between the stored prolog and epilog, which no edit changes. */
  async framed(xml: string): Promise<XmlElement> {
    const sent = await this.read(xml);
    const { root } = this.open(this.seen);
    if (!sameName(root.xmlName, sent) && (root.source ?? root.standing === 'declared'))
      throw new TaskError('invalid', `The payload's root element must stay "${root.name}".`);
    // A DOCTYPE could give the engine's parser other values than were checked here.
    if (doctypeOf(sent) !== '' && doctypeOf(sent) !== doctypeOf(this.seen))
      throw new TaskError('invalid', "The payload's DOCTYPE cannot be changed.");
    const body = sourceTextOf(sent);
    const plain = DECLARATION.exec(xml)?.[0] + body + (/\s*$/.exec(xml.slice(sent.end))?.[0] ?? '');
    return this.read(this.seen ? inPlaceOf(this.seen, body) : plain);
  }

  /** Throws for each difference that the user cannot have brought about through the form. */
  async refuseBarred(
    sent: OpenPayload,
    arrived?: Arrived,
    locksFor: (pairs: Pairs) => RuleLocks = () => NO_LOCKS,
  ): Promise<void> {
    const stored = this.open(this.seen, { isWhole: false });
    if (arrived) stored.arrivedAs(arrived.tree);
    const pairs = new Pairs();
    const barred = await inSlices(
      new Guard(stored.root, sent.root, locksFor(pairs), pairs).barred(),
    );
    if (barred.length > 0) throw cannotChange(barred.slice(0, 100).map(({ path }) => path));
  }

  /** The payload with what was withheld back in it. Undefined if that has lost its place. */
  async withSecrets(sent: OpenPayload): Promise<XmlElement | undefined> {
    const { seen, whole } = this;
    if (!seen || !whole || seen.source.text === whole.source.text) return sent.root.source;
    try {
      const body = await inSlices(putBack(this.open(whole).root, seen, sent.root));
      return await this.read(inPlaceOf(whole, body));
    } catch (error) {
      if (error instanceof Misfit) return undefined;
      throw error;
    }
  }

  async toStore(sent: OpenPayload): Promise<XmlElement> {
    const whole = await this.withSecrets(sent);
    if (whole) return whole;
    throw new TaskError('invalid', 'The change cannot be fitted to the data that you may not see.');
  }
}

/**
 * What a service stores when the user sends `request` for a task that still has its whole payload.
 * Puts back what was withheld from them, and throws if they changed what they may only read.
 */
export async function withWithheld(
  task: Task,
  request: SaveRequest,
  getSchema: () => Promise<Schema>,
): Promise<string> {
  const judged = (request as Judged)[JUDGED];
  if (judged?.payload === request.payload) return judged.whole.source.text;
  if (!rootAccess(task.access)) return request.payload;
  const schema = await getSchema();
  // Without the host's rules it is unknown whether a listed item is computed, so that is the handler's.
  const stored = await StoredPayload.of(task, schema, {
    ...openingOf(task, schema),
    readOnly: undefined,
  });
  const sent = stored.open(await stored.framed(request.payload));
  await stored.refuseBarred(sent);
  return (await stored.toStore(sent)).source.text;
}

/**
 * The request by which the handler has a service store `whole`. A service that withholds by itself
 * gets the user's part as the payload, and if it is one of ours, takes the rest as it was judged.
 */
export async function requestFor<Request extends SaveRequest>(
  task: Task,
  schema: Schema,
  request: Request,
  whole: XmlElement,
): Promise<Request & Judged> {
  const all = { ...task, payload: whole.source.text };
  const { payload = '' } = wholeOf(task)
    ? await withheldFrom(all, () => Promise.resolve(schema))
    : all;
  // What a service has kept from the handler is still for that service to put back.
  const isWhole = !!wholeOf(task) || !withholdsAnything(task.access);
  return { ...request, payload, ...(isWhole && { [JUDGED]: { payload, whole } }) };
}

export function cannotChange(paths: readonly string[]): TaskError {
  const faults = [...new Set(paths)].map((path) => ({ path, message: 'This cannot be changed' }));
  const named = faults.slice(0, 5).map(({ path }) => `"${path}"`);
  return new TaskError('forbidden', `You may not change ${named.join(', ')}.`, { faults });
}

function inPlaceOf({ source, start, end }: XmlElement, body: string): string {
  return [source.text.slice(0, start), body, source.text.slice(end)].join('');
}

function doctypeOf(root: XmlElement | undefined): string {
  const prolog = root?.source.text.slice(0, root.start) ?? '';
  return prolog.includes('<!DOCTYPE') ? prolog.slice(prolog.indexOf('<!DOCTYPE')).trim() : '';
}
