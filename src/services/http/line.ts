import type * as z from 'zod/mini';
import { TaskError } from '../../task/task-error.js';
import type { WriteOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { Recent } from '../shared/recent.js';
import { readJson, readOther } from './answers.js';
import { send, type Answer, type Call, type HttpTaskServiceOptions } from './transport.js';

export const DEFAULT_BASE_URL = '/api/human-tasks';
/** On a write, the percent-encoded id of the user for whom the task was read. */
export const READER_HEADER = 'human-task-reader';
const TASKS_REMEMBERED = 100;
/** Less than this is the time that an answer takes, and the handler allows for it. */
const LEAST_SKEW = 30_000;

export type Steps = readonly string[];

/** The way to one handler, for one login. */
export interface Line {
  readonly urlOf: (steps: Steps, query?: object) => string;
  readonly exchange: (steps: Steps, call: Call, query?: object) => Promise<Answer>;
  readonly json: <T>(
    steps: Steps,
    body: z.ZodMiniType<T>,
    call?: Call,
    query?: object,
  ) => Promise<T>;
  /** As `json`, for a route that a server need not have. Undefined if it lacks it. */
  readonly jsonIfServed: <T>(
    steps: Steps,
    body: z.ZodMiniType<T>,
    call?: Call,
    query?: object,
  ) => Promise<T | undefined>;
  readonly other: (steps: Steps, call?: Call, query?: object) => Promise<Blob>;
  readonly noteReader: (id: string, task: Task) => void;
  readonly serverTime: () => number;
}

export function openLine(options: HttpTaskServiceOptions): Line {
  const base = (options.baseUrl ?? DEFAULT_BASE_URL).replace(/\/+$/, '');
  const urlOf = (steps: Steps, query: object = {}): string => {
    // A URL would take these for steps up and down its own path, however they are escaped.
    const odd = steps.find((step) => /^\.{0,2}$/.test(step));
    if (odd !== undefined) throw new TaskError('not-found', `"${odd}" is not an id.`);
    const given = Object.entries(query).filter(([, value]) => value !== undefined);
    const search = new URLSearchParams(given).toString();
    return [base, ...steps.map(encodeURIComponent)].join('/') + (search && `?${search}`);
  };
  // A cookie can change under an open page, and one person's input must not go out as another's.
  // A write that does not say whose it is counts as that of the task's last reader.
  const readers = new Recent<string>(TASKS_REMEMBERED);
  let skew = 0;
  const exchange = async (steps: Steps, call: Call, query?: object): Promise<Answer> => {
    const reader = call.user ?? (call.method && readers.get(steps[0] ?? ''));
    const named = reader && { [READER_HEADER]: encodeURIComponent(reader) };
    const headers = { ...call.headers, ...named };
    const answer = await send(urlOf(steps, query), { ...call, headers }, options);
    const ahead = answer.date - Date.now();
    if (!Number.isNaN(ahead) && !call.isCached) skew = Math.abs(ahead) > LEAST_SKEW ? ahead : 0;
    return answer;
  };
  const askJson = (steps: Steps, call: Call = {}, query?: object): Promise<Answer> =>
    exchange(steps, { ...call, headers: { accept: 'application/json', ...call.headers } }, query);

  return {
    urlOf,
    exchange,
    json: async (steps, body, call, query) =>
      readJson(urlOf(steps, query), await askJson(steps, call, query), body),
    async jsonIfServed(steps, body, call, query) {
      const answer = await askJson(steps, call, query);
      if ([404, 405, 501].includes(answer.status)) return undefined;
      return readJson(urlOf(steps, query), answer, body);
    },
    other: async (steps, call = {}, query) =>
      readOther(urlOf(steps), await exchange(steps, call, query)),
    noteReader(id, { user }) {
      if (user) readers.set(id, user.id);
    },
    serverTime: () => Date.now() + skew,
  };
}

export function posting(
  request: object,
  call: WriteOptions | undefined,
  method: 'POST' | 'PUT' = 'POST',
): Call {
  return {
    method,
    user: call?.user,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  };
}
