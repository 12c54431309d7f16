import { expect, test } from 'vitest';
import { field, input, violationsIn, withChromium } from '../support/chromium.js';

const open = withChromium();

/** The element is made, and its properties are set, before it is defined. */
async function openElement(properties = {}) {
  const page = await open('/element/');
  await page.evaluate((given) => (window.add('first', given), window.define()), properties);
  await input(page, 'reference').waitFor();
  return page;
}

const events = (page) => page.evaluate(() => window.events);
const set = (page, properties) =>
  page.evaluate((given) => void Object.assign(window.firstForm, given), properties);
const styleOf = (locator, name) =>
  locator.evaluate((element, key) => getComputedStyle(element)[key], name);

test('it tells of unsaved changes and of completion', async () => {
  const page = await openElement();
  expect(await violationsIn(page)).toEqual([]);
  await input(page, 'reference').fill('0007');
  await expect.poll(() => events(page)).toEqual([['dirtychange', true]]);
  expect(await page.evaluate(() => window.firstForm.isDirty)).toBe(true);
  await page.locator('[data-outcome="APPROVE"]').click();
  const done = { outcome: 'APPROVE', payload: expect.stringContaining('>0007<') };
  await expect
    .poll(() => events(page))
    .toMatchObject([
      ['dirtychange', true],
      ['dirtychange', false],
      ['complete', done],
    ]);
});

test('an action is taken from its menu and dialog, and the event names it', async () => {
  const page = await openElement();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.locator('[data-action="suspend"]').click();
  await page.evaluate(() => document.getElementById('second').append(window.firstForm));
  await page.locator('dialog:modal').getByRole('button', { name: 'Suspend' }).click();
  const detail = { action: 'suspend', task: { state: 'SUSPENDED' } };
  await expect.poll(() => events(page)).toMatchObject([['action', detail]]);
});

test("a page's styles move nothing, and its variables and theme apply", async () => {
  const page = await openElement();
  const looks = () =>
    page.evaluate(() => {
      const { style, shadowRoot } = window.firstForm;
      style.width = '900px';
      style.fontFamily = 'sans-serif';
      return [...shadowRoot.querySelectorAll('*')].map((each) => {
        const { color, font, cursor, textShadow } = getComputedStyle(each);
        return [each.offsetWidth, each.offsetHeight, color, font, cursor, textShadow].join();
      });
    });
  await page.locator('[data-region="comments"]').getByText('None').waitFor();
  const before = await looks();
  await page.evaluate(() => window.beHostile());
  expect(await styleOf(page.locator('h1'), 'color')).toBe('rgb(128, 0, 128)');
  expect(await looks()).toEqual(before);

  await page.evaluate(() => {
    document.body.style.setProperty('--htf-accent', 'rgb(1, 2, 3)');
    document.documentElement.dataset.htfTheme = 'dark';
  });
  const approve = page.locator('[data-outcome="APPROVE"]');
  await expect.poll(() => styleOf(approve, 'backgroundColor')).toBe('rgb(1, 2, 3)');
  expect(await styleOf(page.locator('.htf').first(), 'colorScheme')).toBe('dark');
});

test("a locale loads its messages, and without one the page's language does", async () => {
  const page = await openElement({ locale: 'de_CH' });
  const save = page.locator('[data-action="save"]');
  expect(await save.textContent()).toBe('Speichern');
  await input(page, 'reference').fill('typed');
  for (const [locale, text] of [
    ['zh-HK', '儲存'],
    ['pt-BR', 'Salvar'],
    ['pt', 'Guardar'],
    ['nl', 'Save'],
  ]) {
    await set(page, { locale });
    await expect.poll(() => save.textContent()).toBe(text);
  }
  await set(page, { locale: null });
  await page.evaluate(() => (document.documentElement.lang = 'fr'));
  await expect.poll(() => save.textContent()).toBe('Enregistrer');
  expect(await input(page, 'reference').inputValue()).toBe('typed');
});

test('typed input outlives a move, and a time off the page', async () => {
  const page = await openElement();
  await input(page, 'reference').fill('typed');
  await input(page, 'line[1]/quantity').fill('1 or 2');
  await page.evaluate(() => document.getElementById('second').append(window.firstForm));
  expect(await input(page, 'line[1]/quantity').inputValue()).toBe('1 or 2');

  const asksFirst = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await asksFirst()).toBe(true);
  await page.evaluate(() => window.firstForm.remove());
  await expect.poll(asksFirst).toBe(false);
  await page.evaluate(() => document.getElementById('first').append(window.firstForm));
  expect(await input(page, 'reference').inputValue()).toBe('typed');
});

test('so it does with a service that names no user, for which there are no drafts', async () => {
  const page = await openElement();
  await page.evaluate(async () => {
    const { service } = window.firstForm;
    const getTask = async (id) => ({ ...(await service.getTask(id)), user: undefined, title: 'B' });
    window.firstForm.service = { ...service, getTask };
  });
  await page.getByRole('heading', { name: 'B', exact: true }).waitFor();
  await input(page, 'reference').fill('typed');
  await page.evaluate(async () => {
    window.firstForm.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    document.getElementById('first').append(window.firstForm);
  });
  expect(await input(page, 'reference').inputValue()).toBe('typed');
});

test('in another document it has its styles, and works', async () => {
  const page = await openElement();
  await input(page, 'reference').fill('typed');
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { width: 900, height: 700 });
    document.getElementById('second').append(frame);
    frame.contentDocument.body.append(window.firstForm);
  });
  const frame = page.frameLocator('iframe');
  expect(await input(frame, 'reference').inputValue()).toBe('typed');
  expect(await styleOf(input(frame, 'reference'), 'borderStyle')).toBe('solid');
  await frame.locator('[data-outcome="APPROVE"]').click();
  await frame.locator('[data-state="COMPLETED"]').first().waitFor();
});

test('two on a page keep to themselves, and options reach the form', async () => {
  const page = await openElement();
  await page.evaluate(() => window.add('second', { options: { labels: { reference: 'Ours' } } }));
  await page.getByLabel('Ours').fill('second');
  await page.locator('#second [data-outcome="REJECT"]').click();
  await page.locator('#second [data-state="COMPLETED"]').first().waitFor();
  expect(await input(page.locator('#first'), 'reference').inputValue()).toBe('Größe 0006');
});

test("typing is not taken for the page's shortcuts", async () => {
  const page = await openElement();
  await page.evaluate(() => addEventListener('keydown', ({ key }) => window.events.push(key)));
  for (const key of ['/', 'Enter', 'Escape']) await input(page, 'reference').press(key);
  expect((await events(page)).filter((each) => typeof each === 'string')).toEqual(['Escape']);
});

test('a long value prints whole', async () => {
  const page = await openElement();
  const long = 'A reference that is far too long for its box';
  await input(page, 'line[1]/quantity').fill(long);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const copy = field(page, 'line[1]/quantity').locator('[data-printed]');
  expect(await copy.evaluate((each) => getComputedStyle(each, '::before').content)).toContain(long);
  expect(await page.locator('[data-outcome="APPROVE"]').isVisible()).toBe(false);
});
