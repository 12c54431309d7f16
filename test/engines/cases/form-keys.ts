import { describe, expect, test } from 'vitest';
import {
  camundaForm,
  claim,
  CLAIM_XSD,
  definition,
  htmlForm,
  inSequence,
  keyed,
  model,
  reader,
  string,
  textField,
  userTask,
  xml,
} from '../models.js';
import {
  ann,
  codesOf,
  complete,
  connect,
  edited,
  opened,
  operator,
  refusal,
  save,
  start,
  variablesOf,
} from './setting.js';

const fieldsOf = async (service, id) => (await opened(service, id)).items.map(({ name }) => name);

describe('a form key', () => {
  const files = {
    'forms/a.html': htmlForm('reason'),
    'forms/a.form': camundaForm('a', textField('reason')),
  };
  const hosted = connect({ read: reader(files) }).as('ann');

  test.each([
    'embedded:app:forms/a.html',
    'embedded:app:/forms/a.html?v=2',
    'camunda-forms:app:forms/a.form',
    'embedded:deployment:forms/a.html',
    'camunda-forms:deployment:forms/a.form',
    'embedded:app:forms/${page}.html',
  ])('such as %s finds its form, also once the task has ended', async (key) => {
    const isDeployed = key.includes('deployment');
    const service = isDeployed ? ann : hosted;
    const { id } = await start({
      steps: [keyed(key)],
      files: isDeployed ? files : {},
      variables: { page: string('a') },
    });
    await complete(service, id, 'COMPLETE', {
      payload: await edited(service, id, { reason: 'Late' }),
    });
    expect((await opened(service, id)).getValues()).toEqual({ reason: 'Late' });
  });

  test('cannot make `read` leave its root', async () => {
    const asked = [];
    const service = connect({ read: async (location) => asked.push(location) && htmlForm('a') }).as(
      'ann',
    );
    for (const page of ['../a', 'forms/../../a', '..\\a', '%2e%2e/a', 'file:/a', 'C:a', '..;/a']) {
      const steps = [keyed('embedded:app:${page}.html')];
      const { id } = await start({ steps, variables: { page: string(page) } });
      expect(codesOf(await service.getTask(id))).toEqual(['formMissing']);
    }
    expect(asked).toEqual([]);
  });
});

describe('a formRef', () => {
  const referring = (ref, binding, more = '') =>
    userTask('a', `c:formRef="${ref}" c:formRefBinding="${binding}" ${more} c:assignee="ann"`);
  const version = (ref, key) => ({ 'x.form': camundaForm(ref, textField(key)) });

  test.each([
    ['latest', '', 'third'],
    ['deployment', '', 'second'],
    ['version', 'c:formRefVersion="1"', 'first'],
  ])(
    'with the binding %s gets that version, and keeps it at its end',
    async (binding, more, field) => {
      await operator.deploy(version(binding, 'first'));
      const { id } = await start({
        steps: [referring(binding, binding, more)],
        files: version(binding, 'second'),
      });
      await ann.getTask(id);
      await operator.deploy(version(binding, 'third'));
      expect(await fieldsOf(ann, id)).toEqual([field]);
      await complete(ann, id, 'COMPLETE', { payload: await edited(ann, id, { [field]: 'x' }) });
      await operator.deploy(version(binding, 'fourth'));
      expect((await opened(connect().as('ann'), id)).getValues()).toEqual({ [field]: 'x' });
    },
  );

  test('of a task that ended elsewhere is looked for in its deployment', async () => {
    const { id } = await start({
      steps: [referring('own', 'deployment')],
      files: version('own', 'note'),
    });
    await operator.call('POST', `/task/${id}/complete`, { variables: { note: string('x') } });
    expect((await opened(ann, id)).getValues()).toEqual({ note: 'x' });
  });
});

describe('a task whose form cannot be shown', () => {
  const scripted = htmlForm('a').replace('</form>', '<script cam-script>go()</script></form>');

  test.each([
    ['c:formKey="embedded:app:forms/lost.html"', 'formMissing', 'forms/lost.html'],
    ['c:formKey="camunda-forms:deployment:lost.form"', 'formMissing', 'lost.form'],
    ['c:formRef="lost" c:formRefBinding="latest"', 'formMissing', 'lost'],
    ['c:formKey="embedded:deployment:s.html"', 'formScripted', 's.html'],
    ['c:formKey="CASE_INPUT"', 'formForeign', 'CASE_INPUT'],
  ])('opens with %s, says why, and offers no outcome', async (key, code, name) => {
    const steps = [userTask('a', `${key} c:assignee="ann"`)];
    const { id } = await start({
      steps,
      files: { 's.html': scripted },
      variables: { secret: string('x') },
    });
    expect(await ann.getTask(id)).toMatchObject({
      notices: [{ code, text: expect.stringContaining(name) }],
      actions: ['comment', 'attach', 'reassign', 'requestInfo'],
      definition: { outcomes: [] },
    });
    expect(await fieldsOf(ann, id)).toEqual([]);
    await expect(complete(ann, id, 'COMPLETE')).rejects.toMatchObject(refusal('forbidden'));
    await ann.addComment(id, { text: 'Where is the form?' });
    expect(await ann.getComments(id)).toHaveLength(1);
  });

  test('names the file and the cause if it is malformed, and is still listed', async () => {
    const service = connect({ read: reader({ 'bad.form': '{ "components": [], }' }) }).as('ann');
    const { id } = await start({ steps: [keyed('camunda-forms:app:bad.form')] });
    await expect(service.getTask(id)).rejects.toThrow(/^bad\.form.*not JSON/);
    expect((await service.listTasks({ descending: true, limit: 1 })).tasks[0].id).toBe(id);
  });
});

test('a form key that the engine cannot work out spoils no other task of the inbox', async () => {
  const processId = await operator.deploy({
    'a.bpmn': model(inSequence('main', keyed('${page}'))),
  });
  const started = [];
  for (const page of ['a', 'b', 'c'])
    started.push(await operator.start(processId, { page: string(page) }, 'Spoilt'));
  const broken = `/process-instance/${started[1].processInstanceId}`;
  await operator.call('DELETE', `${broken}/variables/page`);
  const { tasks } = await ann.listTasks({ search: 'Spoilt' });
  expect(tasks.map(({ id }) => id)).toEqual([started[0].id, started[2].id]);
  await expect(ann.getTask(started[1].id)).rejects.toThrow(
    'form key: The engine cannot work out "${page}"',
  );
  await operator.call('DELETE', broken);
});

describe("the host's own definition", () => {
  const listed = { version: 1, variables: { amount: 'Long' }, outcomes: ['PAY'] };
  const read = reader({
    'own/task.json': definition({ schema: '../claim.xsd' }),
    'claim.xsd': CLAIM_XSD,
    'own/a.form': camundaForm('a', textField('reason')),
  });

  test.each(['CASE_INPUT', 'claims/a', 'a'])('is found by "%s"', async (key) => {
    const service = connect({ definitions: { [key]: listed } }).as('ann');
    const task = await start({ steps: [keyed('CASE_INPUT'), userTask('b')], variables: {} });
    await save(service, task.id, await edited(service, task.id, { amount: '12' }));
    expect(await variablesOf(task)).not.toContain('amount');
    await complete(service, task.id, 'PAY');
    expect(JSON.parse(await variablesOf(task))).toMatchObject({
      amount: { type: 'Long', value: 12 },
      outcome: string('PAY'),
    });
  });

  test.each([
    ['own/task.json', ['amount', 'note']],
    ['own/a.form', ['reason']],
    [JSON.parse(definition()), ['amount', 'note']],
  ])('can be %j, with its files from `read`', async (given, fields) => {
    const service = connect({ read, definitions: { CASE_INPUT: given } }).as('ann');
    const { id } = await start({
      steps: [keyed('CASE_INPUT')],
      variables: { payload: xml(claim()) },
    });
    expect(await fieldsOf(service, id)).toEqual(fields);
  });
});
