import { describe, expect, test } from 'vitest';
import { doctor, examine } from '../../cli/doctor/examine.js';
import { project } from '../../cli/project.js';
import { claim, FORM, htmlForm, inSequence, model, string, userTask, xml } from '../models.js';
import { operatorOf } from '../operator.js';
import { auth, engine, operator, save, start, url } from './setting.js';

const account = { login: auth.username, password: auth.password };
const dora = engine.as('canarydora');
const forDora = (attributes = FORM) => [
  userTask('canaryStep', `${attributes} name="canary title" c:assignee="canarydora"`),
];

async function addUser(id, grants: [type: number, on: string, ...permissions: string[]][] = []) {
  const credentials = { password: auth.password };
  await operator.call('POST', '/user/create', {
    profile: { id, firstName: 'Canary' },
    credentials,
  });
  for (const [resourceType, resourceId, ...permissions] of grants) {
    const grant = { type: 1, userId: id, resourceType, resourceId, permissions };
    await operator.call('POST', '/authorization/create', grant);
  }
  return { ...account, login: id };
}

describe('doctor', () => {
  test('passes a sound engine, changes nothing, and tells nothing of a task', async () => {
    await addUser('canarydora');
    const { id } = await start({ steps: forDora(), variables: { payload: xml(claim('canary')) } });
    await dora.addComment(id, { text: 'canary' });
    await dora.addAttachment(id, { name: 'canary.txt', content: new Blob(['canary']) });
    await save(dora, id, claim('canary 2'));
    const operations = () => operator.call('GET', '/history/user-operation/count');
    const before = await operations();

    const { code, engine, statuses } = await examine(url, account, '--user', 'canarydora');
    // Other cases leave tasks that are offered to nobody.
    const rest = Object.entries(statuses).filter(([it, is]) => is !== 'ok' && it !== 'assignment');
    expect([code, engine, rest]).toEqual([0, 'camunda', [['writes', 'untried']]]);
    const { stdout } = await doctor(url, account, '--user', 'canarydora');
    expect(stdout).not.toMatch(new RegExp(`canary|127\\.0|${id}|${auth.password}`, 'i'));
    expect(await operations()).toEqual(before);
  });

  test('with no user named, opens the tasks of anybody, and counts those of nobody', async () => {
    const { id } = await start({ steps: [userTask('a', FORM)] });
    const { statuses } = await examine(url, account, '--task', id);
    expect(statuses).toMatchObject({ inbox: 'ok', payload: 'ok', assignment: 'warning' });
  });

  test('finds a wrong path and a wrong password', async () => {
    const atRoot = await examine(new URL(url).origin, account);
    expect([atRoot.code, atRoot.told('reach')]).toEqual([3, expect.stringMatching(/Add \/engine/)]);
    const below = await examine(`${url}/tasks`, account);
    expect(below.told('sign-in')).toMatch(/no REST API at this path/);
    const refused = await examine(url, { login: 'nobody', password: 'wrong' });
    expect([refused.code, refused.bad]).toEqual([3, { 'sign-in': 'failed' }]);
  });

  test('names the permissions that are lacking, and accepts those given for each process', async () => {
    const lacking = await addUser('doctorLacking', [
      [6, '*', 'READ', 'READ_TASK', 'READ_INSTANCE', 'READ_HISTORY'],
      [1, '*', 'READ'],
      [2, '*', 'READ'],
    ]);
    const { code, told } = await examine(url, lacking, '--sample', '1');
    expect(code).toBe(1);
    expect(told('permissions')).toMatch(/^It lacks UPDATE_TASK on [\w ]+, READ on Deployment\./);
    const narrow = await addUser('doctorNarrow', [
      [6, 'claims', 'READ', 'READ_TASK', 'UPDATE_TASK', 'READ_INSTANCE', 'READ_HISTORY'],
      ...[1, 2, 9].map((type): [number, string, string] => [type, '*', 'READ']),
    ]);
    const enough = await examine(url, narrow, '--sample', '1');
    expect(enough.statuses.permissions).toBe('ok');
    expect(enough.told('permissions')).toMatch(/to start processes it also needs CREATE_INSTANCE/);
  });

  test.each(['none', 'activity', 'audit'])('tells history level %s', async (level) => {
    const at = `${url}/engine/${level}`;
    const other = operatorOf({ url: at, auth });
    const files = { 'a.bpmn': model(inSequence('main', ...forDora(''))) };
    await other.start(await other.deploy(files), { note: string('a') });
    const { statuses, told } = await examine(at, account, '--user', 'canarydora');
    expect(told('history-level')).toContain(`seems to be ${level}:`);
    expect(statuses).toMatchObject({ permissions: 'ok', open: 'ok' });
  });

  test('finds forms that are missing, scripted or foreign, until the files are there', async () => {
    const files = { 'canary.html': '<form><script cam-script>go()</script></form>' };
    const keys = ['embedded:app:canary.html', 'embedded:deployment:canary.html', 'canary.jsf'];
    const tasks: string[] = [];
    for (const key of keys)
      tasks.push('--task', (await start({ steps: forDora(`c:formKey="${key}"`), files })).id);
    const { code, told, stdout } = await examine(url, account, ...tasks);
    expect(code).toBe(1);
    expect(told('form')).toMatch(/not found.*runs a script.*another application/);
    expect(stdout).not.toMatch(/canary/i);
    const folder = project({ 'canary.html': htmlForm('note') })();
    const mended = await examine(url, account, ...tasks.slice(0, 2), '--files', folder);
    expect([mended.code, mended.statuses.form]).toEqual([0, 'ok']);
  });
});
