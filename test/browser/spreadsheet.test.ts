import { expect, test } from 'vitest';
import { field, input, mountTask, violationsIn, withChromium } from '../support/chromium.js';
import { complex, el, MANY, restriction, rootXsd } from '../support/schemas.js';

const openPage = withChromium();
const size = restriction('xs:token', { enumeration: ['XS', 'S', 'M', 'L', 'XL', 'XXL'] });
const parts = el('name') + el('count', 'xs:int') + el('size', size) + el('due', 'xs:date');
const row = (name, count) =>
  `<l><name>${name}</name><count>${count}</count><size>M</size><due>2030-01-15</due></l>`;

async function openTable(props = {}, rows = [row('ab', 1), row('cd', 2), row('ef', 3)]) {
  const page = await openPage('/host/', { permissions: ['clipboard-read', 'clipboard-write'] });
  await mountTask(page, {
    files: { 'a.xsd': rootXsd(el('l', complex(parts), MANY)) },
    definition: { name: 'Edit', outcomes: ['SUBMIT'], schema: 'a.xsd' },
    payload: `<r>${rows.join('')}</r>`,
    props,
  });
  return page;
}

/** Presses the keys, and gives the path that has the focus after each. */
async function pathsAfter(page, ...keys) {
  const paths = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    paths.push(
      await page.evaluate(() => document.activeElement.closest('[data-path]').dataset.path),
    );
  }
  return paths;
}

async function paste(page, path, text) {
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), text);
  await input(page, path).focus();
  await page.keyboard.press('Control+V');
}

test('up and down keep to a column, and what is typed replaces the cell', async () => {
  const page = await openTable();
  await input(page, 'l[1]/count').focus();
  expect(
    await pathsAfter(page, 'ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'),
  ).toEqual(['l[1]/count', 'l[2]/count', 'l[3]/count', 'l[3]/count', 'l[2]/count']);
  await page.keyboard.type('7');
  expect(await input(page, 'l[2]/count').inputValue()).toBe('7');
});

test('left and right move the caret, and the focus only from the end of the text', async () => {
  const page = await openTable();
  await input(page, 'l[1]/name').focus();
  await page.keyboard.press('Home');
  expect(
    await pathsAfter(
      page,
      'ArrowRight',
      'ArrowRight',
      'Shift+ArrowRight',
      'ArrowRight',
      'ArrowLeft',
      'ArrowLeft',
    ),
  ).toEqual(['l[1]/name', 'l[1]/name', 'l[1]/name', 'l[1]/count', 'l[1]/count', 'l[1]/name']);
});

test('a key that is held stops at the end of the text', async () => {
  const page = await openTable();
  await input(page, 'l[1]/name').focus();
  await page.keyboard.press('Home');
  for (let repeats = 0; repeats < 5; repeats++) await page.keyboard.down('ArrowRight');
  expect(await pathsAfter(page, 'Shift')).toEqual(['l[1]/name']);
});

test('a select and a date keep their keys, and Ctrl leaves them', async () => {
  const page = await openTable();
  await input(page, 'l[1]/size').focus();
  expect(
    await pathsAfter(
      page,
      'ArrowDown',
      'ArrowRight',
      'ArrowRight',
      'ArrowUp',
      'Control+ArrowDown',
      'Control+ArrowLeft',
    ),
  ).toEqual(['l[1]/size', 'l[1]/due', 'l[1]/due', 'l[1]/due', 'l[2]/due', 'l[2]/size']);
  const paths = ['l[1]/size', 'l[1]/due', 'l[2]/size', 'l[2]/due'];
  expect(await Promise.all(paths.map((path) => input(page, path).inputValue()))).toEqual([
    'L',
    '2030-01-16',
    'M',
    '2030-01-15',
  ]);
});

test('right to left, the left arrow goes on to the next column', async () => {
  const page = await openTable({ locale: 'he' }, [row('אב', 1), row('גד', 2)]);
  await input(page, 'l[1]/name').focus();
  await page.keyboard.press('Home');
  expect(
    await pathsAfter(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowRight'),
  ).toEqual(['l[1]/name', 'l[1]/name', 'l[1]/count', 'l[1]/count', 'l[1]/name']);
});

test('the arrows are an input method’s while it composes', async () => {
  const page = await openTable();
  await input(page, 'l[1]/name').focus();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', {
    text: 'か',
    selectionStart: 1,
    selectionEnd: 1,
  });
  expect(await pathsAfter(page, 'ArrowDown')).toEqual(['l[1]/name']);
});

test.each([
  ['l[3]/name', 'x\t8\tXL\t2/3/2031\r\ny\t9\tS\t2031-04-05\r\n'],
  ['l[3]/size', 'XL\t2/3/2031\r\nS\t2031-04-05\r\n'],
  ['l[3]/due', '2/3/2031\n2031-04-05'],
])('cells are pasted at %s, and Ctrl+Z takes them back', async (path, text) => {
  const page = await openTable();
  await paste(page, path, text);
  expect(await input(page, 'l[4]/due').inputValue()).toBe('2031-04-05');
  expect(await input(page, 'l[3]/due').inputValue()).toBe('2031-02-03');
  await page.keyboard.press('Control+Z');
  expect(await input(page, 'l[3]/due').inputValue()).toBe('2030-01-15');
  expect(await field(page, 'l[4]').count()).toBe(0);
});

test('Ctrl+Z undoes the typing first, and then the paste before it', async () => {
  const page = await openTable();
  const name = input(page, 'l[1]/name');
  await paste(page, 'l[1]/name', 'x\t8');
  await page.keyboard.type('yz');
  await page.keyboard.press('Control+Z');
  expect(await name.inputValue()).toBe('x');
  await page.keyboard.press('Control+Z');
  expect(await name.inputValue()).toBe('ab');
});

test('in a long table, Undo is in sight and clear of the buttons', async () => {
  const page = await openTable();
  await page.setViewportSize({ width: 360, height: 640 });
  await paste(page, 'l[1]/name', 'x\tmany\n'.repeat(30));
  const undo = page.getByRole('button', { name: 'Undo' });
  const isOnTop = (button) => {
    const { x, y, width, height } = button.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height - 2) === button;
  };
  await expect.poll(() => undo.evaluate(isOnTop)).toBe(true);
  expect(
    await violationsIn(page, { rules: { 'page-has-heading-one': { enabled: false } } }),
  ).toEqual([]);
});
