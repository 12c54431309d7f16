import { createMemoryTaskService } from 'human-task-form/memory';
import { expect, test } from 'vitest';
import { serve } from '../../server/serve.js';
import { json, openForm, read, taskFor, typed } from './open-form.js';
import { SAMPLES, sampleText } from './samples.js';

function statusOf(form, xml) {
  const { files, task } = taskFor(form);
  const memory = createMemoryTaskService({
    user: 'ann',
    read: async (name) => files[name],
    tasks: [task],
  });
  return serve(memory)
    .complete(xml, 'COMPLETE')
    .then(({ status }) => status);
}

async function filled(name) {
  const opened = await openForm(read(sampleText(name), name), SAMPLES[name].variables);
  opened.set(SAMPLES[name].entries);
  return opened;
}

test.each(Object.keys(SAMPLES))('the handler takes %s as the form fills it in', async (name) => {
  const { form, payload } = await filled(name);
  expect(await statusOf(form, payload.toXml())).toBe(200);
});

test.each([
  ['inputs.form', 'T-17', 'T-18', 403],
  ['inputs.form', 'C-12', 'D-12', 422],
  ['inputs.form', '<agreed>true</agreed>', '', 422],
  ['structure.form', '<price>0.5<', '<price>0.1<', 403],
  ['structure.form', '<isFixed>true<', '<isFixed>false<', 403],
  ['structure.form', 'Lyon', 'Munich', 422],
  ['controls.html', 'Eva Berg', 'Eve', 403],
])('the handler refuses %s with %s changed to "%s"', async (name, from, to, status) => {
  const { form, payload } = await filled(name);
  expect(await statusOf(form, payload.toXml().replace(from, to))).toBe(status);
});

test('the handler takes rows that were moved, removed and added', async () => {
  const { form, payload, set } = await filled('structure.form');
  payload.move('lines[2]', 1);
  payload.remove('lines[2]');
  set({ [`${payload.add('lines')}/article`]: 'Pins', [`${payload.add('contacts')}/name`]: 'Bo' });
  expect(await statusOf(form, payload.toXml())).toBe(200);
});

test('the handler takes edits of Json and Xml variables', async () => {
  const { form, payload, set } = await openForm(
    { kind: 'none', tested: [] },
    {
      rows: json([{ a: 1 }, { a: 1 }, { a: 2 }]),
      doc: typed('Xml', '<a xmlns="urn:a"><b>1</b></a>'),
    },
  );
  payload.remove('rows[1]');
  set({ 'rows[1]/a': '5', 'doc/a/b': '2' });
  expect(await statusOf(form, payload.toXml())).toBe(200);
});

test.each([false, true])(
  'the handler takes a total over rows (read-only: %s)',
  async (readonly) => {
    const list = { type: 'dynamiclist', path: 'lines', allowAddRemove: true, readonly };
    const components = [
      { type: 'number', key: 'rate' },
      { ...list, components: [{ type: 'number', key: 'hours' }] },
      { type: 'expression', key: 'fee', expression: '=sum(for x in lines return x.hours * rate)' },
    ];
    const { form, payload, set, submission } = await openForm(
      read(JSON.stringify({ components })),
      {
        lines: json([{ hours: 2 }, { hours: 3 }]),
      },
    );
    set({ rate: '10' });
    if (!readonly) set({ [`${payload.add('lines')}/hours`]: '1' });
    expect(submission().fee).toEqual(typed('Integer', readonly ? '50' : '60'));
    expect(await statusOf(form, payload.toXml())).toBe(200);
  },
);
