import { pause } from '../../shared/pause.js';
import * as z from 'zod/mini';
import { TaskError } from '../../../task/task-error.js';
import { containing } from '../api/directory.js';
import { route, type EngineClient } from '../api/engine-client.js';
import { faultIn } from '../api/refusal.js';
import { createdShape } from '../api/shapes.js';
import { recordName } from '../records/journal.js';

// Nothing shows of a process until its start is committed, which takes as long as its first steps
// do. So a start is first announced. It is announced as a filter of the account's own, because that
// is what an account can write outside any process without leaving a task or a deployment behind.

export interface Reservation {
  /** For a start that has happened, or that certainly has not. */
  readonly release: () => Promise<void>;
  /** For a start whose answer was lost with this error, and that the engine may still be at. */
  readonly abandon: (error: TaskError) => Promise<void>;
}

const PREFIX = recordName('starting', '');
/** In milliseconds, as is the usual limit of an application server's transactions. */
const LONGEST_START = 300_000;
/** After a connection broke, the request has most often never arrived, or is done. */
const AFTER_A_BREAK = 5_000;
const LONGEST_WAIT = 10_000;
const LONGEST_PAUSE = 1_500;

const filtersShape = z.array(
  z.object({ id: z.string(), name: z.string(), properties: z.optional(z.unknown()) }),
);
const termShape = z.object({ version: z.literal(1), until: z.number() });

/**
 * Waits until no other server is starting this request, or `findEarlier` finds that one has. Each
 * announces itself and then looks: of two that come together, at least one sees the other.
 */
export async function reserve<T>(
  client: EngineClient,
  mark: string,
  findEarlier: () => Promise<T | undefined>,
): Promise<Reservation | { readonly earlier: T }> {
  const deadline = Date.now() + LONGEST_WAIT;
  do {
    const { id, ...reservation } = await announce(client, mark);
    let isKept = false;
    try {
      const isAlone = (await holdersOf(client, mark)).every((holder) => holder === id);
      // Only now, since whoever has just let go has started the process before that.
      const earlier = await findEarlier();
      if (earlier !== undefined) return { earlier };
      isKept = isAlone;
      if (isKept) return reservation;
    } finally {
      if (!isKept) await reservation.release();
    }
    await pause(Math.random() * LONGEST_PAUSE);
  } while (Date.now() < deadline);
  throw new TaskError('network', 'The process engine may still be starting this request.');
}

async function announce(client: EngineClient, mark: string): Promise<Reservation & { id: string }> {
  const filter = (lasting: number): object => ({
    ...{ resourceType: 'Task', name: PREFIX + mark, owner: client.account },
    query: { taskDefinitionKey: PREFIX },
    properties: { version: 1, until: Date.now() + lasting },
  });
  const { id } = await client.post('/filter/create', filter(LONGEST_START), createdShape);
  return {
    id,
    release: () => remove(client, id),
    async abandon(error) {
      if (isTimeOut(error)) return;
      await client.send('PUT', route`/filter/${id}`, filter(AFTER_A_BREAK)).catch(() => undefined);
    },
  };
}

/** It also clears away what any start has left behind. */
async function holdersOf(client: EngineClient, mark: string): Promise<string[]> {
  const all = await client.list(
    route`/filter?nameLike=${containing(PREFIX)}`,
    undefined,
    filtersShape,
  );
  const ours = all.flatMap(({ id, name, properties }) => {
    const { until } = termShape.safeParse(properties).data ?? {};
    return until === undefined ? [] : { id, name, isOver: until < Date.now() };
  });
  await Promise.all(ours.filter(({ isOver }) => isOver).map(({ id }) => remove(client, id)));
  return ours.filter(({ name, isOver }) => name === PREFIX + mark && !isOver).map(({ id }) => id);
}

/** One that cannot be removed runs out by itself. */
async function remove(client: EngineClient, id: string): Promise<void> {
  await client.send('DELETE', route`/filter/${id}`).catch(() => undefined);
}

function isTimeOut(error: TaskError): boolean {
  const { cause } = error;
  return (
    faultIn(error)?.status === 504 || (cause instanceof Error && cause.name === 'TimeoutError')
  );
}
