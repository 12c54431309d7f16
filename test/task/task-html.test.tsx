import { renderTaskHtml } from 'human-task-form/core';
import { de } from 'human-task-form/locales/de';
import { expect, test } from 'vitest';
import { createDemoService } from '../../stories/tasks/demo-tasks.js';
import { line, order, orderService } from '../support/order-task.js';

async function rendered(service, options?) {
  const task = await service.getTask('1');
  const page = document.createElement('div');
  page.innerHTML = renderTaskHtml(task, await service.getSchema(task), options);
  return page;
}
const rowsOf = (page) =>
  [...page.querySelectorAll('tr')].map((row) =>
    [...row.cells].map((cell) => cell.textContent).join('='),
  );

test("a task is written out in the reader's language, without what they may not or should not see", async () => {
  const task = {
    dueAt: '2020-01-02T18:00:00Z',
    createdAt: '2020-01-01T00:00:00Z',
    payload: order.replace('100.00', '1234.50'),
  };
  const service = orderService(task, { access: { items: { 'line/sku': {} } } });
  const rules = { rules: [{ path: 'note', hidden: true }] };
  const page = await rendered(service, {
    locale: 'de',
    messages: de,
    rules,
    labels: { amount: 'Betrag' },
    timeZone: 'Europe/Berlin',
  });
  expect(rowsOf(page)).toContainEqual(`${de.dueAt}=2. Jan. 2020, 19:00 MEZ (${de.overdue})`);
  expect(rowsOf(page).slice(-4)).toEqual(['Betrag=1.234,50', '=Qty', '1=1', '2=2']);
});

test('text stays text, and the only link is a web address', async () => {
  const task = {
    title: '<script>1</script>',
    payload: order.replace('<note/>', '<note>&lt;img src=x onerror="1"&gt;</note>'),
  };
  const page = await rendered(orderService(task), { url: 'javascript:alert(1)' });
  expect(page.querySelector('script, img, a, input, style, [class]')).toBeNull();
  expect(rowsOf(page)).toContain('Note=<img src=x onerror="1">');
  const url = 'https://example.com/?a="b"&c';
  expect((await rendered(orderService(), { url })).querySelector('a').getAttribute('href')).toBe(
    url,
  );
});

test('every row of a long list is there', async () => {
  const payload = order.replace('</r>', `${line('X', 1).repeat(998)}</r>`);
  expect(rowsOf(await rendered(orderService({ payload })))).toContain('1000=X=1');
});

test('an invoice is arranged as its page is, and nothing is folded away', async () => {
  const service = createDemoService();
  const task = await service.getTask('invoice');
  const page = document.createElement('div');
  page.innerHTML = renderTaskHtml(task, await service.getSchema(task));
  expect(rowsOf(page.querySelectorAll('table')[1])).toContain('Amount due=5,341.28 EUR');
  expect([...page.querySelectorAll('h3')].map(({ textContent }) => textContent)).toContain(
    'Seller',
  );
  expect(rowsOf(page)).toContainEqual(expect.stringMatching(/^1=.*LED panel.*=1,867.20 EUR/));
  const words = [...task.payload.matchAll(/>([^<\n]*\p{L}[^<\n]*)</gu)].map(([, text]) => text);
  expect(words.length).toBeGreaterThan(50);
  expect(words.filter((text) => !page.textContent.includes(text))).toEqual([]);
});

test('a layout picks the columns, and a hidden value is in no summary or row', async () => {
  const rules = {
    rules: [{ path: 'amount', hidden: true }],
    summary: ['amount', 'line[2]/sku'],
    layout: { 'line[*]': ['qty'] },
  };
  const page = await rendered(orderService(), { rules });
  expect(page.textContent).not.toContain('100');
  expect(rowsOf(page.querySelectorAll('table')[1])).toEqual([expect.stringMatching(/Sku=B$/)]);
  expect(rowsOf(page)).toEqual(expect.arrayContaining(['=Qty', '1=1', 'Sku=A']));
});

test('a locale may be given as Java writes it', async () => {
  const page = await rendered(orderService(), {
    locale: 'de_DE',
    labels: { de: { amount: 'Betrag' } },
  });
  expect(page.firstElementChild.lang).toBe('de-DE');
  expect(rowsOf(page)).toContain('Betrag=100,00');
});
