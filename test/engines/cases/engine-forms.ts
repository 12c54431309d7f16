import { describe, expect, test } from 'vitest';
import { htmlForm, model, string, userTask, withFields } from '../models.js';
import {
  act,
  actionsIn,
  ann,
  carol,
  complete,
  connect,
  edited,
  nextTask,
  opened,
  operator,
  refusal,
  start,
  variablesOf,
} from './setting.js';

const constrained = (id, type, name, config) =>
  `<c:formField id="${id}" type="${type}"><c:validation>
    <c:constraint name="${name}" config="${config}"/></c:validation></c:formField>`;

describe('form fields', () => {
  test("show the engine's own refusal at the field, and leave no trace", async () => {
    const bound = constrained('seats', 'long', 'max', '10');
    const { id } = await start({ steps: [withFields(bound)] });
    // The form keeps to the engine's bounds, so the value is changed on its way.
    const lax = connect({
      fetch: async (to, init) =>
        fetch(to, { ...init, body: init.body?.replace('"value":"9"', '"value":"10"') }),
    });
    const request = { payload: await edited(ann, id, { seats: '9' }), comment: 'x' };
    await expect(complete(lax.as('ann'), id, 'COMPLETE', request)).rejects.toMatchObject({
      code: 'invalid',
      faults: [
        { path: 'seats', message: 'The engine refused this value: validation of max(10) failed' },
      ],
    });
    expect(await actionsIn(id)).toEqual(['create']);
  });

  test.each([
    ['long', 'min', ['2', '3', '4']],
    ['long', 'max', ['2', '3', '4']],
    ['string', 'minlength', ['ab', 'abc', 'abcd']],
    ['string', 'maxlength', ['ab', 'abc', 'abcd']],
  ])('of type %s allow just what the engine does for %s', async (type, name, values) => {
    for (const value of values) {
      const { id } = await start({ steps: [withFields(constrained('x', type, name, '3'))] });
      const payload = await opened(ann, id);
      payload.setValue('x', value);
      const variables = { x: { type: type === 'long' ? 'Long' : 'String', value } };
      const submitted = operator.call('POST', `/task/${id}/submit-form`, { variables });
      expect(payload.validate().length === 0).toBe(
        await submitted.then(
          () => true,
          () => false,
        ),
      );
    }
  });

  test('do not tell the class of a validator that refuses them', async () => {
    const check = '${validators.short}';
    const { id } = await start({
      steps: [withFields(constrained('code', 'string', 'validator', check))],
    });
    const message =
      "Invalid value submitted for form field 'code': validation of validator(com.example.Code) failed.";
    const strict = connect({
      fetch: (to, init) =>
        to.endsWith('/submit-form') ? Response.json({ message }, { status: 500 }) : fetch(to, init),
    });
    await expect(complete(strict.as('ann'), id, 'COMPLETE')).rejects.toMatchObject({
      faults: [
        { path: 'code', message: 'The engine refused this value: validation of validator failed' },
      ],
    });
  });

  test.each([
    ['long', 'a whole number'],
    ['date', 'not a date'],
    ['enum', 'one of the options'],
  ])(
    'of type %s refuse, at its field, the text that a form file let through',
    async (type, why) => {
      const step = withFields(
        `<c:formField id="x" type="${type}"><c:value id="a" name="A"/></c:formField>`,
      );
      const steps = [
        step.replace('c:assignee', 'c:formKey="embedded:deployment:a.html" c:assignee'),
      ];
      const { id } = await start({ steps, files: { 'a.html': htmlForm('x') } });
      const payload = await edited(ann, id, { x: 'words' });
      await expect(complete(ann, id, 'COMPLETE', { payload })).rejects.toMatchObject({
        faults: [{ path: 'x', message: expect.stringContaining(why) }],
      });
    },
  );

  test('keep a value that their default would overwrite, and one that is read-only', async () => {
    const fields = `<c:formField id="city" type="string" defaultValue="Bonn"/>
      ${constrained('code', 'string', 'readonly', '')}`;
    const variables = { city: string('Lyon'), code: string('A7') };
    const task = await start({ steps: [withFields(fields), userTask('b')], variables });
    await complete(ann, task.id, 'COMPLETE');
    expect(JSON.parse(await variablesOf(task))).toMatchObject(variables);
  });
});

describe('a task with no form', () => {
  test("asks for its gateway's variable, and goes that way", async () => {
    const flow = (to, condition) =>
      `<sequenceFlow id="to_${to}" sourceRef="fork" targetRef="${to}">
        <conditionExpression>\${decision == '${condition}'}</conditionExpression></sequenceFlow>${userTask(to)}`;
    const process = `<startEvent id="s"/>${userTask('a', 'c:assignee="ann"')}<exclusiveGateway id="fork"/>
      <sequenceFlow id="f1" sourceRef="s" targetRef="a"/><sequenceFlow id="f2" sourceRef="a" targetRef="fork"/>
      ${flow('pay', 'APPROVED')}${flow('tell', 'REJECTED')}`;
    const task = await start({ files: { 'claims.bpmn': model(process) }, variables: {} });
    await complete(ann, task.id, 'COMPLETE', {
      payload: await edited(ann, task.id, { decision: 'REJECTED' }),
    });
    expect((await nextTask(task)).taskDefinitionKey).toBe('tell');
  });

  test('keeps the members and digits of JSON, and never has a Java object deserialised', async () => {
    const json = '{"name":"Ada","limit":1.10,"id":9007199254740993}';
    const valueInfo = {
      objectTypeName: 'com.example.Absent',
      serializationDataFormat: 'application/json',
    };
    const variables = {
      customer: { type: 'Json', value: json },
      order: { type: 'Object', value: json, valueInfo },
    };
    const task = await start({
      steps: [userTask('a', 'c:assignee="ann"'), userTask('b')],
      variables,
    });
    const payload = await edited(ann, task.id, { 'customer/name': 'Bo', 'order/name': 'Bo' });
    await complete(ann, task.id, 'COMPLETE', { payload });
    const value = json.replace('Ada', 'Bo');
    expect(JSON.parse(await variablesOf(task))).toMatchObject({
      customer: { type: 'Json', value },
      order: { type: 'Object', value, valueInfo },
    });
    expect((await opened(ann, task.id)).getValue('order/name')).toBe('Bo');
  });
});

describe('the creator', () => {
  const told = '<documentation>Mind that ${remark}.</documentation>';

  test.each([
    ['no form', userTask('a', 'c:assignee="ann"', told)],
    [
      'form fields',
      withFields('<c:formField id="remark" type="string"/>').replace('<ext', `${told}<ext`),
    ],
  ])('reads nothing of the variables of a task with %s, open or ended', async (_, step) => {
    const { id } = await start({ steps: [step], variables: { remark: string('she is broke') } });
    const allOf = async (service) => {
      const task = await service.getTask(id);
      return JSON.stringify([
        task,
        await service.getInitialPayload(task),
        (await service.getSchema(task)).files,
      ]);
    };
    expect((await ann.getTask(id)).description).toBe('Mind that she is broke.');
    expect(await allOf(carol)).not.toMatch(/broke|remark/);
    await carol.addComment(id, { text: 'Any news?' });
    await complete(ann, id, 'COMPLETE');
    expect(await allOf(ann)).toMatch(/<remark>she is broke/);
    expect(await allOf(carol)).not.toMatch(/broke|remark/);
  });
});

describe('a task with no assignment', () => {
  const engine = connect({ defaultCandidateGroups: ['clerks'] });
  const [clerk, outsider] = [engine.as('bob'), engine.as('eve')];
  const listed = async (service, query = {}) =>
    (await service.listTasks({ search: 'Anyone', ...query })).tasks;

  test('is offered to the default groups, and only until somebody has it', async () => {
    const { id } = await start({ steps: [userTask('a', 'name="Anyone"')] });
    await start({ steps: [userTask('a', 'name="Anyone else" c:candidateGroups="auditors"')] });
    const offer = [{ id, assignees: [{ id: 'clerks', name: 'Clerks' }] }];
    expect(await listed(clerk)).toMatchObject(offer);
    expect(await listed(clerk, { assignment: 'group' })).toMatchObject(offer);
    expect(await listed(engine.as({ id: 'carol', groups: ['clerks'] }))).toHaveLength(2);
    expect(await listed(outsider)).toEqual([]);
    await expect(outsider.getTask(id)).rejects.toMatchObject(refusal('forbidden'));

    await act(clerk, id, 'claim');
    await expect(engine.as('ann').getTask(id)).rejects.toMatchObject(refusal('forbidden'));
    expect((await act(clerk, id, 'release')).actions).toEqual(['claim']);
    expect(await operator.call('GET', `/task/${id}/identity-links`)).toEqual([]);
  });
});
