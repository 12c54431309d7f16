import type * as z from 'zod/mini';
import { SchemaCache } from '../../task/schema-cache.js';
import { TaskError, type TaskErrorCode } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';
import { loadSchema } from '../../xsd/load-schema.js';
import { errorBody, schemaBody, taskBody } from './bodies.js';

const TIMEOUT_MS = 60_000;

const CODES: Readonly<Record<number, TaskErrorCode>> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not-found',
  409: 'conflict',
  502: 'network',
  503: 'network',
  504: 'network',
};

/** The `TaskService` over the JSON routes in docs/tasks.md. */
export function createHttpTaskService(baseUrl: string): TaskService {
  const schemas = new SchemaCache();
  const url = (id: string, rest = ''): string => `${baseUrl}/${encodeURIComponent(id)}${rest}`;
  return {
    getTask: (id, options) => exchange(url(id), taskBody, { signal: options?.signal ?? null }),
    async getSchema({ id, definition }, options) {
      const { files } = await exchange(url(id, '/schema'), schemaBody, {
        signal: options?.signal ?? null,
      });
      const texts = new Map(files.map(({ location, text }) => [location, text]));
      const read = (location: string): Promise<string> => {
        const text = texts.get(location);
        return text === undefined
          ? Promise.reject(new Error('the server did not send it'))
          : Promise.resolve(text);
      };
      // Two revisions of a process use the same locations, so only the text identifies a schema.
      return schemas.get(JSON.stringify([definition.schema, files]), () =>
        loadSchema(definition.schema, { read }),
      );
    },
    saveTask: (id, request) =>
      exchange(url(id, '/payload'), taskBody, { method: 'PUT', body: JSON.stringify(request) }),
    completeTask: (id, request) =>
      exchange(url(id, '/complete'), taskBody, { method: 'POST', body: JSON.stringify(request) }),
  };
}

async function exchange<T>(url: string, body: z.ZodMiniType<T>, init: RequestInit): Promise<T> {
  const { status, ok, text } = await send(url, init);
  const json = parseJson(text);
  if (!ok) {
    const code = CODES[status] ?? (status < 500 ? 'invalid' : 'server');
    const { message = `${url} answered ${status}.`, faults } = errorBody.safeParse(json).data ?? {};
    throw new TaskError(code, message, { faults });
  }
  const parsed = body.safeParse(json);
  if (parsed.success) return parsed.data;
  const where = parsed.error.issues[0]?.path.join('.');
  const what = /^\s*</.test(text)
    ? 'a page, perhaps a login page, where JSON was expected'
    : `something that is not the expected JSON${where ? ` (at "${where}")` : ''}`;
  throw new TaskError('server', `${url} answered with ${what}.`);
}

async function send(
  url: string,
  init: RequestInit,
): Promise<{ status: number; ok: boolean; text: string }> {
  const stop = new AbortController();
  const abort = (): void => {
    stop.abort();
  };
  const timer = setTimeout(abort, TIMEOUT_MS);
  init.signal?.addEventListener('abort', abort);
  const headers = {
    accept: 'application/json',
    ...(init.body && { 'content-type': 'application/json' }),
  };
  try {
    const response = await fetch(url, { ...init, headers, signal: stop.signal });
    return { status: response.status, ok: response.ok, text: await response.text() };
  } catch (cause) {
    throw new TaskError('network', `There was no answer from ${url}.`, { cause });
  } finally {
    clearTimeout(timer);
    init.signal?.removeEventListener('abort', abort);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
