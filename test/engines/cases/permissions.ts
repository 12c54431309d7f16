import { describe, expect, test } from 'vitest';
import { camundaForm, claim, FORM, inSequence, model, textField, userTask } from '../models.js';
import { act, auth, complete, connect, operator, refusal, save, start, user } from './setting.js';
import { deployStartable, startWith } from './starting/setting.js';

// The engine checks authorizations in every test, but only here is the account not an administrator.

const RESOURCES = {
  user: 1,
  group: 2,
  filter: 5,
  processDefinition: 6,
  processInstance: 8,
  deployment: 9,
};

/** As docs/operaton.md lists them. */
const NEEDED = [
  ['user', 'READ'],
  ['group', 'READ'],
  ['deployment', 'READ'],
  ['processDefinition', 'READ'],
  ['processDefinition', 'READ_TASK'],
  ['processDefinition', 'UPDATE_TASK'],
  ['processDefinition', 'READ_INSTANCE'],
  ['processDefinition', 'READ_HISTORY'],
  ['processDefinition', 'SUSPEND_INSTANCE'],
  ['processDefinition', 'CREATE_INSTANCE'],
  ['processInstance', 'CREATE'],
  ['filter', 'CREATE'],
];

async function accountWith(grants) {
  const username = `forms${crypto.randomUUID().slice(0, 8)}`;
  await operator.call('POST', '/user/create', {
    profile: { id: username },
    credentials: { password: auth.password },
  });
  for (const [resource, permissions] of Object.entries(RESOURCES).map(([name, type]) => [
    type,
    grants.filter(([each]) => each === name).map(([, permission]) => permission),
  ])) {
    const grant = {
      type: 1,
      userId: username,
      resourceType: resource,
      resourceId: '*',
      permissions,
    };
    if (permissions.length > 0) await operator.call('POST', '/authorization/create', grant);
  }
  return connect({ auth: { ...auth, username }, mayStart: () => true });
}

async function doEverything(engine) {
  const [ann, bob, carol] = ['ann', 'bob', 'carol'].map(engine.as);
  const businessKey = crypto.randomUUID();
  const steps = [
    userTask('a', `${FORM} c:candidateGroups="clerks"`),
    userTask('b', 'c:formRef="next" c:formRefBinding="latest" c:assignee="ann"'),
  ];
  const withdrawal =
    '<boundaryEvent id="w" attachedToRef="a"><errorEventDefinition/></boundaryEvent>';
  const files = {
    'claims.bpmn': model(inSequence('main', ...steps) + withdrawal),
    'n.form': camundaForm('next', textField('x')),
  };
  const form = { suspendsProcess: true, withdrawError: 'gone' };
  const { id, processInstanceId } = await start({ files, form, businessKey });
  const facts = { id, number: businessKey, creator: { name: 'Carol Demo' } };
  expect((await ann.listTasks({ search: businessKey })).tasks).toMatchObject([facts]);
  for (const action of ['claim', 'release', 'claim', 'suspend', 'resume'])
    await act(ann, id, action);
  await act(ann, id, 'requestInfo', { to: [user('bob')] });
  await act(bob, id, 'submitInfo');
  await act(ann, id, 'reassign', { to: [user('bob')] });
  const { version } = await save(bob, id, claim('second'));
  await bob.setPriority(id, { priority: 1, version });
  await bob.addAttachment(id, { name: 'a', content: new Blob(['abc']) });
  const [file] = await bob.getAttachments(id);
  expect(await (await bob.getAttachmentContent(id, file.id)).text()).toBe('abc');
  await bob.removeAttachment(id, file.id);
  await complete(bob, id, 'APPROVE', { comment: 'Fine' });
  const finished = await carol.getTask(id);
  expect(finished).toMatchObject({ ...facts, payload: claim('second') });
  expect(await carol.getInitialPayload(finished)).toBe(claim());
  expect(await carol.getComments(id)).toHaveLength(1);
  await complete(ann, (await operator.openTasks(processInstanceId))[0].id, 'COMPLETE');
  await act(carol, (await start({ files, form })).id, 'withdraw');

  const event = 'c:formRef="next" c:formRefBinding="latest"';
  const key = await deployStartable({ event });
  const { taskId } = await startWith(carol, key, { x: 'y' });
  expect((await ann.getTask(taskId)).payload).toContain('<x>y</x>');
  const filters = await operator.call('GET', '/filter?maxResults=100');
  expect(filters.filter(({ owner }) => owner !== auth.username)).toEqual([]);
}

describe("the account's permissions", () => {
  test('are enough for everything', async () => doEverything(await accountWith(NEEDED)));

  test.each(NEEDED)('need %s %s', async (resource, permission) => {
    const engine = await accountWith(
      NEEDED.filter((each) => each.join() !== [resource, permission].join()),
    );
    await expect(doEverything(engine)).rejects.toThrow();
  });

  test('are named when one is lacking', async () => {
    const engine = await accountWith(NEEDED.filter(([resource]) => resource !== 'deployment'));
    await expect(engine.as('ann').getTask((await start()).id)).rejects.toMatchObject(
      refusal('server', 'It needs READ on Deployment'),
    );
  });
});
