import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finish, mountTask, storedTask, violationsIn, withChromium } from '../support/chromium.js';
import { corpusPath } from '../support/corpus.js';
import { badLabelsIn, controlsIn } from '../support/material.js';
import { documents, taskFor } from './industry-documents.js';

const openPage = withChromium();
const invoice = documents.find(({ instance }) => instance.endsWith('UBL-Invoice-2.1-Example.xml'));

test.each([
  ['edit', 'light', undefined],
  ['read', 'dark', { payload: { assignee: 'read' } }],
])("the UBL invoice to %s in a %s theme is all Material's", async (_, mode, access) => {
  const { task } = await taskFor(invoice);
  const payload = readFileSync(corpusPath('industry', invoice.instance), 'utf8');
  const page = await openPage('/embedded/', { bypassCSP: true });
  await mountTask(page, {
    ...task,
    definition: { ...task.definition, access },
    material: { theme: { palette: { mode } } },
    payload,
  });
  await page.locator('[data-path$="/PayableAmount"]').waitFor();

  const { material, foreign } = await controlsIn(page);
  expect(foreign).toEqual([]);
  expect(material).toBeGreaterThan(100);
  expect(await badLabelsIn(page)).toEqual([]);
  const rules = { 'page-has-heading-one': { enabled: false } };
  expect(await violationsIn(page, { rules, resultTypes: ['violations'] })).toEqual([]);
  expect(await finish(page, 'APPROVE')).toBe(true);
  expect((await storedTask(page)).payload).toBe(payload);
});
