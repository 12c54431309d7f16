import { openPayload } from 'human-task-form/core';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { finish, mountTask, storedTask, violationsIn, withChromium } from '../support/chromium.js';
import { corpusPath } from '../support/corpus.js';
import { documents, taskFor } from './industry-documents.js';
import {
  figuresOf,
  printedPages,
  resize,
  SCREEN,
  scrollsSideways,
  smallestType,
} from './page-figures.js';

const FEWEST_VALUES = 60;
const PHONE = 390;
const MOST_PX_PER_VALUE = { read: 30, edit: 55, phone: 55 };
const SMALLEST_TYPE = { value: 14, label: 13, any: 12 };
const UBL_INVOICE = 'UBL-Invoice-2.1-Example.xml';
/** The ends of the paths to the amount payable and to a line's price, by root element. */
const INVOICES = {
  Invoice: { total: 'PayableAmount', price: 'Price/PriceAmount' },
  FatturaElettronica: { total: 'ImportoPagamento', price: 'PrezzoUnitario' },
  InvoiceData: { total: 'invoiceGrossAmount', price: 'unitPrice' },
};
/** The px for each value of documents that miss a goal, and meet it once their prose is cut short. */
const LONG_PROSE = {};
const PROSE = /(?<=>\s*[^<\s][^<]{39})[^<]{80,}(?=<\/)/g;

const openPage = withChromium();
const large = [];
for (const entry of documents) {
  const { schema, task } = await taskFor(entry);
  const payload = openPayload(schema, readFileSync(corpusPath('industry', entry.instance)));
  const values = payload.getValues();
  const isCounted = ([path, text]) =>
    !path.includes('@') && text.trim() && !(`${path}/@mimeCode` in values);
  const count = Object.entries(values).filter(isCounted).length;
  const name = basename(entry.instance);
  const sought = INVOICES[entry.root.replace(/.*\}/, '')];
  // A batch of corrections has neither an amount payable nor a price.
  const has = (end) => Object.keys(values).some((path) => path.endsWith(end));
  const money = sought && Object.values(sought).some(has) ? sought : undefined;
  if (count >= FEWEST_VALUES)
    large.push({ name, task, xml: payload.toXml(), values, count, money });
}

const report = {};
const note = (name, figures) => {
  for (const [key, figure] of Object.entries(figures))
    if (figure !== undefined) (report[name] ??= {})[key] = Number(figure.toFixed(2));
};
afterAll(() => console.table(report));

async function open({ task, xml }, view) {
  const page = await openPage('/host/', { viewport: SCREEN });
  await page.evaluate(() => (document.body.style.maxWidth = 'none'));
  const access = view === 'edit' ? undefined : { payload: { assignee: 'read' } };
  await mountTask(page, { ...task, definition: { ...task.definition, access }, payload: xml });
  if (view === 'phone') await resize(page, PHONE);
  return page;
}

/** Holds a page to what every view must meet, and gives its figures. */
async function check(page, document, view) {
  const { name, xml, values, count, money } = document;
  const figures = await figuresOf(page, xml, money);
  note(name, { values: count, [view]: figures.pxPerValue });
  expect(figures.values).toBe(count);

  const proseFigure = LONG_PROSE[name]?.[view];
  expect
    .soft(figures.pxPerValue, 'px a value')
    .toBeLessThanOrEqual(proseFigure ?? MOST_PX_PER_VALUE[view]);
  if (proseFigure) {
    const short = xml.replace(PROSE, '');
    const without = await figuresOf(await open({ ...document, xml: short }, view), short);
    expect.soft(figures.pxPerValue, 'listed as a miss').toBeGreaterThan(MOST_PX_PER_VALUE[view]);
    expect.soft(without.pxPerValue, 'without prose').toBeLessThanOrEqual(MOST_PX_PER_VALUE[view]);
  }
  expect.soft(figures.shown / count, 'share in sight').toBeGreaterThanOrEqual(0.7);
  expect.soft(figures.boxes, 'nested boxes').toBeLessThanOrEqual(2);
  expect.soft(await scrollsSideways(page), 'scrolls sideways').toBe(false);
  for (const [kind, size] of Object.entries(await smallestType(page, values))) {
    expect.soft(size, `type of ${kind}`).toBeGreaterThanOrEqual(SMALLEST_TYPE[kind]);
    expect.soft(size, `type of ${kind}`).toBeLessThan(Infinity);
  }
  return figures;
}

// The main heading is the host's to give.
const violations = (page) =>
  violationsIn(page, {
    resultTypes: ['violations'],
    rules: { 'page-has-heading-one': { enabled: false } },
  });

async function checkNarrowAndUnchanged(page, { xml }) {
  await resize(page, 360);
  expect.soft(await violations(page), 'axe at 360 px').toEqual([]);
  expect.soft(await scrollsSideways(page), 'scrolls sideways at 360 px').toBe(false);
  expect(await finish(page, 'APPROVE')).toBe(true);
  expect((await storedTask(page)).payload).toBe(xml);
}

test('the corpus has 17 large documents, of which 8 are invoices with amounts', () => {
  expect([large.length, large.filter(({ money }) => money).length]).toEqual([17, 8]);
});

describe.each(large)('$name', (document) => {
  const { name, money } = document;

  test('is dense to read, on a phone too, with its key facts first', async () => {
    const page = await open(document, 'read');
    const { first, shown, values, total, price, boxes } = await check(page, document, 'read');
    note(name, { first, inSight: shown / values, total, price, boxes });
    expect.soft(first, 'values on the first screen').toBeGreaterThanOrEqual(25);
    if (money) {
      expect.soft(total, 'screen of the amount payable').toBe(1);
      expect.soft(price, 'screen of the first price').toBeLessThanOrEqual(2);
    }
    expect.soft(await violations(page), 'axe at 1280 px').toEqual([]);
    await resize(page, PHONE);
    await check(page, document, 'phone');
    await checkNarrowAndUnchanged(page, document);
  });

  test('is dense to edit, with few stops and buttons', async () => {
    const page = await open(document, 'edit');
    const { stops, buttons, shown } = await check(page, document, 'edit');
    note(name, { stops: stops / shown, buttons: buttons / shown });
    expect.soft(stops / shown, 'tab stops a value').toBeLessThanOrEqual(1.5);
    expect.soft(buttons / shown, 'buttons a value').toBeLessThanOrEqual(0.35);
    expect.soft(await violations(page), 'axe at 1280 px').toEqual([]);
    await checkNarrowAndUnchanged(page, document);
  });
});

test('the UBL invoice prints on six pages at most, with every value', async () => {
  const invoice = large.find(({ name }) => name === UBL_INVOICE);
  const page = await open(invoice, 'read');
  await figuresOf(page, invoice.xml);
  const pages = await printedPages(page);
  note(UBL_INVOICE, { pages });
  expect.soft(pages).toBeLessThanOrEqual(6);

  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const unprinted = (paths) =>
    paths.filter((path) => !document.querySelector(`[data-path="${path}"]`)?.checkVisibility());
  await expect.poll(() => page.evaluate(unprinted, Object.keys(invoice.values))).toEqual([]);
});
