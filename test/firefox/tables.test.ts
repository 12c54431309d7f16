import { expect, test } from 'vitest';
import { complex, el, MANY, restriction } from '../support/schemas.js';
import { withBrowser } from './stage/tab.js';

const { openForm } = withBrowser();
const size = restriction('xs:token', { enumeration: ['XS', 'S', 'M', 'L', 'XL', 'XXL'] });
const parts = el('name') + el('size', size) + el('due', 'xs:date');
const row = (name, size = 'M', due = '2030-01-15') =>
  `<l><name>${name}</name><size>${size}</size><due>${due}</due></l>`;
const table = (...rows) => `<r>${rows.join('')}</r>`;
const LOADED = table(row('a'), row('b'));
const openTable = () => openForm(el('l', complex(parts), MANY), LOADED);

test.each([
  ['l[1]/name', 'x\tL\r\ny\tS\r\n', table(row('x', 'L'), row('y', 'S'))],
  ['l[2]/size', 'L\t2/3/2031\r\n', table(row('a'), row('b', 'L', '2031-02-03'))],
  [
    'l[1]/due',
    '2/3/2031\n2031-04-05',
    table(row('a', 'M', '2031-02-03'), row('b', 'M', '2031-04-05')),
  ],
])('cells are pasted at %s, undone and done again', async (path, text, sent) => {
  const tab = await openTable();
  const before = await tab.valueAt(path);
  await tab.paste(path, text);
  await tab.press('Control+z');
  expect(await tab.valueAt(path)).toBe(before);
  await tab.press('Control+Shift+z');
  expect(await tab.submit()).toBe(sent);
});

test('arrow keys that move between cells change no value on the way', async () => {
  const tab = await openTable();
  await tab.enter('l[1]/name');
  const paths = [];
  for (const key of [
    'End',
    'ArrowRight',
    'ArrowRight',
    'Control+ArrowDown',
    'Control+ArrowLeft',
    'Control+ArrowUp',
    'ArrowLeft',
    'ArrowDown',
  ]) {
    await tab.press(key);
    paths.push(
      await tab.page.evaluate(() => document.activeElement.closest('[data-path]').dataset.path),
    );
  }
  expect(paths.join(' ')).toBe(
    'l[1]/name l[1]/size l[1]/due l[2]/due l[2]/size l[1]/size l[1]/name l[2]/name',
  );
  expect(await tab.submit()).toBe(LOADED);
});

test('a date that has lost a part still blocks after its row has moved', async () => {
  const tab = await openTable();
  await tab.enter('l[1]/due');
  await tab.press('Backspace');
  await tab.click('Move L 1 down');
  expect(await tab.submit()).toBeUndefined();
  expect(await tab.textOf('[data-path="l[2]/due"]')).toContain('Complete this entry');
});
