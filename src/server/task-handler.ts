import { defineRules } from '../rules/define-rules.js';
import type { RuleSet, User } from '../rules/rule.js';
import { DEFAULT_BASE_URL } from '../services/http/line.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../services/shared/requests.js';
import type { TaskService } from '../task/task-service.js';
import { CompiledSchemas } from './compiled-schemas.js';
import { findRoute } from './find-route.js';
import { explain, Refusal } from './refusal.js';
import { json } from './responses.js';
import { ROUTES } from './routes.js';

type Maybe<T> = T | null | undefined;

export interface TaskHandlerOptions<Who extends User, Context> {
  /** Says who sent the request. With nobody, the answer is 401. */
  readonly authenticate: (request: Request, context: Context) => Maybe<Who> | Promise<Maybe<Who>>;
  /** The service that acts for this user. It is asked for on every request. */
  readonly service: (user: Who) => TaskService | Promise<TaskService>;
  /** The rules that the form is given. Those in a task's definition apply without this. */
  readonly rules?: RuleSet | readonly RuleSet[] | undefined;
  readonly strict?: boolean | undefined;
  /** Where the handler is mounted. The default is `/api/human-tasks`. */
  readonly basePath?: string | undefined;
  /** Other origins whose pages may write, such as `https://app.example.com`. */
  readonly trustedOrigins?: readonly string[] | undefined;
  /** Bytes in a JSON body. The default is 16 MB. */
  readonly maxBodySize?: number | undefined;
  /** Bytes in a file. The default is 10 MB, and a lower limit of the service wins. */
  readonly maxAttachmentSize?: number | undefined;
  /** Gets each failure whose cause is kept from the browser, a rule's too. The default is `console.error`. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

/** `context` is passed on to `authenticate`, for a framework that already knows the user. */
export type TaskHandler<Context = unknown> = (
  request: Request,
  ...context: unknown extends Context ? [context?: unknown] : [context: Context]
) => Promise<Response>;

const DEFAULT_BODY_SIZE = 16_000_000;

/**
 * Serves the routes that `<HumanTaskForm>` calls, and checks again all that the form checks.
 *
 * @example
 * const handler = createTaskHandler({
 *   authenticate: (request) => sessions.userOf(request),
 *   service: (user) => engine.as(user),
 * });
 */
export function createTaskHandler<Who extends User, Context = unknown>(
  options: TaskHandlerOptions<Who, Context>,
): TaskHandler<Context> {
  for (const name of ['authenticate', 'service'] as const) {
    if (typeof options?.[name] !== 'function')
      throw new TypeError(`createTaskHandler needs the function "${name}". There is no default.`);
  }
  const rules = [options.rules ?? []].flat().map(defineRules);
  const { strict, trustedOrigins = [], onError = (error) => console.error(error) } = options;
  const { maxBodySize = DEFAULT_BODY_SIZE, maxAttachmentSize = DEFAULT_ATTACHMENT_SIZE } = options;
  const basePath = (options.basePath ?? DEFAULT_BASE_URL).replace(/\/+$/, '');
  const schemas = new CompiledSchemas();

  // A log that is down must not take the answer, or the process, with it.
  const report = (error: unknown, request: Request): void => {
    new Promise((resolve) => resolve(onError(error, request))).catch((own: unknown) =>
      console.error(error, own),
    );
  };

  const handle = async (request: Request, context: Context): Promise<Response> => {
    const { route, id = '', attachmentId = '' } = findRoute(ROUTES, request, basePath);
    if (request.method !== 'GET' && isCrossSite(request, trustedOrigins))
      throw new Refusal(403, 'A page of another origin may not change tasks.');
    const who = await options.authenticate(request, context);
    if (typeof who?.id !== 'string' || !who.id) throw new Refusal(401, 'Sign in, then try again.');
    return route({
      ...{ request, schemas, maxBodySize, maxAttachmentSize, id, attachmentId },
      onError: (error) => report(error, request),
      service: await options.service(who),
      policy: { rules, strict, user: { id: who.id, roles: who.roles } },
    });
  };

  return async (request: Request, context?: unknown) => {
    try {
      return await handle(request, context as Context);
    } catch (error) {
      const { status, ...body } = explain(error);
      const isHidden = status >= 500 && !(error instanceof Refusal);
      if (isHidden && !request.signal.aborted) report(error, request);
      return json(body, status);
    }
  };
}

/** A request with neither header does not come from a browser, and so carries no borrowed cookie. */
function isCrossSite({ headers, url }: Request, trustedOrigins: readonly string[]): boolean {
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')];
  if (origin !== null && trustedOrigins.includes(origin)) return false;
  if (site !== null) return site !== 'same-origin' && site !== 'none';
  // The scheme is left out, as a proxy in front may have ended TLS.
  return (
    origin !== null &&
    origin.replace(/^https?:\/\//, '') !== (headers.get('host') ?? new URL(url).host)
  );
}
