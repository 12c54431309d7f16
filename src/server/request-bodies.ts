import * as z from 'zod/mini';
import { LEAST_OFFSET, MOST_OFFSET } from '../rules/clock.js';
import { parseJson } from '../services/http/answers.js';
import { optional, party, text, version } from '../services/http/bodies.js';
import { LONGEST_SEARCH } from '../services/shared/requests.js';
import { SCOPES } from '../task/records.js';
import { TASK_SORTS, TASK_VIEWS } from '../task/task-service.js';
import { SYSTEM_ACTIONS, TASK_STATES } from '../task/task.js';
import { readUpTo } from '../services/shared/read-up-to.js';
import { Refusal } from './refusal.js';

const short = (most: number): z.ZodMiniString<string> => z.string().check(z.maxLength(most));
const whole = (least: number, most: number): z.ZodMiniType<number | undefined> =>
  z.optional(z.coerce.number().check(z.multipleOf(1), z.minimum(least), z.maximum(most)));
const requestId = optional(short(100));
const comment = short(100_000);
const parties = optional(z.array(party).check(z.maxLength(100)));
const scope = optional(z.enum(SCOPES));

export const saveRequest = z.object({
  payload: z.string(),
  version,
  utcOffset: optional(
    z.number().check(z.multipleOf(1), z.minimum(LEAST_OFFSET), z.maximum(MOST_OFFSET)),
  ),
});
export const completeRequest = z.extend(saveRequest, {
  outcome: z.string(),
  comment: optional(comment),
  scope,
  password: optional(short(1_000)),
  routeTo: parties,
});
export const priorityRequest = z.object({ priority: z.number(), version });
export const actionRequest = z.object({
  action: z.enum(SYSTEM_ACTIONS),
  version,
  to: parties,
  duration: optional(short(40)),
  reapproval: optional(z.boolean()),
  comment: optional(comment),
  scope,
});
export const commentRequest = z.object({ text: comment, requestId, scope });
export const linkRequest = z.object({ name: z.string(), url: short(4_000), requestId, scope });

export const fileQuery = z.object({
  name: z.string(),
  type: optional(short(255)),
  requestId,
  scope,
});
export const downloadQuery = z.object({ path: z.string(), value: z.string() });
export const uploadQuery = z.object({
  path: z.string(),
  name: z.string(),
  type: optional(short(255)),
});
export const partyQuery = z.object({ query: text, action: z.optional(z.enum(SYSTEM_ACTIONS)) });
export const versionQuery = z.object({ version: short(200) });
export const listQuery = z.object({
  assignment: z.optional(z.enum(['mine', 'group'])),
  view: z.optional(z.enum(TASK_VIEWS)),
  state: z.optional(z.enum(TASK_STATES)),
  open: z.optional(z.stringbool()),
  process: z.optional(short(1_000)),
  dueBefore: z.optional(z.iso.datetime({ offset: true })),
  search: z.optional(short(LONGEST_SEARCH)),
  sort: z.optional(z.enum(TASK_SORTS)),
  descending: z.optional(z.stringbool()),
  offset: whole(0, 1_000_000),
  limit: whole(1, 100),
});

export function queryOf<T>(request: Request, shape: z.ZodMiniType<T>): T {
  return checked(shape, Object.fromEntries(new URL(request.url).searchParams), 'query');
}

export async function jsonOf<T>(
  request: Request,
  shape: z.ZodMiniType<T>,
  limit: number,
): Promise<T> {
  const body = await bytesOf(request, 'application/json', limit);
  return checked(shape, parseJson(await body.text()), 'body');
}

/** A form on another site can send neither of our two types, so they also stand against forgery. */
export async function bytesOf(request: Request, type: string, limit: number): Promise<Blob> {
  if (request.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() !== type)
    throw new Refusal(415, `The body must be ${type}.`);
  const tooLarge = new Refusal(413, `The body is larger than the limit of ${limit} bytes.`);
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge;
  const body = await readUpTo(request.body, limit).catch(() => {
    throw new Refusal(400, 'The body was cut off.');
  });
  if (body) return body;
  throw tooLarge;
}

function checked<T>(shape: z.ZodMiniType<T>, value: unknown, what: string): T {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const where = issue?.path.join('.');
  if (issue?.code === 'too_big' && issue.origin === 'string')
    throw new Refusal(400, `The ${where} is longer than the limit of ${issue.maximum} characters.`);
  throw new Refusal(400, `The ${what} is not as expected${where ? ` at "${where}"` : ''}.`);
}
