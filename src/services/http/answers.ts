import type * as z from 'zod/mini';
import { TaskError, type TaskErrorCode } from '../../task/task-error.js';
import { TooLargeError } from '../shared/too-large.js';
import { errorBody } from './bodies.js';
import type { Answer } from './transport.js';

const CODES: Readonly<Record<number, TaskErrorCode>> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not-found',
  408: 'network',
  409: 'conflict',
  429: 'network',
  502: 'network',
  503: 'network',
  504: 'network',
};

/** What a proxy means by a status. It sends a page with it, and no message. */
const MEANINGS: Readonly<Record<number, string>> = {
  404: 'Either there is no such task, or no task handler answers at that address.',
  414: 'The address is too long for the server.',
  429: 'The server has had too many requests. Wait a moment.',
  431: 'The cookies or other headers are too large for the server.',
};

/** The handler's words for a path outside its `basePath`, and Fastify's and Nest's for an unknown one. */
const WRONG_ROUTE = /^(?:The task routes are under |Route [A-Z]+:|Cannot [A-Z]+ \/)/;

/** Throws the `TaskError` that a status stands for. */
async function checkStatus(url: string, { status, content }: Answer): Promise<void> {
  if (status >= 200 && status < 300) return;
  const code = CODES[status] ?? (status < 500 ? 'invalid' : 'server');
  const text = await content.text();
  const body = errorBody.safeParse(parseJson(text)).data;
  if (status === 404 && isWrongAddress(text, body?.message)) {
    const advice =
      body?.message ?? "Set the HTTP service's baseUrl to where the handler is mounted.";
    throw new TaskError('server', `No task handler answers at ${url.split('?')[0]}. ${advice}`);
  }
  if (status === 413) {
    const what = /\/(?:attachments|files)(?:\?|$)/.test(url) ? 'The file' : 'What was sent';
    throw new TooLargeError(`${what} is too large for the server. ${body?.message ?? ''}`.trim());
  }
  const message = body?.message ?? MEANINGS[status] ?? `${url} answered ${status}.`;
  throw new TaskError(code, message, { faults: body?.faults });
}

/** A framework's own 404 is a page or a line of text. A server that lacks a task sends JSON, or nothing. */
function isWrongAddress(text: string, message = ''): boolean {
  return (text.trim() !== '' && parseJson(text) === undefined) || WRONG_ROUTE.test(message);
}

export async function readJson<T>(url: string, answer: Answer, body: z.ZodMiniType<T>): Promise<T> {
  await checkStatus(url, answer);
  const text = await answer.content.text();
  const parsed = body.safeParse(parseJson(text));
  if (parsed.success) return parsed.data;
  if (/^\s*</.test(text)) throw loginPage(url);
  const where = parsed.error.issues[0]?.path.join('.');
  const what = `something that is not the expected JSON${where ? ` (at "${where}")` : ''}`;
  throw new TaskError('server', `${url} answered with ${what}.`);
}

/** A gateway that redirects to its login page ends in a 200, which must not pass for success. */
export async function readOther(url: string, answer: Answer): Promise<Blob> {
  await checkStatus(url, answer);
  if (answer.content.type.startsWith('text/html')) throw loginPage(url);
  return answer.content;
}

function loginPage(url: string): TaskError {
  return new TaskError(
    'server',
    `${url} answered with a page. Perhaps it is a login page, or no task handler answers there.`,
  );
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
