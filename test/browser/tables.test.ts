import { expect, test } from 'vitest';
import { bigSchema, els, eur, spare, xmlOf } from '../support/big-schema.js';
import { field, input, mountTask, withChromium } from '../support/chromium.js';
import { rootXsd } from '../support/schemas.js';

const openPage = withChromium();

async function open({ particles, globals }, content?) {
  const page = await openPage('/host/');
  await mountTask(page, {
    files: { 'a.xsd': rootXsd(particles, { globals }) },
    definition: { name: 'Edit', outcomes: ['SUBMIT'], schema: 'a.xsd' },
    payload: content && xmlOf({ r: content }),
  });
  return page;
}

test('a new row of several kinds shows which kind it is, and asks for its hours', async () => {
  const kinds = `<xs:choice maxOccurs="unbounded">${els('work:Work trip:Trip')}</xs:choice>`;
  const page = await open(
    bigSchema('week:Week', {
      Week: kinds,
      Work: `day:xs:date task hours?:xs:decimal ${spare(14)}`,
      Trip: 'day:xs:date place',
    }),
  );
  expect(await page.getByRole('radio', { name: 'Trip' }).isVisible()).toBe(true);
  expect(await page.getByRole('columnheader', { name: 'Hours' }).isVisible()).toBe(true);
});

test("an amount's heading stands over the amount's box, and not over its unit's", async () => {
  const line = [1, 2].map((at) => ({ what: `Item ${at}`, fee: eur(`${at}.50`) }));
  const page = await open(bigSchema('line+:Line', { Line: 'what fee:Sum' }), { line });
  const words = await page.getByRole('columnheader', { name: 'Fee' }).evaluate((heading) => {
    const range = document.createRange();
    range.selectNodeContents(heading);
    return range.getBoundingClientRect().right;
  });
  expect(words).toBeLessThan((await field(page, 'line[1]/fee/@ccy').boundingBox()).x);
  expect(words).toBeGreaterThan((await input(page, 'line[1]/fee').boundingBox()).x);
});
