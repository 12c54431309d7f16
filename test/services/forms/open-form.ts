import { applyRules, loadSchema, openPayload } from 'human-task-form/core';
import { expect } from 'vitest';
import { readModel } from '../../../src/services/operaton/forms/model.js';
import { readForm } from '../../../src/services/operaton/forms/read-form.js';
import { translateForm } from '../../../src/services/operaton/forms/translate.js';
import { defaultLimits as limits } from '../../../src/xml/limits.js';

export const typed = (type, value, valueInfo?) => ({
  type,
  value,
  ...(valueInfo && { valueInfo }),
});
export const json = (value) => typed('Json', JSON.stringify(value));

/** A translated form, opened as the page opens it. */
export async function openForm(source, variables = {}, without?) {
  const form = translateForm(source, new Map(Object.entries(variables)), { limits, without });
  const schema = await loadSchema('form.xsd', { read: async () => form.schema });
  const payload = openPayload(schema, form.payload, { readOnly: form.readOnly });
  const applied = applyRules(payload, { rules: form.rules });
  expect(applied.problems).toEqual([]);
  const all = (items) => items.flatMap((each) => [each, ...all(each.children)]);
  return {
    form,
    schema,
    payload,
    notices: form.notices.map(({ text }) => text),
    items: () => all(payload.items),
    item: (path) => all(payload.items).find((each) => each.path === path),
    set: (values) => Object.entries(values).forEach(([path, text]) => payload.setValue(path, text)),
    errors: async () => (await applied.check('COMPLETE')).errors.map(({ path }) => path),
    changes: () => form.changes(payload.toXml(), schema),
    submission: () => form.submission(payload.toXml(), schema),
  };
}

export const bpmn = (content) => `<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:c="http://camunda.org/schema/1.0/bpmn">
  <process id="p">${content}</process>
</definitions>`;

export const sourceOf = (content) => readModel(bpmn(content), 'a.bpmn', limits)[0].source;

export const read = (content, name = 'a.form') =>
  readForm(name.endsWith('.html') ? 'html' : 'camunda-form', content, name, limits);

/** A translated form as a task of the memory service, with the file that it reads. */
export function taskFor(form) {
  const { rules, labels, readOnly, example, payload } = form;
  const definition = { name: 'Review', outcomes: ['COMPLETE'], schema: 'form.xsd' };
  const task = { id: '1', title: 'Review', assignee: 'ann', payload };
  return {
    files: { 'form.xsd': form.schema },
    task: { ...task, definition: { ...definition, rules, labels, readOnly, example } },
  };
}
