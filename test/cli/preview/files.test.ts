import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { changedLines } from '../../../src/cli/preview/page/changed-lines.js';
import { complex, el, xsd } from '../../support/schemas.js';
import { project } from '../project.js';
import { order, ORDER_XSD, taskFile } from '../samples.js';
import { open } from './open.js';

const ORDER = order('<line><quantity>2</quantity></line>');
const rulesOf = (...rules) => JSON.stringify({ version: 1, rules });

const formOf = (id, ...components) => JSON.stringify({ id, type: 'default', components });
const AMOUNT = { type: 'number', key: 'amount', label: 'Amount' };
const modelOf = (steps) => `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"
  xmlns:camunda="http://camunda.org/schema/1.0/bpmn"><process id="p">${steps}</process></definitions>`;

describe('a schema', () => {
  test('is a task behind the real handler, with the rules, and can be started over', async () => {
    const at = project({
      'order.xsd': ORDER_XSD,
      'order.xml': ORDER,
      'rules.json': rulesOf({ path: 'line[*]/quantity', check: '. < 10', message: 'Too many' }),
    });
    const args = [at('order.xsd'), at('order.xml'), '--rules', at('rules.json')];
    const { view, serviceAt, ask } = await open([...args, '--outcomes', 'YES, NO']);
    expect(view.forms).toMatchObject([
      { id: 'order', opens: true, faults: [], rules: [{ version: 1 }] },
    ]);
    const service = serviceAt('forms/0/tasks');
    const task = await service.getTask('order');
    expect(task).toMatchObject({ payload: ORDER, definition: { outcomes: ['YES', 'NO'] } });

    const decide = (quantity) =>
      service.completeTask('order', {
        version: task.version,
        outcome: 'YES',
        payload: ORDER.replace('>2<', `>${quantity}<`),
      });
    await expect(decide(12)).rejects.toMatchObject({ faults: [{ message: 'Too many' }] });
    expect(await decide(3)).toMatchObject({ state: 'COMPLETED' });
    expect(readFileSync(at('order.xml'), 'utf8')).toBe(ORDER);
    await ask('forms/0/reset', { method: 'POST' });
    expect(await service.getTask('order')).toMatchObject({ state: 'ASSIGNED', payload: ORDER });
  });

  test('of a .task file comes with its outcomes and locks, for the user and language named', async () => {
    const at = project({
      'xsd/order.xsd': xsd(complex(el('due'), '', 'PayloadType')),
      'tasks/a.task': taskFile('due'),
    });
    const { serviceAt, language } = await open([
      at('tasks/a.task'),
      '--user=kim',
      '--roles=a,b',
      '--locale=de-CH',
    ]);
    expect(await serviceAt('forms/0/tasks').getTask('Approve order')).toMatchObject({
      user: { id: 'kim', roles: ['a', 'b'] },
      definition: { outcomes: ['APPROVE', 'REJECT'], readOnly: ['due'] },
    });
    expect(language).toMatchObject({ locale: 'de-CH', messages: { save: 'Speichern' } });
  });
});

test('a path that the schema lacks is told with the file that names it', async () => {
  const [one, other] = ['due', 'dew'].map((path) => rulesOf({ path, required: true }));
  const at = project({
    'xsd/order.xsd': xsd(complex(el('due'), '', 'PayloadType')),
    'tasks/a.task': taskFile('lost'),
    'a.json': one,
    'b.json': other,
  });
  const { view } = await open([
    at('tasks/a.task'),
    '--rules',
    at('a.json'),
    '--rules',
    at('b.json'),
  ]);
  expect(view.forms[0].faults).toMatchObject([
    { location: at('b.json'), message: expect.stringContaining('"dew"') },
    { location: at('tasks/a.task'), message: expect.stringContaining('"lost"') },
  ]);
});

describe('a change', () => {
  const MAIN = xsd(`<xs:include schemaLocation="parts/types.xsd"/>${el('order', 'Order')}`);
  const types = (name) => xsd(complex(el(name), '', 'Order'));
  const saveByRename = (file, text) => {
    writeFileSync(`${file}~`, text);
    renameSync(`${file}~`, file);
  };

  test('to an imported file is seen, each time that it is saved by rename', async () => {
    const at = project({ 'order.xsd': MAIN, 'parts/types.xsd': types('one') });
    const { next, ask } = await open([at('order.xsd')]);
    for (const name of ['two', 'six']) {
      saveByRename(at('parts/types.xsd'), types(name));
      expect((await next()).kind).toBe('forms');
      expect(await (await ask('forms/0/tasks/order/schema')).text()).toContain(name);
    }
  });

  test('that mends a bad file clears its fault, in the page and the terminal', async () => {
    const at = project({ 'order.xsd': MAIN, 'parts/types.xsd': '<a>\n\n</b>' });
    const { view, next, said } = await open([at('order.xsd')]);
    const location = at('parts/types.xsd');
    expect(view).toMatchObject({
      kind: 'broken',
      faults: [{ location, line: 3, message: expect.stringContaining('</b>') }],
    });
    expect(said.at(-1)).toContain(`${location}:3: error: `);
    saveByRename(location, types('one'));
    expect((await next()).forms).toMatchObject([{ opens: true, faults: [] }]);
    expect(said.at(-1)).toMatch(/Reloaded: no faults$/);
  });

  test('is seen after its folder was removed and made again', async () => {
    const at = project({ 'order.xsd': MAIN, 'parts/types.xsd': types('one') });
    const { next } = await open([at('order.xsd')]);
    rmSync(at('parts'), { recursive: true });
    expect((await next()).faults[0].message).toContain('there is no such file');
    mkdirSync(at('parts'));
    saveByRename(at('parts/types.xsd'), types('one'));
    expect((await next()).kind).toBe('forms');
  });

  test('to the sample or the rules is seen, and one that leaves the root in doubt is told', async () => {
    const at = project({ 'a.xsd': ORDER_XSD, 'a.xml': ORDER, 'a.json': rulesOf() });
    const { next } = await open([
      at('a.xsd'),
      at('a.xml'),
      '--rules',
      at('a.json'),
      '--root=order',
    ]);
    saveByRename(at('a.xml'), ORDER.replace('>2<', '>x<'));
    expect((await next()).forms[0].faults).toMatchObject([{ line: 4, path: 'line[1]/quantity' }]);
    saveByRename(at('a.json'), '{\n"version": 1,\n}');
    expect((await next()).faults).toMatchObject([{ location: at('a.json'), line: 2 }]);
    saveByRename(at('a.xsd'), xsd(el('other')));
    expect((await next()).faults[0].message).toContain('no global element "order"');
  });

  test('that brings a form which a model lacked is seen', async () => {
    const at = project({ 'a/b/m.bpmn': modelOf('<userTask id="t" camunda:formRef="late"/>') });
    const { view, next } = await open([at('a/b/m.bpmn')]);
    expect(view.forms).toMatchObject([{ opens: false, faults: [{ location: 'late' }] }]);
    saveByRename(at('a/b/any.form'), formOf('late', AMOUNT));
    expect((await next()).forms).toMatchObject([{ opens: true, faults: [] }]);
  });
});

describe('Camunda', () => {
  test("a model offers its start first, and one task's fault leaves the others", async () => {
    const key = (file) => `camunda:formKey="camunda-forms:deployment:${file}"`;
    const at = project({
      'm.bpmn': modelOf(`<userTask id="bad" ${key('bad.form')}/>
        <userTask id="good" name="Check it" ${key('a.form')}/>
        <userTask id="own" camunda:formKey="human-task-form:own.json"/>
        <userTask id="foreign" camunda:formKey="app:elsewhere"/>
        <startEvent id="begin" name="Asked" ${key('a.form')}/>`),
      'a.form': formOf('a', AMOUNT),
      'bad.form': '{\n\n"id": "bad",\n}',
      'own.json': JSON.stringify({ version: 1, outcomes: ['GO'], schema: 'order.xsd' }),
      'order.xsd': ORDER_XSD,
      'v.json': JSON.stringify({
        amount: { type: 'Long', value: 5 },
        payload: { type: 'Xml', value: ORDER },
      }),
    });
    const { view, serviceAt } = await open([at('m.bpmn'), at('v.json')]);
    expect(view.forms).toMatchObject([
      { title: 'Start: Asked', opens: true, isStart: true },
      { id: 'bad', opens: false, faults: [{ location: at('bad.form'), line: 3 }] },
      { title: 'Check it', opens: true, sendsVariables: true },
      { id: 'own', opens: true, sendsVariables: false },
      { id: 'foreign', opens: false, faults: [{ severity: 'notice' }] },
    ]);
    const taskAt = (index) => serviceAt(`forms/${index}/tasks`).getTask(view.forms[index].id);
    const [start, good, own] = await Promise.all([0, 2, 3].map(taskAt));
    expect([start.actions, start.definition.outcomes]).toEqual([['complete'], ['SUBMIT']]);
    expect(start.payload).not.toContain('5');
    expect(good.payload).toContain('<amount>5</amount>');
    expect(own).toMatchObject({ payload: ORDER, definition: { outcomes: ['GO'] } });
  });

  test('a form tells the variables that the engine would get', async () => {
    const at = project({ 'a.form': formOf('a', AMOUNT) });
    const { ask } = await open([at('a.form')]);
    const sentFor = async (body) =>
      (await ask('forms/0/variables', { method: 'POST', body })).json();
    expect(await sentFor('<variables><amount>7</amount></variables>')).toMatchObject({
      variables: { amount: { type: expect.stringMatching(/Integer|Long/) } },
    });
    expect(await sentFor('<variables>')).toEqual({ message: expect.stringContaining('payload') });
  });

  test('a file field takes a file, and gives it back', async () => {
    const at = project({
      'a.html':
        '<form><input type="file" cam-variable-name="scan" cam-variable-type="File"></form>',
    });
    const service = (await open([at('a.html')])).serviceAt('forms/0/tasks');
    const { version } = await service.getTask('a');
    const value = await service.uploadFile('a', {
      path: 'scan',
      name: 'a.txt',
      content: new Blob(['hello']),
    });
    await service.saveTask('a', {
      version,
      payload: `<variables><scan>${value}</scan></variables>`,
    });
    expect(await (await service.downloadFile('a', { path: 'scan', value })).text()).toBe('hello');
  });
});

test.each([
  ['a\nb\nc', 'a\nbx\nc', ['a\n', 'bx', '\nc']],
  ['a\nbb', 'a\nb', ['a\n', 'b', '']],
  ['a\nc', 'x\nc', ['', 'x', '\nc']],
  ['a', 'a', ['a', '', '']],
])('the lines that changed from %j to %j are marked', (earlier, text, parts) => {
  expect(changedLines(earlier, text)).toEqual(parts);
});
