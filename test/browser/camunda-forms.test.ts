import { expect, test } from 'vitest';
import { json, openForm, read, taskFor, typed } from '../services/forms/open-form.js';
import { SAMPLES, sampleText } from '../services/forms/samples.js';
import {
  field,
  finish,
  input,
  mountTask,
  storedTask,
  violationsIn,
  withChromium,
} from '../support/chromium.js';

const AXE = { rules: { 'page-has-heading-one': { enabled: false } } };
const openPage = withChromium();

async function show(source, variables) {
  const { form, schema } = await openForm(source, variables);
  const page = await openPage('/host/');
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  const { files, task } = taskFor(form);
  await mountTask(page, { files, ...task });
  const sent = async () => form.submission((await storedTask(page)).payload, schema);
  return { page, sent, loadsMarkdown: () => scripts.some((url) => url.includes('markdown')) };
}

const sample = (name) => show(read(sampleText(name), name), SAMPLES[name].variables);

test('a Camunda form is read, filled in and completed, and its text is printed', async () => {
  const { page, sent, loadsMarkdown } = await sample('inputs.form');
  await page.getByRole('heading', { name: 'Travel request' }).waitFor();
  expect([loadsMarkdown(), await violationsIn(page, AXE)]).toEqual([true, []]);
  await input(page, 'name').fill('Eva');
  await page.getByText('Hello Eva, your budget is 900 €').waitFor();
  await page.getByLabel('Plane').check();
  await page.getByLabel('Late check-out').check();
  await input(page, 'returns').fill('2030-01-17T18:00');
  expect(await finish(page)).toBe(false);
  await input(page, 'reason').fill('It is far');
  await input(page, 'agreed').check();
  expect(await finish(page)).toBe(true);
  expect(await sent()).toMatchObject({
    reason: typed('String', 'It is far'),
    extras: json(['late check-out']),
    returns: typed('String', '2030-01-17T18:00+00:00'),
  });
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByText('Hello Eva').isVisible()).toBe(true);
});

test('groups and rows come and go as the person works', async () => {
  const { page, sent } = await sample('structure.form');
  expect(await page.getByRole('heading', { name: 'Shipping' }).count()).toBe(0);
  await input(page, 'shipsElsewhere').check();
  await input(page, 'country').selectOption('DE');
  await input(page, 'depot').selectOption('Munich');
  await page.getByRole('button', { name: /Add Contacts/ }).click();
  await input(page, 'contacts[2]/name').fill('Bo');
  await field(page, 'contacts[2]').getByText('Contact 2: Bo').waitFor();
  await input(page, 'contacts[2]/byPhone').check();
  await input(page, 'contacts[2]/phone').fill('123');
  expect([await violationsIn(page, AXE), await finish(page)]).toEqual([[], true]);
  expect((await sent()).contacts).toEqual(
    json([
      { name: '', byPhone: false },
      { name: 'Bo', byPhone: true, phone: '123' },
    ]),
  );
});

test('a page with no text does not load the Markdown reader', async () => {
  const { page, loadsMarkdown } = await show(
    { kind: 'none', tested: [] },
    { a: typed('String', 'x') },
  );
  expect([await finish(page), loadsMarkdown()]).toEqual([true, false]);
});
