import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { actions, comment, PASSWORD, payloadOf, refusal, scripted, tag } from './server.js';

const ROLE = tag('id', 'Shop.Clerk') + tag('type', 'application_role');
const FYI = { assignee: ROLE, outcomes: [], more: tag('taskViewContext', 'FYI') };

describe('an FYI task with no outcome', () => {
  test.each([
    [[], 'ACKNOWLEDGE'],
    [['DELETE', 'ACKNOWLEDGE'], 'ACKNOWLEDGE'],
    [['DELETE', 'DISMISS'], 'DISMISS'],
  ])('and the actions %j is dismissed with %s, and not deleted', async (rights, token) => {
    const { sent, decide } = scripted({ ...FYI, rights });
    expect(await decide('DISMISS')).toMatchObject({ state: 'COMPLETED', outcome: 'DISMISS' });
    expect(sent.updateTaskOutcome).toContain(`<ts:outcome>${token}<`);
    expect([sent.deleteTask, sent.acquireTask]).toEqual([undefined, undefined]);
  });

  test('is not reported as dismissed if Oracle refuses', async () => {
    const { answers, decide } = scripted({ ...FYI, rights: [] });
    answers.updateTaskOutcome = () => refusal('Invalid outcome.');
    await expect(decide('DISMISS')).rejects.toThrow('Oracle refused: Invalid outcome.');
  });

  test('is not dismissed without its password', async () => {
    const more = FYI.more + tag('passwordRequiredOnUpdate', true);
    const { sent, decide } = scripted({ ...FYI, more });
    await expect(decide('DISMISS')).rejects.toThrow(/needs your password/);
    expect(sent.updateTaskOutcome).toBeUndefined();
  });

  test('says so if Oracle rules that out', async () => {
    const more = actions('restrictedActions', 'ACKNOWLEDGE') + FYI.more;
    expect(await scripted({ ...FYI, more, rights: [] }).ann.getTask('t1')).toMatchObject({
      actions: [],
      notices: [{ code: 'cannotDismiss' }],
    });
  });
});

describe('auto-claim', () => {
  test('needs no offer to claim', async () => {
    const { listed, sent, decide } = scripted({ assignee: ROLE, outcomes: [] });
    listed.outcomes = ['APPROVE'];
    await decide('APPROVE');
    expect([sent.acquireTask, sent.updateTaskOutcome]).toEqual([undefined, expect.any(String)]);
  });

  test('offers no outcome that is restricted', async () => {
    const more = actions('restrictedActions', 'REJECT');
    const { ann } = scripted({ assignee: ROLE, outcomes: [], rights: ['ACQUIRE'], more });
    expect((await ann.getTask('t1')).definition.outcomes).toEqual(['APPROVE']);
  });
});

describe("an outcome's comment reaches the process", () => {
  test('though the same words are on this task alone', async () => {
    const { task, decide } = scripted({ comments: [comment('fine', 'TASK')] });
    await decide('APPROVE', { comment: 'fine' });
    expect(task.comments).toEqual([comment('fine', 'TASK'), comment('fine', 'BPM')]);
  });

  test('from a user who may not update the task, and a retry adds it once', async () => {
    const { task, answers, decide } = scripted({ rights: ['UPDATE_COMMENT'] });
    answers.updateTask = answers.updateTaskOutcome = () => refusal('Insufficient privileges.');
    await expect(decide('APPROVE', { comment: 'fine' })).rejects.toThrow(/Oracle refused/);
    delete answers.updateTaskOutcome;
    await decide('APPROVE', { comment: 'fine' });
    expect(task.comments).toEqual([comment('fine', 'TASK'), comment('fine', 'BPM')]);
  });

  test('unless the user keeps it to the task', async () => {
    const { task, decide } = scripted();
    await decide('APPROVE', { comment: 'fine', scope: 'task' });
    expect(task.comments).toEqual([comment('fine', 'TASK')]);
  });
});

test("someone else's comment is not taken for one that Oracle passed over", async () => {
  const { ann, task, answers, asItIs } = scripted();
  answers.updateTask = () => (task.comments.push(comment('his', 'BPM', 'bob')), asItIs());
  await ann.addComment('t1', { text: 'hers' });
  expect(task.comments.at(-1)).toBe(comment('hers', 'TASK'));
});

test('a user is told if Oracle keeps their comment for the process to the task', async () => {
  const { ann, task, answers, asItIs } = scripted();
  answers.updateTask = () => (task.comments.push(comment('hers', 'TASK')), asItIs());
  const adding = ann.addComment('t1', { text: 'hers', scope: 'process' });
  await expect(adding).rejects.toThrow(/It is on this task only/);
  expect(task.comments).toHaveLength(1);
});

test('with no access rule, a missing parameter can be filled in, and a save adds none', async () => {
  const { ann, sent } = scripted({ payload: payloadOf('<note>a</note>') });
  const { version, notices } = await ann.getTask('t1');
  expect(notices).toBeUndefined();
  for (const content of ['<note>b</note>', '<note>b</note><amount>2</amount>']) {
    await ann.saveTask('t1', { version, payload: payloadOf(content) });
    expect(sent.updateTask).toContain(payloadOf(content));
  }
});

test("someone else's change of priority is no conflict, and is not undone", async () => {
  const { ann, task, sent } = scripted();
  const { version, payload } = await ann.getTask('t1');
  task.priority = 1;
  await ann.saveTask('t1', { version, payload });
  expect(sent.updateTask).toContain(tag('priority', 1));
});

test('a failure to read an earlier version keeps its reason, and blocks no write', async () => {
  const { ann, answers } = scripted();
  answers.taskVersionDetailsRequest = () => refusal('ORA-00942: no such table');
  const task = await ann.getTask('t1');
  await expect(ann.getPayloadVersion(task, '2')).rejects.toThrow(/ORA-00942/);
  expect(await ann.getInitialPayload(task)).toBeUndefined();
});

test.each([
  '&quot;O&apos;Hara&quot; &lt;&amp;&gt;',
  "&quot;O'Hara&quot; &lt;&amp;&gt;",
  encodeURIComponent(PASSWORD),
  JSON.stringify(PASSWORD),
])('a password that Oracle spells %s is in no error', async (spelling) => {
  const { ann, answers } = scripted();
  answers.credential = () => refusal(`Cannot authenticate with ${spelling}`);
  const error = await ann.getTask('t1').catch((each) => each);
  expect(error.cause).toContain('***');
  expect(inspect(error)).not.toContain('Hara');
});

test.each([{}, { labelledFlexFields: true }])(
  'with %j, the inbox needs no column that only flex fields need',
  async (options) => {
    const { ann, answers, sent } = scripted({}, options);
    answers.taskListRequest = (request) =>
      request.includes('TASKDEFINITIONID') ? refusal('Invalid column.') : undefined;
    expect((await ann.listTasks()).tasks).toMatchObject([{ id: 't1' }]);
    expect(sent.taskDetailsByIdRequest).toBeUndefined();
  },
);
