import { describe, expect, test } from 'vitest';
import { claim, FORM, inSequence, model, userTask } from '../models.js';
import { act, ann, carol, complete, connect, operator, refusal, start, user } from './setting.js';

describe('the inbox', () => {
  test('sorts open and finished tasks together, and filters by every state', async () => {
    const startWith = (name, more) =>
      start({
        steps: [userTask('a', `name="${name}" ${FORM} c:assignee="ann" ${more}`)],
        form: { suspendsProcess: true },
        businessKey: `50%_${name}`,
      });
    const due = (year) => `c:dueDate="${year}-01-01T00:00:00"`;
    const w = await startWith('w', `c:priority="10" ${due(2033)}`);
    const x = await startWith('x', 'c:priority="90"');
    const y = await startWith('y', `c:priority="50" ${due(2031)}`);
    const z = await startWith('z', `c:priority="70" ${due(2032)}`);
    await complete(ann, w.id, 'REJECT');
    await act(ann, x.id, 'suspend');
    await operator.call('DELETE', `/process-instance/${y.processInstanceId}`);
    await act(ann, z.id, 'requestInfo', { to: [user('bob')] });

    const list = async (query, service = ann) =>
      (await service.listTasks({ search: '50%_', ...query })).tasks;
    const titles = async (...request) =>
      (await list(...request)).map(({ title }) => title).join('');
    expect(await titles({})).toBe('wxyz');
    expect(await titles({}, carol)).toBe('wxyz');
    expect(await titles({ offset: 1, limit: 2 })).toBe('xy');
    expect(await titles({ sort: 'priority' })).toBe('xzyw');
    expect(await titles({ sort: 'dueAt' })).toBe('yzwx');
    expect(await titles({ sort: 'dueAt', descending: true })).toBe('wzyx');
    expect(await titles({ search: 'X 50%_' })).toBe('x');
    expect(await titles({ search: '5_%' })).toBe('');
    const states = {
      ASSIGNED: '',
      COMPLETED: 'w',
      SUSPENDED: 'x',
      WITHDRAWN: 'y',
      INFO_REQUESTED: 'z',
      EXPIRED: '',
    };
    for (const [state, wanted] of Object.entries(states))
      expect(await titles({ state, limit: 1 })).toBe(wanted);
    expect(await list({ limit: 1 })).toMatchObject([
      { outcome: 'REJECT', number: '50%_w', creator: { id: 'carol' } },
    ]);

    expect(await titles({ view: 'started' }, carol)).toBe('wxyz');
    expect(await titles({ view: 'handled' })).toBe('w');
    expect(await titles({ view: 'handled', state: 'WITHDRAWN' })).toBe('');
    expect(await titles({ dueBefore: '2033-06-01T00:00:00Z', sort: 'dueAt' })).toBe('yzw');
    await expect(list({ dueBefore: 'soon' })).rejects.toMatchObject(refusal('invalid'));
    expect(await ann.getTask(w.id)).toMatchObject({ actions: [], payload: claim() });
  });

  test("offers and filters by the names of the user's own processes", async () => {
    const tenant = `t${crypto.randomUUID().slice(0, 8)}`;
    const begin = (head, assignee = 'ann') => {
      const bpmn = model(inSequence('main', userTask('a', `c:assignee="${assignee}"`)));
      const files = { 'claims.bpmn': bpmn.replace('id="claims" name="Claims"', head) };
      return start({ tenant, files, variables: {} });
    };
    const done = await begin('id="leave" name="Time off"');
    await complete(ann, done.id, 'COMPLETE');
    const open = await begin('id="leave" name="Time off"');
    const unnamed = await begin('id="travel"');
    await begin('id="dismissal"', 'bob');
    const service = connect({ tenant }).as('ann');
    const idsIn = async (process) =>
      (await service.listTasks({ process })).tasks.map(({ id }) => id);
    expect((await service.listTasks({ limit: 1 })).processes).toEqual(['Time off', 'travel']);
    expect(await idsIn('Time off')).toEqual([done.id, open.id]);
    expect(await idsIn('travel')).toEqual([unnamed.id]);
    expect(await idsIn('leave')).toEqual([]);
    await begin('id="audit"');
    expect((await service.listTasks()).processes).toEqual(['audit', 'Time off', 'travel']);
  });
});
