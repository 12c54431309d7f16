import { expect, test } from 'vitest';
import { field, finish, input, mountTask, withChromium } from '../support/chromium.js';
import { complex, el, restriction, xsd } from '../support/schemas.js';

const openPage = withChromium();

const SIZE = el('size', restriction('xs:string', { enumeration: ['S', 'L'] }));
const schemaWith = (particles) => xsd(el('r', complex(particles)));

/** Mounts a task at the `#place` of a host's markup. A style there is given as `data-style`. */
async function mountIn(page, html, particles, payload) {
  await page.evaluate((markup) => {
    const app = document.getElementById('app');
    document.body.innerHTML = markup;
    for (const each of document.querySelectorAll('[data-style]'))
      each.style.cssText = each.dataset.style;
    app.style.all = 'unset';
    app.style.display = 'block';
    document.getElementById('place').append(app);
    document.querySelector('dialog')?.showModal();
  }, html);
  await mountTask(page, {
    files: { 'a.xsd': schemaWith(particles) },
    definition: { name: 'a', schema: 'a.xsd', outcomes: ['OK'] },
    payload,
  });
}

const CONTAINERS = {
  'a dialog with no width': '<dialog id="place"></dialog>',
  'a float': '<div id="place" data-style="float: left"></div>',
  'an inline block': '<div id="place" data-style="display: inline-block"></div>',
  'an absolute box': '<div id="place" data-style="position: absolute"></div>',
  'a table cell': '<table><tr><td id="place"></td></tr></table>',
  'a centred flex item':
    '<div data-style="display: flex; justify-content: center" id="place"></div>',
  'a centred grid item': '<div data-style="display: grid; place-items: center" id="place"></div>',
  'a flex item beside a menu':
    '<div data-style="display: flex"><nav data-style="flex: 0 0 25%"></nav><div id="place" data-style="flex: 1"></div></div>',
};

test('the form has a usable width in any container, and never pushes it past the window', async () => {
  for (const [name, html] of Object.entries(CONTAINERS)) {
    const page = await openPage('/host/');
    await mountIn(page, html, el('a') + el('b'), '<r><a>1</a><b>2</b></r>');
    for (const [width, least] of [
      [1280, 700],
      [320, 200],
    ]) {
      await page.setViewportSize({ width, height: 600 });
      const form = await page.locator('.htf').boundingBox();
      expect(form.width, name).toBeGreaterThan(least);
      expect(form.x + form.width, name).toBeLessThanOrEqual(width);
      expect((await input(page, 'a').boundingBox()).width, name).toBeGreaterThan(180);
    }
    await page.close();
  }
});

test("a host's form around a task neither hears of it, nor sends, checks or resets its fields", async () => {
  const page = await openPage('/host/');
  const html = '<form><input type="hidden" name="own" value="1"><div id="place"></div></form>';
  const particles = el('a') + SIZE + el('on', 'xs:date');
  await mountIn(page, html, particles, '<r><a>1</a><size>S</size><on/></r>');
  await page.evaluate(() => {
    window.submits = 0;
    document.forms[0].addEventListener('submit', () => window.submits++);
  });
  await input(page, 'a').fill('typed');
  await input(page, 'a').press('Enter');
  await input(page, 'on').pressSequentially('1');
  await page.locator('[data-region=attachments]').evaluate((region) => (region.open = true));
  await page.getByRole('button', { name: /link/ }).click();
  await page.getByRole('dialog').locator('input').first().press('Enter');
  const seen = await page.evaluate(() => {
    const [form] = document.forms;
    form.reset();
    return {
      controls: form.elements.length,
      data: [...new FormData(form)],
      isValid: form.checkValidity(),
      submits: window.submits,
    };
  });
  expect(seen).toEqual({ controls: 1, data: [['own', '1']], isValid: true, submits: 0 });

  await page.keyboard.press('Escape');
  expect(await input(page, 'a').inputValue()).toBe('typed');
  await input(page, 'on').fill('2030-01-02');
  expect(await finish(page)).toBe(true);
});

test.each([
  ['form', ['<r><a>2</a></r>', '<r><a>2</a></r>']],
  ['div', ['<r><a>2</a></r>']],
])("a PayloadForm as a %s in a host's form submits only itself", async (as, heard) => {
  const page = await openPage('/hydrating/');
  const given = { xsd: schemaWith(el('a')), xml: '<r><a>1</a></r>', as };
  await page.evaluate((each) => window.nest(each), given);
  await input(page, 'a').fill('2');
  await input(page, 'a').press('Enter');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect.poll(() => page.evaluate(() => window.heard)).toEqual(heard);
});

test("a field and a group share a row of the host's, and the group fits its part of it", async () => {
  const page = await openPage('/hydrating/', { viewport: { width: 620, height: 600 } });
  const particles = el('a') + el('g', complex(el('b') + el('c')));
  const given = { xsd: schemaWith(particles), paths: ['a', 'g'], as: 'div' };
  await page.evaluate((each) => window.nest(each), given);
  const [a, b, c] = await Promise.all(
    ['a', 'g/b', 'g/c'].map((path) => field(page, path).boundingBox()),
  );
  expect(a.width).toBeGreaterThan(100);
  expect(b.x).toBeGreaterThanOrEqual(a.x + a.width);
  expect([c.x, c.width]).toEqual([b.x, b.width]);
  expect(b.width).toBeGreaterThan(300);
});
