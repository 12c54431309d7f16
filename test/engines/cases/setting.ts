import { openPayload } from 'human-task-form/core';
import { expect } from 'vitest';
import { withEngine } from '../with-engine.js';

export const { engine, connect, operator, start, url, auth } = await withEngine({
  historyLevels: ['none', 'activity', 'audit'],
});
export const [ann, bob, carol, eve] = ['ann', 'bob', 'carol', 'eve'].map(engine.as);
export const user = (id) => ({ id, kind: 'user' });
export const refusal = (code, message = '') => ({
  code,
  message: expect.stringContaining(message),
});
export const nextTask = async (task) => (await operator.openTasks(task.processInstanceId))[0];
export const setVariable = (task, name, variable) =>
  operator.call('PUT', `/process-instance/${task.processInstanceId}/variables/${name}`, variable);
export const variablesOf = ({ processInstanceId }) =>
  operator.text('GET', `/process-instance/${processInstanceId}/variables?deserializeValues=false`);
export const actionsIn = async (id) => (await carol.getHistory(id)).map(({ action }) => action);

/** A second server, whose requests pass through `intercept` on their way to the engine. */
export const behind = (intercept) =>
  connect({ fetch: (to, init) => intercept(`${init.method} ${to}`, () => fetch(to, init)) });

// Each reads the task first, as the form does.

export async function save(service, id, payload) {
  return service.saveTask(id, { version: (await service.getTask(id)).version, payload });
}

export async function complete(service, id, outcome, more = {}) {
  const { version, payload } = await service.getTask(id);
  return service.completeTask(id, { version, payload, outcome, ...more });
}

export async function act(service, id, action, more = {}) {
  return service.act(id, { action, version: (await service.getTask(id)).version, ...more });
}

export async function opened(service, id) {
  const task = await service.getTask(id);
  return openPayload(await service.getSchema(task), task.payload);
}

/** The task's payload with these values in it. */
export async function edited(service, id, values) {
  const payload = await opened(service, id);
  for (const [path, value] of Object.entries(values)) payload.setValue(path, value);
  return payload.toXml();
}

export const codesOf = ({ notices = [] }) => notices.map(({ code }) => code);
