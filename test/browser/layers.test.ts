import { describe, expect, test } from 'vitest';
import { field, input, mountTask, withChromium } from '../support/chromium.js';
import { schemaWithMenus, xmlOf } from '../support/long-document.js';
import { el, rootXsd } from '../support/schemas.js';

const openPage = withChromium();
const OUTCOMES = ['APPROVE_WITH_CONDITIONS', 'SEND_BACK_FOR_CHANGES', 'REJECT'];

async function open({
  xsd = schemaWithMenus,
  payload = xmlOf(),
  outcomes = OUTCOMES,
  viewport,
  ...scene
}) {
  const page = await openPage('/embedded/', { viewport, bypassCSP: !!scene.material });
  const definition = { name: 'Edit', outcomes, schema: 'a.xsd' };
  await mountTask(page, { files: { 'a.xsd': rootXsd(xsd) }, definition, payload, ...scene });
  return page;
}

const hasFocus = (locator) => locator.evaluate((each) => each.matches(':focus'));
const heard = (page) => page.evaluate(() => window.host.heard);
const button = (page, name) => page.getByRole('button', { name, exact: true });

describe.each([
  { around: ['dialog'] },
  { around: ['dialog', 'shadow'] },
  { around: ['shadow', 'dialog'] },
  { around: ['dialog'], material: {} },
])('inside $around', (scene) => {
  test('Escape closes only the innermost thing, and the focus goes back to its opener', async () => {
    const page = await open(scene);
    const closes = async (layer, opener) => {
      await layer.waitFor();
      await page.keyboard.press('Escape');
      await layer.waitFor({ state: 'hidden' });
      expect(await hasFocus(opener)).toBe(true);
      expect(await heard(page)).toEqual([]);
    };
    const more = button(page, 'More actions');
    await more.click();
    await closes(page.locator('[data-action=reassign]'), more);

    await more.click();
    await page.locator('[data-action=reassign]').click();
    const dialog = page.getByRole('dialog', { name: 'Reassign' });
    await dialog.getByRole('button', { name: 'Reassign' }).click();
    expect(await hasFocus(dialog.getByLabel('Search users and groups'))).toBe(true);
    await closes(dialog, more);

    const menu = button(page, 'Add field to R');
    await menu.click();
    await closes(page.getByRole('searchbox', { name: 'Search fields' }), menu);

    await button(page, 'All sections').click();
    await closes(page.locator('.htf-outline[data-open]'), button(page, 'All sections'));

    const search = page.getByRole('combobox', { name: 'Find a field or a value' });
    await search.fill('Sklep');
    await closes(page.getByRole('listbox'), search);

    await page.getByText('History').click();
    await page.locator('input[type=file]').dispatchEvent('cancel', { bubbles: true });
    await input(page, 'seller/name').press('Escape');
    await expect.poll(() => heard(page)).toEqual(['Escape', 'Escape', 'cancel', 'close']);
  });
});

describe('inside a pane of a shadow root', () => {
  const scene = { around: ['shadow', 'pane'] };

  test('a menu stays by its button, and a press elsewhere closes it', async () => {
    const page = await open(scene);
    const menu = button(page, 'Add field to R');
    const list = page.getByRole('dialog');
    const gap = async () => (await list.boundingBox()).y - (await menu.boundingBox()).y;
    await menu.click();
    const before = await gap();
    await menu.evaluate((each) => each.getRootNode().querySelector('[style]').scrollBy(0, 20));
    await expect.poll(gap).toBeCloseTo(before);
    await page.mouse.click(900, 600);
    await list.waitFor({ state: 'hidden' });
  });

  test('the outline follows the scroll, and a comment gives the focus back to its box', async () => {
    const page = await open(scene);
    await field(page, 'buyer/city').evaluate((each) => each.scrollIntoView());
    await page.locator('.htf-outline [aria-current]', { hasText: 'Buyer' }).waitFor();

    await page.getByLabel('New comment').fill('Seen');
    await button(page, 'Add comment').click();
    expect(await hasFocus(page.getByLabel('New comment'))).toBe(true);
  });
});

test.each([
  { name: 'a window of 320 by 256', viewport: { width: 320, height: 256 } },
  { name: 'a phone', viewport: { width: 360, height: 640 } },
  { name: 'a wide and low window', viewport: { width: 1000, height: 256 } },
  { name: 'a low pane of a shadow root', around: ['shadow', 'pane'], outcomes: ['YES', 'NO'] },
  {
    name: 'a tall window with many outcomes',
    viewport: { width: 360, height: 1000 },
    outcomes: [1, 2, 3, 4, 5].map((n) => `SEND_TO_THE_OFFICE_NUMBER_${n}`),
  },
])('in $name, the focus is never behind the action bar', async (scene) => {
  const names = Array.from({ length: 18 }, (_, at) => `f${at}`);
  const page = await open({
    ...scene,
    xsd: names.map((name) => el(name)).join(''),
    payload: `<r>${names.map((name) => `<${name}>a</${name}>`).join('')}</r>`,
  });
  const isInSight = (element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect();
    const at = (y) => element.getRootNode().elementFromPoint(left + width / 2, y);
    return [top + 2, bottom - 2].every((y) => element.contains(at(y))) || element.outerHTML;
  };
  await input(page, 'f0').click();
  // "Unsaved changes" makes the bar taller.
  await page.keyboard.type('b');
  for (let stop = 0; stop < names.length + 5; stop++) {
    await page.keyboard.press('Tab');
    await expect
      .poll(() => page.locator('.htf :focus').evaluate(isInSight), { timeout: 10_000 })
      .toBe(true);
  }
});
