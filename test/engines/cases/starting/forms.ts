import { describe, expect, test } from 'vitest';
import { camundaForm, claim, CLAIM_XSD, definition, FORM, htmlForm } from '../../models.js';
import { reader, textField, userTask } from '../../models.js';
import { ann, codesOf, operator, refusal } from '../setting.js';
import { deployStartable, instancesOf, requestWith, starter, startWith } from './setting.js';
import { storedIn } from './setting.js';

const CAROL = { initiator: 'String carol' };
const fields = (content, more = '') => `<c:formData ${more}>${content}</c:formData>`;
const constraint = (name, config = '') =>
  `<c:validation><c:constraint name="${name}" config="${config}"/></c:validation>`;
const keyOf = async (key) => (await instancesOf(key))[0].businessKey;

describe('a start form', () => {
  const form = camundaForm('opening', { type: 'number', id: 'n', key: 'days', label: 'Days' });
  const html = htmlForm('days', 'Integer');
  const listed = { version: 1, outcomes: ['ASK'], variables: { days: 'Integer' } };

  test.each([
    ['a Camunda Form by its key', 'c:formKey="camunda-forms:deployment:a.form"'],
    ['the latest formRef', 'c:formRef="opening" c:formRefBinding="latest"'],
    ["the deployment's formRef", 'c:formRef="opening" c:formRefBinding="deployment"'],
    ['a deployed embedded form', 'c:formKey="embedded:deployment:a.html"'],
    ["the application's embedded form", 'c:formKey="embedded:app:forms/a.html"'],
    ['a deployed definition', 'c:formKey="human-task-form:a.json"', { outcome: 'String ASK' }],
    ["the host's definition", 'c:formKey="own:key"', { outcome: 'String ASK' }],
  ])('that is %s stores typed variables', async (_, event, more = {}) => {
    const files = { 'a.form': form, 'a.html': html, 'a.json': JSON.stringify(listed) };
    const key = await deployStartable({ event, files });
    const service = starter({
      read: reader({ 'forms/a.html': html }),
      definitions: { 'own:key': listed },
    });
    const started = await startWith(service, key, { days: '3' });
    expect(await storedIn(started)).toEqual({ ...CAROL, days: 'Integer 3', ...more });
    expect(await ann.getTask(started.taskId)).toMatchObject({ creator: { name: 'Carol Demo' } });
  });

  test("that several tenants have is the latest of the process's own, as is a task's", async () => {
    const [ref, north, south] = [1, 2, 3].map(() => `t${crypto.randomUUID().slice(0, 8)}`);
    const event = `c:formRef="${ref}" c:formRefBinding="latest"`;
    const files = (field) => ({ 'a.form': camundaForm(ref, textField(field)) });
    const steps = [userTask('a', `${event} c:assignee="ann"`)];
    const key = await deployStartable({ event, steps, files: files('old'), tenant: north });
    await operator.deploy(files('ours'), north);
    await operator.deploy(files('theirs'), south);
    const { taskId } = await startWith(starter({ tenant: north }), key, { ours: 'x' });
    expect((await ann.getTask(taskId)).payload).toBe('<variables><ours>x</ours></variables>');
  });

  test('of form fields has their defaults, constraints and business key', async () => {
    const extensions = fields(
      `<c:formField id="ref" type="string"/>
      <c:formField id="days" type="long" defaultValue="2">${constraint('max', '10')}</c:formField>
      <c:formField id="paid" type="boolean"/>
      <c:formField id="rate" type="string" defaultValue="flat">${constraint('readonly')}</c:formField>`,
      'businessKey="ref"',
    );
    const [key, service] = [await deployStartable({ extensions }), starter()];
    expect((await service.getStartForm(key)).payload).toContain('<days>2</days>');
    for (const [path, value] of [
      ['days', '10'],
      ['ref', 'x'.repeat(256)],
    ])
      await expect(startWith(service, key, { [path]: value })).rejects.toMatchObject({
        code: 'invalid',
        faults: [{ path }],
      });
    expect(await storedIn(await startWith(service, key, { ref: 'R-1' }))).toEqual({
      ...{ ...CAROL, days: 'Long 2' },
      ...{ paid: 'Boolean false', rate: 'String flat' },
    });
    expect(await keyOf(key)).toBe('R-1');
  });

  test("shows the engine's refusal at its field, and can then be sent again", async () => {
    const extensions = fields(
      `<c:formField id="days" type="long">${constraint('min', '2')}</c:formField>`,
    );
    const event = 'c:formKey="embedded:deployment:a.html"';
    const key = await deployStartable({ event, extensions, files: { 'a.html': html } });
    const [service, same] = [starter(), { requestId: 'same' }];
    await expect(startWith(service, key, { days: '1' }, same)).rejects.toMatchObject({
      code: 'invalid',
      faults: [{ path: 'days', message: expect.stringContaining('The engine refused') }],
    });
    await startWith(service, key, { days: '2' }, same);
    expect(await instancesOf(key)).toHaveLength(1);
  });

  test('that is embedded takes a business key and files', async () => {
    const page = `<form><label>Number <input cam-business-key required></label>
      <label>Scan <input type="file" cam-variable-name="scan" cam-variable-type="File"></label></form>`;
    const event = 'c:formKey="embedded:deployment:a.html"';
    const key = await deployStartable({ event, files: { 'a.html': page } });
    const service = starter({ maxAttachmentSize: 5 });
    const values = { businessKey: 'B-2', scan: 'upload:0123456789abcdef/a.pdf' };
    const send = (path, text) => {
      const content = new Blob([text], { type: 'application/pdf' });
      return startWith(service, key, values, { files: path && [{ path, name: 'a.pdf', content }] });
    };
    expect(codesOf(await service.getStartForm(key))).toEqual([]);
    await expect(send()).rejects.toMatchObject({ code: 'invalid', faults: [{ path: 'scan' }] });
    await expect(send('scan', 'too long')).rejects.toMatchObject(refusal('invalid', 'larger'));
    await expect(send('businessKey', 'a')).rejects.toMatchObject(refusal('not-found'));
    const started = await send('scan', '%PDF');
    expect(await storedIn(started)).toEqual({ ...CAROL, scan: 'File null' });
    const scan = await ann.downloadFile(started.taskId, { path: 'scan', value: 'a.pdf' });
    expect([await scan.text(), scan.type, await keyOf(key)]).toEqual([
      '%PDF',
      'application/pdf',
      'B-2',
    ]);
  });

  test('with a schema stores its document, under the access rules for a creator', async () => {
    const files = (more) => ({ 'task.json': definition(more), 'claim.xsd': CLAIM_XSD });
    const deploy = (more) => deployStartable({ event: FORM, files: files(more) });
    const service = starter();
    const key = await deploy({ businessKey: 'note', access: { payload: { creator: 'read' } } });
    const started = await startWith(service, key, {}, { payload: claim('N-3'), outcome: 'REJECT' });
    expect(await storedIn(started)).toEqual({
      ...CAROL,
      payload: `Xml ${claim('N-3')}`,
      outcome: 'String REJECT',
    });
    expect(await keyOf(key)).toBe('N-3');

    const shut = await deploy({ access: { items: { amount: { assignee: 'write' } } } });
    await expect(startWith(service, shut, {}, { payload: claim() })).rejects.toMatchObject(
      refusal('forbidden'),
    );
    await expect(startWith(service, await deploy({ businessKey: 'nope' }))).rejects.toThrow(
      '"businessKey" names "nope"',
    );
    await expect(startWith(service, key, {}, { payload: '<claim>' })).rejects.toThrow();
    await expect(startWith(service, key, {}, { outcome: 'PAY' })).rejects.toMatchObject(
      refusal('invalid'),
    );
    expect(await instancesOf(key)).toHaveLength(1);
  });

  test('that does not exist asks for nothing, and the process may end at once', async () => {
    const started = await startWith(starter(), await deployStartable({ steps: [] }));
    expect(started).toEqual({ id: expect.any(String) });
  });

  test.each([
    ['c:formKey="embedded:deployment:a.html"', 'formScripted'],
    ['c:formKey="embedded:deployment:b.html"', 'formMissing'],
    ['c:formRef="nowhere" c:formRefBinding="latest"', 'formMissing'],
    ['c:formKey="${which}"', 'formMissing'],
    ['c:formKey="app:start.jsf"', 'formForeign'],
  ])('%s cannot be skipped, but replaced', async (event, code) => {
    const files = { 'a.html': '<form><script>run()</script></form>' };
    const [key, service] = [await deployStartable({ event, files }), starter()];
    const shown = await service.getStartForm(key);
    expect([codesOf(shown), shown.actions]).toEqual([[code], []]);
    await expect(startWith(service, key, {}, { outcome: 'SUBMIT' })).rejects.toMatchObject(
      refusal('forbidden'),
    );
    const replaced = starter({
      read: reader({ 'a.form': camundaForm('a', textField('why')) }),
      definitions: { [`${key}/mainStart`]: 'a.form' },
    });
    expect(await storedIn(await startWith(replaced, key, { why: 'Rest' }))).toMatchObject({
      why: 'String Rest',
    });
  });
});

describe('the starter', () => {
  test.each([
    ['no form', ''],
    ['a field for them', fields('<c:formField id="starter" type="string"/>')],
    [
      'a read-only field for them',
      fields(`<c:formField id="starter" type="string">${constraint('readonly')}</c:formField>`),
    ],
  ])("is the user and not the service's account, with %s", async (_, extensions) => {
    const steps = [userTask('a', 'c:assignee="${starter}"')];
    const key = await deployStartable({ event: 'c:initiator="starter"', extensions, steps });
    const service = starter();
    const request = await requestWith(service, key);
    const payload = request.payload.replace('carol', 'bob');
    const started = await service.startProcess(key, { ...request, payload });
    expect(await storedIn(started)).toEqual({ ...CAROL, starter: 'String carol' });
    expect(await operator.openTasks(started.id)).toMatchObject([{ assignee: 'carol' }]);
  });

  test.each(['', constraint('readonly')])('is what currentUser() stands for %#', async (lock) => {
    const extensions = fields(
      `<c:formField id="by" type="string" defaultValue="\${currentUser()}">${lock}</c:formField>
      <c:formField id="rate" type="long" defaultValue="7">${constraint('readonly')}</c:formField>`,
    );
    expect(
      await storedIn(await startWith(starter(), await deployStartable({ extensions }))),
    ).toEqual({
      ...CAROL,
      by: 'String carol',
      rate: 'Long 7',
    });
  });
});
