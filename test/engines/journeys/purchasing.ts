import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { field, input } from '../../support/chromium.js';
import { deployPurchasing } from '../purchasing.js';
import {
  decide,
  demo,
  engine,
  failures,
  openAs,
  operator,
  press,
  running,
  variablesOf,
} from './setting.js';

const raiseOrder = await deployPurchasing(operator);

test('an order is claimed, edited and approved, and the next tasks carry on with it', async () => {
  const task = await raiseOrder('0000001');
  const raised = (await variablesOf(task)).payload.value;
  const ann = await openAs('ann', 'Approve order 0000001');
  await press(ann, 'claim');
  await input(ann, 'line[1]/quantity').fill('25');
  await ann.getByLabel('New comment').fill('One more tent for the showroom.');
  await press(ann, 'comment');
  await ann
    .getByRole('listitem')
    .filter({ hasText: /Ann Example.*showroom/ })
    .waitFor();
  const file = {
    name: 'Angebot 見積.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('25 tents'),
  };
  await ann.locator('input[type=file]').setInputFiles(file);
  await ann
    .getByRole('listitem')
    .filter({ hasText: /見積.*Ann Example/ })
    .waitFor();
  await decide(ann, 'APPROVE');

  await ann.locator('[data-region="report"]').getByRole('button').click();
  await ann.locator('.htf-header [data-state="COMPLETED"]').waitFor();
  const [download] = await Promise.all([
    ann.waitForEvent('download'),
    ann.getByRole('button', { name: file.name, exact: true }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toBe('25 tents');
  expect(await operator.openTasks(task.processInstanceId)).toMatchObject([
    { taskDefinitionKey: 'PlaceOrder' },
  ]);
  expect(await variablesOf(task)).toMatchObject({
    outcome: { value: 'APPROVE' },
    payload: {
      type: 'Xml',
      value: raised
        .replace('>24<', '>25<')
        .replace('3564.00', '3712.50')
        .replace('10230.00', '10378.50'),
    },
  });

  const bob = await openAs('bob', 'Place order 0000001');
  expect(await field(bob, 'line[1]/quantity').innerText()).toContain('25');
  await decide(bob, 'PLACED');

  const carol = await openAs('carol', 'Confirm delivery of 0000001');
  await input(carol, 'palletsReceived').fill('4');
  await decide(carol, 'DELIVERED');
  const history = `/history/variable-instance?maxResults=100&processInstanceId=${task.processInstanceId}`;
  const ended = await operator.text(
    'GET',
    `${history}&variableNameIn=palletsReceived,shippingContainer`,
  );
  expect(ended).toContain('"type":"Integer","value":4,');
  expect(ended).toContain('"type":"Long","value":9007199254740993,');
  expect(failures).toEqual([]);
});

describe('a forged request', () => {
  const approval = (task, change = {}) => ({ ...task, outcome: 'APPROVE', ...change });
  const edited = (task, from, to) => approval(task, { payload: task.payload.replace(from, to) });

  test.each([
    ["a save of another user's task", 403, 'bob', 'PUT payload', approval],
    ["an outsider's outcome", 403, 'eve', 'POST complete', approval],
    ['an outcome with no login', 401, '', 'POST complete', approval],
    [
      'an outcome that is not offered',
      422,
      'ann',
      'POST complete',
      (task) => approval(task, { outcome: 'PAY' }),
    ],
    [
      'a change to a read-only item',
      403,
      'ann',
      'PUT payload',
      (task) => edited(task, 'S-101', 'S-666'),
    ],
    [
      'a change to a computed amount',
      403,
      'ann',
      'POST complete',
      (task) => edited(task, '10230.00', '1.00'),
    ],
    [
      'a value that the schema bars',
      422,
      'ann',
      'POST complete',
      (task) => edited(task, 'Road freight', 'Rocket'),
    ],
    [
      "the assignee's withdrawal",
      403,
      'ann',
      'POST actions',
      (task) => ({ ...task, action: 'withdraw' }),
    ],
    ["an outsider's comment", 403, 'eve', 'POST comments', () => ({ text: 'Approved' })],
  ])('such as %s is refused, and changes nothing', async (_, status, user, route, forge) => {
    const { id, processInstanceId } = await raiseOrder('0000002');
    const ann = engine.as('ann');
    const claim = { action: 'claim', version: (await ann.getTask(id)).version };
    const { version, payload } = await ann.act(id, claim);
    const inEngine = () =>
      Promise.all(
        [
          `/task?maxResults=10&processInstanceId=${processInstanceId}`,
          `/task/${id}/variables?deserializeValues=false`,
          `/task/${id}/comment`,
          `/history/detail/count?processInstanceId=${processInstanceId}`,
        ].map((path) => operator.call('GET', path)),
      );
    const before = await inEngine();
    const [method, part] = route.split(' ');
    const response = await fetch(`${demo.origin}/api/human-tasks/${id}/${part}`, {
      method,
      headers: { 'x-demo-user': user, 'content-type': 'application/json' },
      body: JSON.stringify(forge({ version, payload })),
    });
    expect(response.status, await response.text()).toBe(status);
    expect(await inEngine()).toEqual(before);
  });
});

// Last, because the engine does not come back.
test('with the engine stopped, a save fails with a clear message and the input stays', async () => {
  await raiseOrder('0000003');
  const page = await openAs('ann', 'Approve order 0000003');
  await press(page, 'claim');
  await input(page, 'note').fill('Ring before delivering.');
  await running.stop();
  await press(page, 'save');
  const message = await page.locator('[data-region="status"] .htf-failure').innerText();
  expect(message).toMatch(/The task engine did not answer\.\s+What you entered is still here/);
  expect(await input(page, 'note').inputValue()).toBe('Ring before delivering.');
  expect(failures[0]).toMatchObject({ code: 'network' });
});
