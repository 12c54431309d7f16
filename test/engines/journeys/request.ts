import { expect, test } from 'vitest';
import { field, input, violationsIn } from '../../support/chromium.js';
import { pdfOf } from '../../support/sample-files.js';
import { deployPurchasing } from '../purchasing.js';
import { decide, failures, openAs, operator, picture, press, signIn } from './setting.js';

const ORDER = {
  orderNumber: '0000778',
  supplierNumber: 'S-101',
  supplier: 'Example Outdoor Supplies',
  deliverBy: '2099-03-19',
  'line[1]/@article': 'TN-2041',
  'line[1]/description': 'Tunnel tent',
  'line[1]/quantity': '24',
  'line[1]/unitPrice': '148.50',
  'deliveryAddress/street': 'Lagerstraße 12',
  'deliveryAddress/postalCode': '04103',
  'deliveryAddress/city': 'Leipzig',
};
const TITLE = 'Approve order 0000778';

test('one user starts a request, a second edits it, and a third approves the change beside its PDF', async () => {
  await deployPurchasing(operator);
  const carol = await signIn('carol');
  await press(carol, 'new-request');
  await carol.locator('[data-process="Purchasing"]').getByRole('button').click();
  for (const [path, value] of Object.entries(ORDER)) await input(carol, path).fill(value);
  await input(carol, 'shipping').selectOption('Parcel');
  await input(carol, 'deliveryAddress/country').selectOption('DE');
  await picture(carol, 'request-start');
  await carol.locator('[data-outcome="SUBMIT"]').click();
  await carol.locator('[data-region="started"]').getByRole('button', { name: 'Open' }).click();
  await carol.locator('[data-region="attachments"] input[type=file]').setInputFiles({
    name: 'quote.pdf',
    mimeType: 'application/pdf',
    buffer: pdfOf('Quote: 30 tunnel tents at 148.50'),
  });
  await carol.locator('[data-region="attachments"] [data-action="preview"]').waitFor();
  await carol.close();

  const ann = await openAs('ann', TITLE);
  await press(ann, 'claim');
  await input(ann, 'line[1]/quantity').fill('30');
  await press(ann, 'save');
  await ann.getByText('Saved', { exact: true }).waitFor();
  await ann.getByText('More actions').click();
  await press(ann, 'release');
  await ann.locator('[data-action="claim"], [data-region="report"][data-filled]').first().waitFor();
  await ann.close();

  const bob = await openAs('bob', TITLE);
  await press(bob, 'claim');
  await bob.locator('[data-outcome="APPROVE"]').waitFor();
  const quantity = field(bob, 'line[1]/quantity');
  await expect.poll(() => quantity.getAttribute('data-change')).toBe('changed');
  expect(await quantity.locator('.htf-change del').innerText()).toBe('24');
  expect(await input(bob, 'line[1]/quantity').inputValue()).toBe('30');
  await bob.locator('[data-region="history"]').getByText('History').click();
  const save = bob.locator('[data-region="history"] li:has([data-difference])').first();
  expect(await save.innerText()).toMatch(/Ann Example[^]*24[^]*30/);
  await bob.locator('[data-region="attachments"] [data-action="preview"]').click();
  const pdf = bob.locator('[data-preview="pdf"]:visible iframe');
  await pdf.waitFor();
  const [form, beside] = [await quantity.boundingBox(), await pdf.boundingBox()];
  expect(beside.x).toBeGreaterThanOrEqual(form.x + form.width);
  expect(await violationsIn(bob, { iframes: false })).toEqual([]);
  await picture(bob, 'request-approval');
  await decide(bob, 'APPROVE');

  const [instance, ...others] = await operator.call(
    'GET',
    '/process-instance?maxResults=9&businessKey=0000778',
  );
  expect(others).toEqual([]);
  const path = `/process-instance/${instance.id}/variables?deserializeValues=false`;
  expect(await operator.call('GET', path)).toMatchObject({
    initiator: { value: 'carol' },
    outcome: { value: 'APPROVE' },
    payload: { type: 'Xml', value: expect.stringMatching(/quantity>30<[^]*orderTotal>4455\.00</) },
  });
  expect(failures).toEqual([]);
});
