import { shared } from '../../copies/shared.js';
import type { Task } from '../../task/task.js';

const bases = shared('bases', new WeakMap<object, Task>());

/** Tells a service which reading the handler has just checked a write against, to spare it another. */
export function basedOn<Request extends object>(task: Task, request: Request): Request {
  bases.set(request, task);
  return request;
}

export function basisOf(request: object): Task | undefined {
  return bases.get(request);
}
