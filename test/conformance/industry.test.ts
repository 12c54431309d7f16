import { openPayload } from 'human-task-form/core';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  editablePaths,
  fillField,
  finish,
  mendUntilFinished,
  mountTask,
  storedTask,
  withChromium,
} from '../support/chromium.js';
import { corpusPath } from '../support/corpus.js';
import { libxml2 } from '../support/libxml2.js';
import { xsd } from '../support/schemas.js';
import { documents, taskFor } from './industry-documents.js';
import { settle } from './page-figures.js';

const roots = [...new Map(documents.map((each) => [each.schemas[0] + each.root, each])).values()];
const openPage = withChromium();

async function prepare(entry) {
  const { schemas, urls } = entry;
  const { schema, task } = await taskFor(entry);
  const { files } = task;
  const imports = schemas.toReversed().map((location) => {
    const namespace = /targetNamespace="(.*?)"/.exec(files[location])[1];
    return `<xs:import namespace="${namespace}" schemaLocation="${location}"/>`;
  });
  const all = { ...files, 'all.xsd': xsd(imports.join(''), 'targetNamespace="urn:all"') };
  const verdictOf = async (xml) => (await libxml2(all, 'all.xsd', [xml], urls))[0];
  return { schema, verdictOf, task };
}

test('the corpus has 36 documents', () => {
  expect(documents).toHaveLength(36);
});

test.each(documents)(
  '$instance is valid, comes back the same, and is edited and approved',
  async (entry) => {
    const { schema, verdictOf, task } = await prepare(entry);
    const bytes = readFileSync(corpusPath('industry', entry.instance));
    const loaded = openPayload(schema, bytes);
    const xml = loaded.toXml();
    expect(loaded.validate()).toEqual([]);
    expect(xml).toBe(bytes.toString(/encoding="(iso-8859|windows)/i.test(xml) ? 'latin1' : 'utf8'));

    const page = await openPage('/host/');
    await mountTask(page, { ...task, payload: xml });
    const values = loaded.getValues();
    const shown = () =>
      page.locator('[data-path]').evaluateAll((all) => all.map((each) => each.dataset.path));
    // Every value is in sight, or one click away.
    await settle(page);
    await page
      .locator('.htf-payload .htf-disclosure[aria-expanded=false]')
      .evaluateAll((all) => all.forEach((button) => button.click()));
    await expect.poll(shown).toEqual(expect.arrayContaining(Object.keys(values)));

    const editable = await editablePaths(page, ':has(input[type=text], textarea)');
    // A sample IBAN would fail its checksum, and an address that is edited in parts must be whole.
    const isPlain = (each) =>
      /^[\w .-]+$/.test(values[each] ?? '') && !/IBAN$|PstlAdr\/(?!AdrLine)/.test(each);
    const path = editable.findLast(isPlain);
    const value = await fillField(page, path);
    expect(await finish(page, 'APPROVE')).toBe(true);

    const { payload } = await storedTask(page);
    const candidates = [...xml.matchAll(new RegExp(values[path].replaceAll('.', '\\.'), 'g'))].map(
      ({ index }) => xml.slice(0, index) + value + xml.slice(index + values[path].length),
    );
    expect(candidates.includes(payload), `only ${path} changed`).toBe(true);
    expect(openPayload(schema, payload).getValues()).toEqual({ ...values, [path]: value });
    expect(await verdictOf(payload)).toEqual([]);
  },
);

test.each(roots)('$root of $schemas.0 is filled in from nothing', async (entry) => {
  const { verdictOf, task } = await prepare(entry);
  const page = await openPage('/host/');
  await mountTask(page, task);
  await mendUntilFinished(page);
  expect(await verdictOf((await storedTask(page)).payload)).toEqual([]);
});
