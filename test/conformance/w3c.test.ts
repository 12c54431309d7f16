import { DocumentError, loadSchema, openPayload } from 'human-task-form/core';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { corpusPath } from '../support/corpus.js';
import { sentCompiled } from '../support/packed.js';
import { KNOWN_MISSES } from './w3c-misses.js';

/** Under what a page gets for this root. A root that is not declared needs the whole schema. */
function faultsWhenCompiled(schema, { declaration: { name } }, bytes) {
  const element = `{${name.namespace}}${name.local}`;
  const root = schema.elements.includes(element) ? { element } : undefined;
  return openPayload(sentCompiled(schema, root), bytes).validate();
}

function verdictOf(schema, bytes) {
  if (schema instanceof DocumentError) return { verdict: 'schema-error' };
  try {
    const payload = openPayload(schema, bytes);
    const text = payload.toXml();
    // Counts as an edit, so that the writer goes through every element instead of returning the text.
    payload.root.state.edits++;
    const faults = payload.validate();
    return {
      verdict: faults.length > 0 ? 'invalid' : 'valid',
      damaged: payload.toXml() !== text,
      differs: !isDeepStrictEqual(faults, faultsWhenCompiled(schema, payload.root, bytes)),
    };
  } catch (error) {
    if (error instanceof DocumentError && error.code === 'syntax') return { verdict: 'invalid' };
    throw error;
  }
}

test('the W3C instance tests are judged at least as well as Xerces judges them', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'w3c-xsd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  execFileSync('tar', ['-xzf', corpusPath('w3c-xsd.tar.gz'), '-C', folder]);
  const read = async (location) => readFileSync(join(folder, location));
  const cases = String(await read('cases.tsv'))
    .trim()
    .split('\n')
    .slice(1);

  const misses = { 'human-task-form': [], libxml2: [], Xerces: [] };
  const [damagedCases, differingCases] = [[], []];
  let loaded;
  for (const line of cases) {
    const [, schemas, instance, expected, libxml2, xerces] = line.split('\t');
    if (loaded?.schemas !== schemas) {
      loaded = {
        schemas,
        schema: await loadSchema(schemas.split('|'), { read }).catch((error) => error),
      };
    }
    const { verdict, damaged, differs } = verdictOf(loaded.schema, await read(instance));
    if (damaged) damagedCases.push(instance);
    if (differs) differingCases.push(instance);
    if (verdict !== expected) misses['human-task-form'].push(basename(instance, '.xml'));
    if (libxml2 !== expected) misses.libxml2.push(instance);
    if (xerces !== expected) misses.Xerces.push(instance);
  }

  const scores = Object.entries(misses).map(([name, { length }]) => {
    const percent = (100 * (1 - length / cases.length)).toFixed(2);
    return `${name.padEnd(16)} ${percent}%  ${length} wrong of ${cases.length}`;
  });
  const reasons = KNOWN_MISSES.map(({ reason, cases }) => `${reason}\n  ${cases.join(' ')}`);
  process.stdout.write(
    ['', 'W3C XSD 1.0 instance tests', ...scores, '', ...reasons, ''].join('\n'),
  );

  expect(misses['human-task-form'].toSorted()).toEqual(
    KNOWN_MISSES.flatMap((each) => each.cases).toSorted(),
  );
  expect(misses['human-task-form'].length).toBeLessThanOrEqual(misses.Xerces.length);
  expect(damagedCases).toEqual([]);
  expect(differingCases, 'judged otherwise under the compiled schema').toEqual([]);
});
