import { Refusal } from './refusal.js';
import type { Visit } from './visit.js';

type Route = (visit: Visit) => Promise<Response>;

/**
 * By method and path, such as `GET /{id}/history`. What belongs to no task is under `/-/`, with a
 * second step that no task's route has, so that no id is taken away from tasks.
 */
export type Routes = Readonly<Record<string, Route>>;

interface Found {
  readonly route: Route;
  readonly id: string | undefined;
  readonly attachmentId: string | undefined;
}

export function findRoute(routes: Routes, request: Request, basePath: string): Found {
  const steps = stepsOf(request, basePath);
  let isKnown = false;
  for (const [key, route] of Object.entries(routes)) {
    const [method, ...pattern] = key.split(/ ?\//).filter(Boolean);
    if (pattern.length !== steps.length) continue;
    if (!pattern.every((step, at) => step.startsWith('{') || step === steps[at])) continue;
    const named = (name: string): string | undefined => steps[pattern.indexOf(`{${name}}`)];
    if (method === request.method)
      return { route, id: named('id'), attachmentId: named('attachmentId') };
    isKnown = true;
  }
  const path = steps.map((step, at) => (at === 0 && step !== '-' ? '{id}' : step)).join('/');
  throw new Refusal(isKnown ? 405 : 404, `There is no such route as ${request.method} /${path}.`);
}

function stepsOf(request: Request, basePath: string): string[] {
  const path = new URL(request.url).pathname.replace(/\/$/, '');
  if (!`${path}/`.startsWith(`${basePath}/`))
    throw new Refusal(404, `The task routes are under ${basePath}. Set basePath to move them.`);
  const steps = path.slice(basePath.length).split('/').slice(1);
  try {
    if (!steps.includes('')) return steps.map(decodeURIComponent);
  } catch {
    throw new Refusal(400, 'The path is not correctly escaped.');
  }
  throw new Refusal(404, 'The path has an empty step.');
}
