import { describe, expect, test } from 'vitest';
import { camundaForm, claim, htmlForm, keyed, string, textField, userTask } from '../models.js';
import { withFields, xml } from '../models.js';
import { act, ann, bob, carol, complete, connect, edited, operator, refusal } from './setting.js';
import { save, setVariable, start, user } from './setting.js';

/** Each entry that has a version, with whoever made it and what `pattern` finds in its payload. */
async function versionsOf(service, id, pattern = /<note>(.*?)</) {
  const task = await service.getTask(id);
  const entries = (await service.getHistory(id)).filter(({ version }) => version);
  return Promise.all(
    entries.map(async ({ action, by, version }) => {
      const payload = await service.getPayloadVersion(task, version);
      return `${action} ${by?.id ?? '-'} ${pattern.exec(payload ?? '')?.[1] ?? '-'}`;
    }),
  );
}

const note = { note: string('first') };
const files = { 'a.form': camundaForm('a', textField('note')), 'a.html': htmlForm('note') };
const KINDS = {
  'a schema': {},
  'listed variables': {
    form: { schema: undefined, variables: { note: 'String' } },
    variables: note,
  },
  'no form': { steps: [userTask('a', 'c:assignee="ann"')], variables: note },
  'form fields': { steps: [withFields('<c:formField id="note" type="string"/>')], variables: note },
  'a default': {
    steps: [withFields('<c:formField id="note" type="string" defaultValue="first"/>')],
    variables: {},
  },
  'a Camunda Form': {
    steps: [userTask('a', 'c:assignee="ann" c:formRef="a" c:formRefBinding="latest"')],
    ...{ files, variables: note },
  },
  'an embedded form': { steps: [keyed('embedded:deployment:a.html')], files, variables: note },
};

describe('the versions of a payload', () => {
  test.each(Object.entries(KINDS))('are kept with %s, as is the first', async (_, kind) => {
    const { id } = await start(kind);
    const arrived = await ann.getTask(id);
    const expectInitial = async () => {
      const fresh = connect().as('bob');
      expect(await fresh.getInitialPayload(await fresh.getTask(id))).toBe(arrived.payload);
    };
    await save(ann, id, await edited(ann, id, { note: 'second' }));
    await act(ann, id, 'reassign', { to: [user('bob')] });
    await expectInitial();
    await save(bob, id, await edited(bob, id, { note: 'third' }));
    const saves = ['create carol first', 'save ann second', 'save bob third'];
    expect(await versionsOf(ann, id)).toEqual(saves);
    const payload = await edited(bob, id, { note: 'last' });
    await complete(bob, id, arrived.definition.outcomes[0], { payload });
    expect(await versionsOf(connect().as('bob'), id)).toEqual([...saves, 'complete bob last']);
    await expectInitial();
  });

  test.each(['a schema', 'no form', 'form fields'])(
    'put what the process changed down to nobody, with %s',
    async (kind) => {
      const task = await start(KINDS[kind]);
      const { id } = task;
      await save(ann, id, await edited(ann, id, { note: 'second' }));
      await (kind === 'a schema'
        ? setVariable(task, 'payload', xml(claim('theirs')))
        : setVariable(task, 'note', string('theirs')));
      await save(ann, id, await edited(ann, id, { note: 'third' }));
      expect((await versionsOf(ann, id)).slice(1)).toEqual([
        'save ann second',
        'save - theirs',
        'save ann third',
      ]);
    },
  );

  test("take the engine's spelling of a value for no change", async () => {
    const variables = {
      rate: { type: 'Double', value: 1.5 },
      due: { type: 'Date', value: '2031-01-01T00:00:00.000+0000' },
    };
    const { id } = await start({ ...KINDS['no form'], variables });
    await save(ann, id, await edited(ann, id, { rate: '3.10', due: '2032-02-02T10:00:00+02:00' }));
    await save(ann, id, await edited(ann, id, { rate: '4' }));
    await complete(ann, id, 'COMPLETE');
    expect((await ann.getHistory(id)).map(({ by }) => by?.id)).toEqual([
      'carol',
      'ann',
      'ann',
      'ann',
    ]);
  });

  test('lack what is withheld from the reader', async () => {
    const { id } = await start({ form: { access: { items: { amount: { creator: 'read' } } } } });
    await save(ann, id, '<claim><note>mine</note></claim>');
    const amounts = (service) => versionsOf(service, id, /<amount>(.*?)</);
    expect(await amounts(carol)).toEqual(['create carol 3.10', 'save ann 3.10']);
    expect(await amounts(ann)).toEqual(['create carol -', 'save ann -']);

    const shut = await start(KINDS['no form']);
    await save(ann, shut.id, await edited(ann, shut.id, { note: 'internal' }));
    expect(await versionsOf(carol, shut.id)).toEqual(['create carol -', 'save ann -']);
    expect(await carol.getInitialPayload(await carol.getTask(shut.id))).toBeUndefined();
  });

  test('need access to the history, and give no other record', async () => {
    const { id } = await start({ form: { access: { history: { assignee: 'read' } } } });
    const task = await save(ann, id, claim('second'));
    const { version } = (await ann.getHistory(id)).at(-1);
    await expect(carol.getPayloadVersion(await carol.getTask(id), version)).rejects.toMatchObject(
      refusal('forbidden'),
    );
    for (const other of ['draft', '../x', version.replace('left', 'before')])
      expect(await ann.getPayloadVersion(task, other)).toBeUndefined();
  });

  test('begin after the saves of a release that kept none', async () => {
    const { id } = await start();
    const value = JSON.stringify({ version: 1, action: 'save', by: 'bob', at: '2001-01-01' });
    await operator.call('POST', `/task/${id}/localVariables`, {
      modifications: { 'humanTaskForm:000001:0a1b2c3d': string(value) },
    });
    await save(ann, id, claim('later'));
    expect(await versionsOf(ann, id)).toEqual(['save - first', 'save ann later']);
  });
});

test('a new priority leaves the rest of the task as it was', async () => {
  const more = 'c:dueDate="2031-01-01T10:00:00" c:followUpDate="2030-01-01T10:00:00" name="Look"';
  const steps = [userTask('a', `c:assignee="ann" ${more}`, '<documentation>Why</documentation>')];
  const { id } = await start({ steps, tenant: 'ranked' });
  await act(ann, id, 'requestInfo', { to: [user('bob')] });
  const { version: early } = await act(bob, id, 'submitInfo');
  const before = await operator.call('GET', `/task/${id}`);
  const { version } = await carol.getTask(id);
  await expect(carol.setPriority(id, { priority: 1, version })).rejects.toMatchObject(
    refusal('forbidden'),
  );
  expect(
    await ann.setPriority(id, { priority: 1, version: (await ann.getTask(id)).version }),
  ).toMatchObject({ priority: 1 });
  expect(await operator.call('GET', `/task/${id}`)).toEqual({
    ...before,
    priority: 90,
    lastUpdated: expect.any(String),
    taskState: expect.any(String),
  });
  await expect(ann.setPriority(id, { priority: 2, version: early })).rejects.toMatchObject(
    refusal('conflict'),
  );
  expect((await ann.getHistory(id)).at(-1)).toMatchObject({
    action: 'priority',
    by: { id: 'ann' },
  });
});
