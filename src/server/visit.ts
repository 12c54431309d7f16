import { clockFor } from '../rules/clock.js';
import type { User } from '../rules/rule.js';
import { taskBody } from '../services/http/bodies.js';
import { READER_HEADER } from '../services/http/line.js';
import { COMPILED_TYPE } from '../services/http/schema-type.js';
import { basedOn } from '../services/shared/basis.js';
import type { Policy } from '../task-payload/open-task.js';
import { requestFor } from '../task-payload/stored-payload.js';
import { withheldFrom } from '../task-payload/withheld.js';
import type { SaveRequest, TaskService } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import type { CompiledSchemas, Packing } from './compiled-schemas.js';
import { Refusal } from './refusal.js';
import { json } from './responses.js';
import { judgeWrite } from './verdict/judge-write.js';

const FIRST_LANGUAGE = /^[a-z]{2,3}(?:-[a-z\d]{2,8}){0,3}(?=$|[\s,;])/i;
/** Milliseconds. */
const SCHEMA_PATIENCE = 3_000;

/** One request of a known user. */
export interface Visit {
  readonly request: Request;
  readonly service: TaskService;
  readonly policy: Policy & { readonly user: User };
  readonly schemas: CompiledSchemas;
  readonly maxBodySize: number;
  readonly maxAttachmentSize: number;
  readonly id: string;
  readonly attachmentId: string;
  readonly onError: (error: unknown) => void;
}

export function able<K extends keyof TaskService>(
  service: TaskService,
  name: K,
): Pick<Required<TaskService>, K> {
  if (service[name]) return service as Required<TaskService>;
  throw new Refusal(501, `The task service has no "${name}".`);
}

export async function taskOf(visit: Visit): Promise<Task> {
  const { signal, headers } = visit.request;
  const locale = FIRST_LANGUAGE.exec(headers.get('accept-language') ?? '')?.[0];
  const task = completed(visit, await visit.service.getTask(visit.id, { signal, locale }));
  const reader = headers.get(READER_HEADER);
  if (reader === null || reader === encodeURIComponent(task.user?.id ?? '')) return task;
  throw new Refusal(401, 'Someone else has signed in since this task was opened. Sign in again.');
}

/** The rules see the roles that the engine knows and those that the login does. */
function completed(visit: Visit, task: Task): Task {
  const { id, roles = [] } = visit.policy.user;
  const user = {
    id: task.user?.id ?? id,
    roles: [...new Set([...(task.user?.roles ?? []), ...roles])],
  };
  return { ...task, user, maxAttachmentSize: sizeLimit(visit, task) };
}

export function sizeLimit({ maxAttachmentSize }: Visit, task: Task): number {
  return Math.min(maxAttachmentSize, task.maxAttachmentSize ?? Infinity);
}

export async function taskAnswer(visit: Visit, task: Task): Promise<Response> {
  const seen = await seenOf(visit, task);
  if (!visit.request.headers.get('accept')?.includes(COMPILED_TYPE)) return json(seen);
  return json({ ...seen, compiledSchema: (await packingInTime(visit, task))?.offer });
}

/** A task whose schema is slow or cannot be had is still shown. Its page then asks for the files. */
function packingInTime(visit: Visit, task: Task): Promise<Packing | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), SCHEMA_PATIENCE);
    void packingOf(visit, task)
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
}

/** Parsing drops whatever else a service keeps on its tasks. */
async function seenOf(visit: Visit, task: Task): Promise<Task> {
  const seen = await withheldFrom(task, () => visit.service.getSchema(task));
  return taskBody.parse(completed(visit, seen));
}

export async function packingOf(
  { service, schemas }: Visit,
  task: Task,
): Promise<Packing | undefined> {
  return schemas.pack(await service.getSchema(task), task.definition);
}

export async function initialPayloadOf(visit: Visit, task: Task): Promise<string | undefined> {
  const payload = await visit.service.getInitialPayload?.(task, { signal: visit.request.signal });
  return earlierPayload(visit, task, payload);
}

/** What the user may not read now, they may not read of an earlier payload either. */
export async function earlierPayload(
  { service }: Visit,
  task: Task,
  payload: string | undefined,
): Promise<string | undefined> {
  if (!payload) return payload;
  return (await withheldFrom({ ...task, payload }, () => service.getSchema(task))).payload;
}

/** The request to pass on to the service, with the payload that is to be stored. */
export async function judged<Write extends SaveRequest & { readonly outcome?: string }>(
  visit: Visit,
  task: Task,
  write: Write,
): Promise<Write> {
  const { service, onError } = visit;
  const schema = await service.getSchema(task);
  const initialPayload = await initialPayloadOf(visit, task);
  const { payload, outcome, utcOffset } = write;
  const policy = { ...visit.policy, clock: clockFor(utcOffset) };
  const whole = await judgeWrite({
    task,
    schema,
    policy,
    payload,
    outcome,
    initialPayload,
    onError,
  });
  return basedOn(task, await requestFor(task, schema, write, whole));
}
