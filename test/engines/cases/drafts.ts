import { describe, expect, test } from 'vitest';
import { pageOver } from '../fill-in.js';
import {
  camundaForm,
  CLAIM_XSD,
  definition,
  reader,
  textField,
  claim,
  inSequence,
  model,
  string,
  userTask,
  withFields,
  xml,
} from '../models.js';
import {
  ann,
  codesOf,
  complete,
  connect,
  edited,
  engine,
  opened,
  operator,
  refusal,
  save,
  setVariable,
  start,
  variablesOf,
} from './setting.js';

describe('a draft', () => {
  const task =
    withFields(`<c:formField id="seats" type="long"/><c:formField id="city" label="City" type="string"/>
    <c:formField id="code" type="string"><c:validation><c:constraint name="readonly"/></c:validation></c:formField>`);
  const begin = () =>
    start({
      steps: [task, userTask('b')],
      variables: { city: string('Bonn'), code: string('A7') },
    });
  const page = pageOver(engine);

  test('keeps half-typed and long values on the task, for any server, until the outcome', async () => {
    const begun = await begin();
    const { id } = begun;
    const [before, arrived] = [await variablesOf(begun), (await page.getTask(id)).payload];
    const payload = await edited(page, id, { seats: '1e', city: 'ü'.repeat(5_000) });
    await save(page, id, payload);
    expect((await connect().as('ann').getTask(id)).payload).toBe(payload);
    expect(await variablesOf(begun)).toBe(before);
    expect(await page.getInitialPayload(await page.getTask(id))).toBe(arrived);

    await expect(complete(page, id, 'COMPLETE')).rejects.toMatchObject({
      faults: [{ path: 'seats' }],
    });
    await save(page, id, await edited(page, id, { seats: '12', city: 'Lyon' }));
    await complete(page, id, 'COMPLETE');
    expect(JSON.parse(await variablesOf(begun))).toMatchObject({
      seats: { type: 'Long', value: 12 },
      city: string('Lyon'),
    });
    expect(await page.getInitialPayload(await page.getTask(id))).toBe(arrived);
  });

  test('is judged by the handler, and has a version', async () => {
    const { id } = await begin();
    const seen = await page.getTask(id);
    await expect(save(page, id, seen.payload.replace('A7', 'B8'))).rejects.toMatchObject(
      refusal('forbidden'),
    );
    await save(page, id, await edited(page, id, { seats: '1' }));
    await expect(page.saveTask(id, seen)).rejects.toMatchObject(refusal('conflict'));
  });

  test('takes in what the process changes later, and says where that replaced its own', async () => {
    const begun = await begin();
    await save(ann, begun.id, await edited(ann, begun.id, { seats: '4', city: 'Lyon' }));
    await setVariable(begun, 'code', string('B8'));
    expect((await opened(ann, begun.id)).getValues()).toEqual({
      seats: '4',
      city: 'Lyon',
      code: 'B8',
    });
    expect(codesOf(await ann.getTask(begun.id))).toEqual([]);
    await setVariable(begun, 'city', string('Graz'));
    expect((await opened(ann, begun.id)).getValues()).toEqual({
      seats: '4',
      city: 'Graz',
      code: 'B8',
    });
    expect((await ann.getTask(begun.id)).notices).toMatchObject([
      { parameters: { names: 'City' } },
    ]);
  });

  test('keeps what still has a field when its form is replaced', async () => {
    const version = (...keys) => ({ 'x.form': camundaForm('replaced', ...keys.map(textField)) });
    const steps = [
      userTask('a', 'c:formRef="replaced" c:formRefBinding="latest" c:assignee="ann"'),
    ];
    const { id } = await start({ steps, files: version('kept', 'dropped') });
    await save(page, id, await edited(page, id, { kept: 'a', dropped: 'b' }));
    await operator.deploy(version('added', 'kept'));
    expect((await opened(page, id)).getValues()).toEqual({ kept: 'a' });
    expect(codesOf(await page.getTask(id))).toEqual(['draftOvertaken']);
    const other = connect({
      read: reader({ 'claim.xsd': CLAIM_XSD }),
      definitions: { a: JSON.parse(definition()) },
    });
    expect((await other.as('ann').getTask(id)).payload).toBe(claim());
    expect((await complete(page, id, 'COMPLETE')).state).toBe('COMPLETED');
  });

  test('does not fire an event that waits for its variable', async () => {
    const waiting = `<boundaryEvent id="full" attachedToRef="a"><conditionalEventDefinition>
      <condition>\${seats > 9}</condition></conditionalEventDefinition></boundaryEvent>`;
    const files = { 'claims.bpmn': model(inSequence('main', task) + waiting) };
    const { id } = await start({ files, variables: { seats: { type: 'Long', value: 1 } } });
    expect((await save(ann, id, await edited(ann, id, { seats: '12' }))).state).toBe('ASSIGNED');
  });

  test('is an option for a definition, and gives way to a save without it', async () => {
    const drafting = connect({ drafts: true }).as('ann');
    const begun = await start();
    await save(drafting, begun.id, claim('draft'));
    expect(await variablesOf(begun)).not.toContain('draft');
    await setVariable(begun, 'payload', xml(claim('first', '7')));
    expect((await ann.getTask(begun.id)).payload).toBe(claim('draft', '7'));
    expect((await save(ann, begun.id, claim('final', '7'))).payload).toBe(claim('final', '7'));
    expect(JSON.parse(await variablesOf(begun)).payload.value).toBe(claim('final', '7'));
  });
});
