import { createHttpTaskService, TaskError } from 'human-task-form/core';
import { createTaskHandler } from 'human-task-form/server';
import { vi } from 'vitest';

/** One service object whose user is whoever `cookie.user` names, as a host might write it. */
export function ownService(engine, cookie) {
  return new Proxy({}, { get: (_, name) => engine.as(cookie.user)[name] });
}

/** The HTTP service, in front of a handler whose user is whoever `cookie.user` names. */
export function httpService(engine, cookie) {
  const handler = createTaskHandler({
    authenticate: () => ({ id: cookie.user }),
    service: ({ id }) => engine.as(id),
  });
  return createHttpTaskService({
    baseUrl: 'https://app.test/api/human-tasks',
    fetch: async (url, { method, headers, body }) => {
      const bytes = body instanceof Blob ? new Uint8Array(await body.arrayBuffer()) : body;
      return handler(new Request(url, { method, headers, body: bytes }));
    },
  });
}

const down = () => Promise.reject(new TaskError('network', 'Down.'));

/** The next call of this method does not reach the engine. */
export function loseRequest(service, method) {
  vi.spyOn(service, method).mockImplementationOnce(down);
}

/** The next call of this method is carried out, and its answer does not come back. */
export function loseAnswer(service, method) {
  const real = service[method];
  vi.spyOn(service, method).mockImplementationOnce((...call) => real(...call).then(down));
}

export function deferred() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}
