import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler, toNodeListener } from 'human-task-form/server';
import { readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { orderNumberOf, orderOf } from '../../stories/demo/paperwork.js';
import { rules } from '../../stories/tasks/demo-host.js';
import {
  approveOrder,
  createDemoService,
  demoUsers,
  read,
} from '../../stories/tasks/demo-tasks.js';
import { field, input, violationsIn, withChromium } from '../support/chromium.js';
import { listen } from '../support/listen.js';

const openPage = withChromium();
const status = (page) => page.locator('[data-region=status]');
const report = (page) => page.locator('[data-region=report]');
const expectText = (locator, text) => expect.poll(() => locator.innerText()).toMatch(text);

/** The demo's pages in front of the handler, with one memory service for all users. */
async function startServer(intercept = () => false, memory = createDemoService()) {
  const authenticate = ({ headers }) => ({ id: headers.get('x-demo-user') });
  const api = toNodeListener(
    createTaskHandler({ authenticate, service: ({ id }) => memory.as(id), rules }),
  );
  const origin = await listen(async (request, response) => {
    if (request.url.startsWith('/api/')) return intercept(request) || api(request, response);
    const file = await fetch(inject('origin') + request.url);
    response.writeHead(file.status, Object.fromEntries(file.headers));
    response.end(Buffer.from(await file.arrayBuffer()));
  });
  const signIn = (user, taskId = '', options = {}) =>
    openPage(`/demo/?server&user=${user}#${taskId}`, {
      origin,
      expected: /status of 409/,
      ...options,
    });
  return { memory, signIn };
}

/** Gets to a control with Tab alone, and presses a key or types there. */
async function byKeyboard(locator, { key = 'Enter', text = '' } = {}) {
  const { keyboard } = locator.page();
  await locator.waitFor();
  for (
    let presses = 0;
    !(await locator.evaluate((each) => each === document.activeElement));
    presses++
  ) {
    if (presses === 150) throw new Error(`Tab does not reach ${locator}.`);
    const isBehind = await locator.evaluate(
      (each) =>
        each.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    await keyboard.press(isBehind ? 'Shift+Tab' : 'Tab');
  }
  await keyboard.press(text ? 'ControlOrMeta+A' : key);
  await keyboard.type(text);
}
const press = (scope, name) => byKeyboard(scope.getByRole('button', { name, exact: true }));

test('one task goes through three users by keyboard: claim, edit, attach, ask, answer, a conflicting save, approve', async () => {
  const { memory, signIn } = await startServer();
  const ann = await signIn('ann');
  await byKeyboard(ann.getByRole('link', { name: 'Approve order 0004188' }));
  await expectText(status(ann), /Claim it/);
  await press(ann, 'Claim');
  await byKeyboard(input(ann, 'line[1]/quantity'), { text: '30' });
  const chooser = ann.waitForEvent('filechooser');
  await press(ann, 'Add files');
  const file = {
    name: 'Счёт 見積書.html',
    mimeType: 'text/html',
    buffer: Buffer.from('<script>alert(1)</script>'),
  };
  await (await chooser).setFiles(file);
  await ann.getByRole('button', { name: file.name, exact: true }).waitFor();

  await press(ann, 'More actions');
  expect(await violationsIn(ann)).toEqual([]);
  await press(ann, 'Request information…');
  const dialog = ann.getByRole('dialog');
  await byKeyboard(dialog.getByLabel('Search users'), { text: 'bob' });
  await expect.poll(() => dialog.getByRole('radio').count()).toBe(1);
  await byKeyboard(dialog.getByRole('radio'), { key: 'Space' });
  await byKeyboard(dialog.getByLabel('Comment'), { text: 'Which city?' });
  expect(await violationsIn(ann)).toEqual([]);
  await press(dialog, 'Request information');
  await expectText(report(ann), /Information requested, and passed to Bob Sample/);

  const bob = await signIn('bob', 'group-order');
  await expectText(bob.locator('[data-region=comments]'), /Ann Example[^]*Which city\?/);
  expect([
    await input(bob, 'line[1]/quantity').inputValue(),
    await bob.locator('[data-outcome]').count(),
  ]).toEqual(['30', 0]);
  const saving = bob.waitForEvent('download');
  await press(bob, file.name);
  const download = await saving;
  expect(readFileSync(await download.path())).toEqual(file.buffer);
  await byKeyboard(input(bob, 'deliveryAddress/city'), { text: 'Halle' });
  await press(bob, 'Submit information');
  await byKeyboard(bob.getByRole('dialog').getByLabel('Comment'), { text: 'Halle.' });
  await press(bob.getByRole('dialog'), 'Submit information');
  await expectText(report(bob), /Information submitted/);

  await ann.getByRole('link', { name: 'Approve order 0004188' }).press('Enter');
  await input(ann, 'deliveryAddress/city').and(ann.locator('[value=Halle]')).waitFor();
  const carol = await signIn('carol', 'group-order');
  await byKeyboard(input(ann, 'line[2]/quantity'), { text: '61' });
  await byKeyboard(input(ann, 'note'), { text: 'Checked' });
  await byKeyboard(input(carol, 'line[2]/quantity'), { text: '50' });
  await press(carol, 'Remove Line 3');
  await press(carol, 'Save');
  await expectText(carol.locator('.htf-progress'), /^Saved$/);

  await press(ann, 'Save');
  await expectText(ann.locator(':focus'), /Line 2 › Quantity\s+Yours\s+61\s+Theirs\s+50/);
  expect([await ann.locator('.htf-conflicts fieldset').count(), await violationsIn(ann)]).toEqual([
    1,
    [],
  ]);
  await byKeyboard(ann.getByRole('radio', { name: 'Yours 61' }), { key: 'Space' });
  await press(ann, 'Keep the chosen values');
  await expectText(field(ann, 'orderTotal'), /8,914\.10/);
  await press(ann, 'Approve');
  await expectText(report(ann), /Completed: Approve/);
  await ann.locator('[data-task=group-order]').waitFor({ state: 'detached' });
  await ann.getByRole('heading', { name: 'Approve invoice' }).waitFor();
  await press(report(ann), 'Open the task');
  await ann.getByRole('heading', { name: 'Approve order 0004188' }).waitFor();
  await byKeyboard(ann.locator('[data-region=history] summary'));
  await expectText(
    ann.locator('[data-region=history]'),
    /Information requested, and passed to Bob Sample/,
  );
  expect(await violationsIn(ann)).toEqual([]);

  const loaded = readFileSync('stories/tasks/purchase-order.xml', 'utf8').replace(
    '0004172',
    '0004188',
  );
  const values = (xml) => xml.match(/(?<=>)[^<\n]+(?=<\/)/g).join('|');
  const { payload, outcome } = await memory.getTask('group-order');
  expect([outcome, values(payload)]).toEqual([
    'APPROVE',
    values(loaded)
      .replace('|24|148.50|3564.00', '|30|148.50|4455.00')
      .replace(/\|60\|73.10\|.*\|10230.00/, '|61|73.10|4459.10|8914.10')
      .replace('Leipzig', 'Halle') + '|Checked',
  ]);
  expect(
    (await memory.getHistory('group-order'))
      .map(({ by, action }) => `${by.id} ${action}`)
      .join(', '),
  ).toBe(
    'carol create, ann claim, ann attach, ann save, ann requestInfo, bob save, bob submitInfo, carol save, ann complete',
  );
});

test('an upload over HTTP shows how far it is, and cancelling it ends the request', async () => {
  let isCutOff = false;
  const hold = (request) =>
    request.method === 'POST' && request.resume().socket.on('close', () => (isCutOff = true));
  const { signIn } = await startServer(hold);
  const page = await signIn('ann', 'order');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.bin', mimeType: 'text/plain', buffer: Buffer.alloc(2e6) });
  await expect.poll(() => page.getByRole('progressbar').getAttribute('value')).toBe('1');
  await page.getByRole('button', { name: 'Cancel a.bin' }).click();
  await expect.poll(() => isCutOff).toBe(true);
});

test('leaving the page or the task with unsaved input asks first', async () => {
  const page = await openPage('/demo/#order');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
  await input(page, 'note').click();
  await page.keyboard.type('unsaved');
  await page.getByRole('link', { name: 'Check a scanned invoice' }).click();
  await page.getByRole('button', { name: 'Stay' }).click();
  await page.evaluate(() => location.assign('#invoice'));
  await page.getByRole('button', { name: 'Stay' }).click();
  await expect.poll(() => page.url()).toMatch(/#order$/);
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => asked).toEqual(['beforeunload']);
  expect(await input(page, 'note').inputValue()).toBe('unsaved');
});

test('on paper there are the values and the comments, and no buttons', async () => {
  const page = await openPage('/demo/#order', { colorScheme: 'dark' });
  await page.getByText('The price holds').waitFor();
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.htf-task button:visible').count()).toBe(0);
  expect(await input(page, 'line[3]/quantity').isVisible()).toBe(true);
  expect(
    await page.getByText('The price holds').evaluate((each) => getComputedStyle(each).color),
  ).toBe('rgb(0, 0, 0)');
});

test('on paper a long value in a one-line field is whole', async () => {
  const page = await openPage('/demo/#order');
  const text = 'A street whose name is a good deal longer than any field could show. '.repeat(2);
  await input(page, 'deliveryAddress/city').fill(text);
  const printed = () =>
    field(page, 'deliveryAddress/city')
      .locator('.htf-control')
      .evaluate((each) => [
        getComputedStyle(each, '::before').content,
        each.querySelector('input').checkVisibility(),
      ]);
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await printed()).toEqual([`"${text}"`, false]);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  expect(await printed()).toEqual(['none', true]);
});

/** Ann's queue of orders behind the handler, listed in the order of their ids. */
async function openQueue(length, { edit = (payload) => payload, ...options } = {}) {
  const tasks = Array.from({ length }, (_, n) => ({
    ...{ id: String(n), title: `Order ${orderNumberOf(n)}`, assignee: 'ann', owners: ['carol'] },
    createdAt: new Date(Date.UTC(2030, 0, 1, -n)).toISOString(),
    definition: approveOrder,
    payload: edit(orderOf(n), n),
  }));
  const memory = createMemoryTaskService({ user: 'ann', users: demoUsers, read, tasks });
  const page = await (await startServer(undefined, memory)).signIn('ann', '', options);
  const shows = (n) =>
    page.locator(`.htf-task:has(h2:text("${tasks[n].title}")) [data-outcome=APPROVE]`).waitFor();
  const approved = async () => {
    const stored = await Promise.all(tasks.map(({ id }) => memory.getTask(id)));
    return stored.filter(({ outcome }) => outcome === 'APPROVE').map(({ id }) => Number(id));
  };
  return { page, memory, shows, approved };
}
const upTo = (length) => Array.from({ length }, (_, n) => n);

test('ten tasks are approved in eleven clicks, and the empty queue says so', async () => {
  const { page, shows, approved } = await openQueue(10);
  await page.locator('[data-task="0"] a').click();
  for (const n of upTo(10)) {
    await shows(n);
    await page.locator('[data-outcome=APPROVE]').click();
  }
  await expectText(report(page), /Order 0004227” – Completed: Approve\. There are no more tasks/);
  expect(await approved()).toEqual(upTo(10));
});

test('ten tasks are approved in two keys each, or in three with the shortcuts off', async () => {
  const { page, shows, approved } = await openQueue(10);
  await page.locator('[data-task="0"] a').press('Enter');
  for (const n of upTo(10)) {
    await shows(n);
    if (n === 5) {
      await page.keyboard.press('?');
      await page.getByRole('checkbox', { name: 'Use keyboard shortcuts' }).press('Space');
      await page.keyboard.press('Escape');
    }
    for (const key of n < 5 ? ['1', 'Enter'] : ['Tab', 'Enter', 'Enter'])
      await page.keyboard.press(key);
  }
  await expectText(report(page), /no more tasks/);
  expect(await approved()).toEqual(upTo(10));
});

test('a double click, a double tap and a held key each decide one task, however late their rest comes', async () => {
  const viewport = { width: 1280, height: 500 };
  const { page, shows, approved } = await openQueue(6, { viewport, hasTouch: true });
  const approve = page.locator('[data-outcome=APPROVE]');
  const pointAtApprove = async () => {
    const { x, y } = await approve.boundingBox();
    await page.mouse.move(x + 9, y + 9);
    return { x: x + 9, y: y + 9 };
  };
  const goOnTo = async (n) => {
    await page.keyboard.press('j');
    await shows(n);
  };
  await page.locator('[data-task="0"] a').click();
  for (const clickCount of [1, 2, 3]) {
    await shows(clickCount === 1 ? 0 : 1);
    await pointAtApprove();
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
  }
  await goOnTo(2);

  await page.keyboard.press('1');
  await page.keyboard.down('Enter');
  await shows(3);
  await page.keyboard.down('Enter');
  await approve.focus();
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await goOnTo(4);

  // The taps carry their own times, 200 ms apart, however slow the machine is.
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const tap = async (timestamp) => {
    const touchPoints = [await pointAtApprove()];
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp });
    await session.send('Input.dispatchTouchEvent', {
      ...{ type: 'touchEnd', touchPoints: [] },
      timestamp: timestamp + 0.05,
    });
  };
  await tap(start);
  await shows(5);
  await tap(start + 0.2);
  await report(page).getByRole('button', { name: 'Open the task' }).press('Enter');
  await page.locator('.htf-header [data-state=COMPLETED]').waitFor();
  expect(await approved()).toEqual([0, 2, 4]);
});

test('of fifty tasks approved together, all complete but an invalid one and one that changed meanwhile', async () => {
  const edit = (payload, n) =>
    n === 7 ? payload.replace(/<quantity>\d+/, '<quantity>0') : payload;
  const { page, memory, shows, approved } = await openQueue(50, { edit });
  await page.locator('[data-task="0"] a').click();
  await shows(0);
  await page.keyboard.press('x');
  await page.locator('[data-task="0"] input:checked').waitFor();
  await page.locator('.htf-tick-all input').click();
  await page.locator('[data-action=select-all-pages]').click();
  await expectText(page.locator('[data-region=bulk]'), /50/);
  await page.locator('[data-region=bulk] [data-outcome=APPROVE]').click();
  const confirm = page.locator('dialog [data-outcome=APPROVE]');
  await expect.poll(() => confirm.isEnabled()).toBe(true);

  const carol = memory.as('carol');
  const { payload, version } = await carol.getTask('33');
  await carol.saveTask('33', { version, payload: payload.replace('Leipzig', 'Halle') });
  await confirm.click();
  await page.locator('dialog [data-phase=ended]').waitFor();
  expect(await approved()).toEqual(upTo(50).filter((n) => n !== 7 && n !== 33));
  const resultOf = (n) => page.locator(`[data-bulk-task="${n}"]`).getAttribute('data-result');
  expect([await resultOf(7), await resultOf(33)]).toEqual(['invalid', 'changed']);
  await page.locator('.htf-header [data-state=COMPLETED]').waitFor();

  await page.locator('[data-bulk-task="33"] [data-action=open]').click();
  await shows(33);
  expect(await input(page, 'deliveryAddress/city').inputValue()).toBe('Halle');
});

test('the row of a task that a link opens is in sight once the rows have their facts', async () => {
  const page = await openPage('/demo/#order-4');
  const row = page.locator('[data-task=order-4]');
  await row.getByText('Example Lighting').waitFor();
  const bottom = () => row.evaluate((each) => each.getBoundingClientRect().bottom - innerHeight);
  await expect.poll(bottom).toBeLessThan(2);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test.each([1440, 390])(
  'at %i px the workspace fits, keeps the focus in sight and passes axe',
  async (width) => {
    const page = await openPage('/demo/', { viewport: { width, height: 844 } });
    const [list, row] = [page.locator('.htf-list-pane'), page.locator('[data-task=hotel] a')];
    const expectSound = async () => {
      const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
      expect([pageWidth, await violationsIn(page)]).toEqual([width, []]);
    };
    await row.press('Enter');
    await page.locator('[data-outcome=APPROVE]').click();
    await page
      .getByRole('region', { name: 'Approve order 0004172' })
      .and(page.locator(':focus'))
      .waitFor();
    expect(await list.isVisible()).toBe(width > 390);
    await expectSound();
    await page.keyboard.press('?');
    await expectSound();
    await page.keyboard.press('Escape');

    if (width > 390) await page.keyboard.press('l');
    else await page.getByRole('button', { name: 'Back to the tasks' }).click();
    await expectText(page.locator('a:focus'), /^Approve order 0004172$/);
    await expectSound();
  },
);
