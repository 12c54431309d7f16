import { applyRules, createHttpTaskService, openPayload } from 'human-task-form/core';
import { createTaskHandler } from 'human-task-form/server';
import { sampleValue } from '../support/sample-value.js';

/** The service that ann's page has, through a handler over this engine. */
export function pageOver(engine) {
  const handler = createTaskHandler({ authenticate: () => ({ id: 'ann' }), service: engine.as });
  return createHttpTaskService({
    baseUrl: 'http://localhost/api/human-tasks',
    fetch: (to, init) => handler(new Request(to, init)),
  });
}

/** The task's payload under its rules, as the page has it. */
export async function openForm(page, task, getSchema = page.getSchema) {
  const { readOnly } = task.definition;
  const payload = openPayload(await getSchema(task), task.payload, { readOnly });
  applyRules(payload, { task });
  return payload;
}

/** Gives each field that a person could fill in a new value, and returns these by path. */
export async function fillIn(page, task, payload) {
  const entered = {};
  const fill = async (item) => {
    const { path, kind } = item;
    if (item.readOnly || item.hidden || !item.visible) return;
    if (kind === 'repeat') payload.add(path);
    if (kind !== 'value') {
      for (const child of item.children) await fill(child);
      return;
    }
    const file = { path, name: 'sample.txt', content: new Blob(['sample']) };
    const isFile = item.widget === 'stored file';
    entered[path] = isFile
      ? await page.uploadFile(task.id, file)
      : (item.options?.at(-1) ?? sampleValue(item));
    payload.setValue(path, entered[path]);
  };
  for (const item of payload.items) await fill(item);
  return entered;
}
