import type { SchemaOffer } from '../services/http/bodies.js';
import { DEFAULT_BASE_URL } from '../services/http/line.js';
import type { PreloadedTask } from '../services/http/preloaded.js';
import { acceptingCompiled } from '../services/http/schema-type.js';
import type { Task } from '../task/task.js';
import type { TaskHandler } from './task-handler.js';

interface PreloadOptions<Context> {
  /** As given to `createTaskHandler`. */
  readonly basePath?: string | undefined;
  /** Passed on to `authenticate`. */
  readonly context?: Context;
}

/** These are about the page's own body and answer. The others say who the user is. */
const OF_THE_PAGE = /^(?:accept-encoding|range|content-.*|if-.*)$/;

/**
 * A task and its schema for the user who asked for a page, so that a server can draw the fields.
 * Undefined if they cannot be had: the form then fetches them, and says why not.
 *
 * @example
 * <HumanTaskForm taskId={id} preloaded={await preloadTask(handler, request, id)} />
 */
export async function preloadTask<Context>(
  handler: TaskHandler<Context>,
  request: Request,
  taskId: string,
  { basePath = DEFAULT_BASE_URL, context }: PreloadOptions<Context> = {},
): Promise<PreloadedTask | undefined> {
  // A URL would take these for steps up and down its own path.
  if (/^\.{0,2}$/.test(taskId)) return undefined;
  const headers = new Headers([...request.headers].filter(([name]) => !OF_THE_PAGE.test(name)));
  headers.set('accept', acceptingCompiled(taskId));
  const handle = handler as (request: Request, context?: Context) => Promise<Response>;
  const get = async <Body>(path: string): Promise<Body | undefined> => {
    const url = new URL(`${basePath.replace(/\/+$/, '')}/${path}`, request.url);
    const response = await handle(new Request(url, { headers, signal: request.signal }), context);
    if (response.ok) return (await response.json()) as Body;
    const [, actual] = /The task routes are under (\S*)\. /.exec(await response.text()) ?? [];
    if (actual === undefined) return undefined;
    throw new TypeError(`preloadTask needs the handler's basePath: { basePath: '${actual}' }.`);
  };

  const answer = await get<Task & { compiledSchema?: SchemaOffer }>(encodeURIComponent(taskId));
  if (!answer?.compiledSchema) return undefined;
  const { compiledSchema: offer, ...task } = answer;
  const schema = offer.content ?? (await get<object>(`-/schemas/${offer.digest}`));
  return schema && { task, schema };
}
