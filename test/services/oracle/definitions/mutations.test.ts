import fc from 'fast-check';
import { DocumentError } from 'human-task-form/core';
import { readTaskDefinition } from 'human-task-form/oracle';
import { expect, test } from 'vitest';
import { readComposite } from '../../../../src/services/oracle/definitions/read-composite.js';
import { openZip } from '../../../../src/services/oracle/definitions/zip.js';
import { accessFor, ROLES } from '../../../../src/task/access.js';
import { defaultLimits } from '../../../../src/xml/limits.js';
import { mutatedBytes, mutatedText, seeded } from '../../../support/mutations.js';
import { copiesOf, PROJECT, withConfiguration } from './deployed.js';
import { jarOf } from './jar.js';

const PIECES = [
  '<',
  '>',
  '"',
  '/',
  ' ',
  '../',
  'WRITE',
  ' ADMIN',
  '<write/>',
  '__proto__',
  '\\',
  '%',
];

/** Some mutants must be read and some refused, or the property has not been tried. */
async function readsOrRefuses<T>(inputs: fc.Arbitrary<T>, read: (input: T) => Promise<void>) {
  const results = new Set<string>();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await read(input);
      results.add('read');
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      results.add('refused');
    }
  });
  await fc.assert(property, seeded(500));
  expect(results.size).toBe(2);
}

test('a damaged .task file is read or refused, and its rules never let an admin write', () => {
  const sample = `<accessRules><rule content="note" role="ADMIN" may="READ"/>
    <attribute name="COMMENTS"><write>OWNER ADMIN</write></attribute></accessRules>
    <resourceBundle name="a.L" location="lib/"/><enableAutoClaim>true</enableAutoClaim>`;
  return readsOrRefuses(mutatedText([sample], PIECES), async (markup) => {
    const read = copiesOf({
      'flow/approval.task': withConfiguration(markup, '<messageAttribute name="note"/>'),
      'lib/a/L.properties': 'note=Reason',
    });
    const { access = {} } = await readTaskDefinition('Shop/SOA/flow/approval.task', { read });
    const { items, ...regions } = access;
    for (const grants of Object.values({ ...items, ...regions })) {
      expect(ROLES).toEqual(expect.arrayContaining(Object.keys(grants)));
      expect(accessFor({ payload: grants }, ['admin']).payload).not.toBe('write');
    }
  });
});

test('a damaged bundle gives texts', async () => {
  const sample = Buffer.from('# c\nnote = Gr\\u00fcnde \\\n  dafür\nde:x\n__proto__=y\n');
  const task = withConfiguration('<resourceBundle name="L"/>');
  const property = fc.asyncProperty(mutatedText([sample.toString()], PIECES), async (text) => {
    const files = { 'flow/approval.task': task, 'L.properties': text, 'L_de.properties': text };
    const { labels } = await readTaskDefinition('Shop/SOA/flow/approval.task', {
      read: copiesOf(files),
    });
    const { de, ...plain } = labels;
    for (const each of Object.values({ ...plain, ...(de as object) }))
      expect(each).toBeTypeOf('string');
  });
  await fc.assert(property, seeded(200));
});

test('a damaged composite.xml is read or refused', () =>
  readsOrRefuses(mutatedText([PROJECT['composite.xml']], PIECES), async (text) => {
    const { tasks } = await readComposite('a/composite.xml', async () => text, defaultLimits);
    expect(tasks.size).toBeLessThan(2);
  }));

test('a damaged archive is read or refused, within the limit', () =>
  readsOrRefuses(mutatedBytes([jarOf({ a: 'one '.repeat(20), b: 'two' })]), async (bytes) => {
    const read = openZip(bytes, 'a.jar', 100);
    for (const name of ['a', 'b']) expect((await read(name)).length).toBeLessThanOrEqual(100);
  }));
