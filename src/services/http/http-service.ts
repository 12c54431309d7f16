import type * as z from 'zod/mini';
import { Recent } from '../shared/recent.js';
import { SchemaCache, SCHEMAS_KEPT } from '../shared/schema-cache.js';
import { TaskError } from '../../task/task-error.js';
import type { FullTaskService, ReadOptions, WriteOptions } from '../../task/task-service.js';
import { SYSTEM_ACTIONS, type Task } from '../../task/task.js';
import { loadSchema } from '../../xsd/load-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { readJson, readOther } from './answers.js';
import * as bodies from './bodies.js';
import { send, type Answer, type Call, type HttpTaskServiceOptions } from './transport.js';

export const DEFAULT_BASE_URL = '/api/human-tasks';
/** On a write, the percent-encoded id of the user for whom the task was read. */
export const READER_HEADER = 'human-task-reader';
const TASKS_REMEMBERED = 100;
/** Less than this is the time that an answer takes, and the handler allows for it. */
const LEAST_SKEW = 30_000;

/**
 * The `TaskService` over the routes that `createTaskHandler` serves. Make one for each login, since
 * a form keeps its task for as long as its service is the same object.
 *
 * @example
 * const service = createHttpTaskService({
 *   headers: async () => ({ authorization: `Bearer ${await token()}` }),
 * });
 */
export function createHttpTaskService(options: HttpTaskServiceOptions = {}): FullTaskService {
  const base = (options.baseUrl ?? DEFAULT_BASE_URL).replace(/\/+$/, '');
  const urlOf = (steps: readonly string[], query: object = {}): string => {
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
  const exchange = async (
    steps: readonly string[],
    call: Call,
    query?: object,
  ): Promise<Answer> => {
    const reader = call.user ?? (call.method && readers.get(steps[0] ?? ''));
    const named = reader && { [READER_HEADER]: encodeURIComponent(reader) };
    const headers = { ...call.headers, ...named };
    const answer = await send(urlOf(steps, query), { ...call, headers }, options);
    const ahead = answer.date - Date.now();
    if (!Number.isNaN(ahead)) skew = Math.abs(ahead) > LEAST_SKEW ? ahead : 0;
    return answer;
  };
  const json = async <T>(
    steps: readonly string[],
    body: z.ZodMiniType<T>,
    call: Call = {},
    query?: object,
  ): Promise<T> => {
    const headers = { accept: 'application/json', ...call.headers };
    return readJson(urlOf(steps, query), await exchange(steps, { ...call, headers }, query), body);
  };
  const other = async (steps: readonly string[], call: Call = {}, query?: object): Promise<Blob> =>
    readOther(urlOf(steps), await exchange(steps, call, query));

  const schemas = new SchemaCache();
  /** The last schema that came from each location, so that the next task need not fetch it. */
  const latest = new Recent<{ readonly etag: string; readonly schema: Schema }>(SCHEMAS_KEPT);
  const getSchema = async ({ id, definition }: Task, call?: ReadOptions): Promise<Schema> => {
    const [url, key] = [urlOf([id, 'schema']), JSON.stringify(definition.schema)];
    const known = latest.get(key);
    const headers = { accept: 'application/json', ...(known && { 'if-none-match': known.etag }) };
    const answer = await send(url, { ...call, headers }, options);
    if (known && answer.status === 304) return known.schema;
    const { files } = await readJson(url, answer, bodies.schemaBody);
    const texts = new Map(files.map(({ location, text }) => [location, text]));
    const read = (location: string): Promise<string> => {
      const text = texts.get(location);
      return text === undefined
        ? Promise.reject(new Error('the server did not send it'))
        : Promise.resolve(text);
    };
    // Two revisions of a process use the same locations, so only the text identifies a schema.
    const schema = await schemas.get(key + JSON.stringify(files), () =>
      loadSchema(definition.schema, { read }),
    );
    if (answer.etag) latest.set(key, { etag: answer.etag, schema });
    return schema;
  };

  return {
    getSchema,
    serverTime: () => Date.now() + skew,
    systemActions: SYSTEM_ACTIONS,
    listTasks: (query, call) => json([], bodies.pageBody, call, query),
    async getTask(id, call) {
      const task = await json([id], bodies.taskBody, call);
      if (task.user) readers.set(id, task.user.id);
      return task;
    },
    async getInitialPayload({ id, user }, call) {
      const steps = [id, 'initial-payload'];
      const headers = { accept: 'application/json' };
      const answer = await exchange(steps, { ...call, headers, user: user?.id });
      // A server need not have this route.
      if ([404, 405, 501].includes(answer.status)) return undefined;
      return (await readJson(urlOf(steps), answer, bodies.initialPayloadBody)).payload;
    },
    saveTask: (id, request, call) =>
      json([id, 'payload'], bodies.taskBody, posting(request, call, 'PUT')),
    completeTask: (id, request, call) =>
      json([id, 'complete'], bodies.taskBody, posting(request, call)),
    act: (id, request, call) => json([id, 'actions'], bodies.taskBody, posting(request, call)),
    searchParties: (id, query, call) => json([id, 'parties'], bodies.partiesBody, call, { query }),
    getHistory: (id, call) => json([id, 'history'], bodies.historyBody, call),
    getComments: (id, call) => json([id, 'comments'], bodies.commentsBody, call),
    addComment: async (id, request, call) =>
      void (await other([id, 'comments'], posting(request, call))),
    getAttachments: (id, call) => json([id, 'attachments'], bodies.attachmentsBody, call),
    getAttachmentContent: (id, fileId, call) => other([id, 'attachments', fileId], call),
    removeAttachment: async (id, fileId, call) =>
      void (await other([id, 'attachments', fileId], { method: 'DELETE', user: call?.user })),
    downloadFile: (id, file, call) => other([id, 'files'], call, file),
    async uploadFile(id, { content: body, ...about }, call) {
      const headers = { 'content-type': 'application/octet-stream' };
      const query = { ...about, type: body.type || undefined };
      const upload: Call = { ...call, method: 'POST', headers, body };
      return (await json([id, 'files'], bodies.uploadBody, upload, query)).value;
    },
    async addAttachment(id, request, call) {
      if ('url' in request) {
        await other([id, 'links'], { signal: call?.signal, ...posting(request, call) });
        return;
      }
      const { content: body, ...about } = request;
      const headers = { 'content-type': 'application/octet-stream' };
      const query = { ...about, type: body.type || undefined };
      await other([id, 'attachments'], { ...call, method: 'POST', headers, body }, query);
    },
  };
}

function posting(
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
