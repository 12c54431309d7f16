import type { OracleTaskServiceOptions } from 'human-task-form/oracle';
import { readTaskDefinition } from 'human-task-form/oracle';
import { expect, test } from 'vitest';
import { labelsFor } from '../../../../src/i18n/bundles.js';
import type { Seed } from '../stand-in/task.js';
import { copiesOf, inFolder, PROJECT, setUpServer, withConfiguration } from './deployed.js';
import { jarOf } from './jar.js';

const naming = (location = 'SCA-INF/classes/') => ({
  'flow/approval.task': withConfiguration(
    `<resourceBundle name="shop.Labels" location="${location}"/>`,
  ),
});

const BUNDLE = {
  'shop/Labels.properties': 'APPROVE=Pay back\nnote=Reason\nheading=Refund no.',
  'shop/Labels_de.properties': 'APPROVE=Zur\\u00fcck\\\n   zahlen\nheading=Erstattung Nr.',
  'shop/Labels_pt_BR.properties': 'APPROVE : Reembolsar já',
};
const CLASSES = inFolder('SCA-INF/classes', BUNDLE);

async function open(
  files: object,
  options?: Partial<OracleTaskServiceOptions>,
  seed?: Partial<Seed>,
) {
  const read = copiesOf({ ...naming(), ...files });
  const { ann, id } = await setUpServer({ seed, options: { read, ...options } });
  const { labels } = (await ann.getTask(id)).definition;
  return (locale: string, key = 'approve') => labelsFor([labels], locale).get(key);
}

test.each([
  ['a folder', CLASSES],
  ['the class path', { ...naming(''), ...inFolder('SCA-INF/src', BUNDLE) }],
  ['a JAR file', { ...naming('SCA-INF/lib/a.jar'), 'SCA-INF/lib/a.jar': jarOf(BUNDLE) }],
])('a bundle in %s names outcomes and parameters, falling back as Java does', async (_, files) => {
  const label = await open(files);
  expect([label('de-CH'), label('de-CH', 'note'), label('pt-BR'), label('pt-PT')]).toEqual([
    'Zurückzahlen',
    'Reason',
    'Reembolsar já',
    'Pay back',
  ]);
});

test('a bundle may be in ISO-8859-1, have no default file, and be in a locale that is asked for', async () => {
  const files = {
    'SCA-INF/classes/shop/Labels_sv.properties': Buffer.from('APPROVE=Godkänn', 'latin1'),
  };
  expect((await open(files, { locales: ['sv-FI'] }))('sv')).toBe('Godkänn');
});

test('a bundle comes from the server too', async () => {
  const { composites, ann, id } = await setUpServer();
  composites.deploy('default/Shop!1.0', { ...PROJECT, ...naming(), ...CLASSES });
  expect((await ann.getTask(id)).definition.labels).toMatchObject({ APPROVE: 'Pay back' });
});

test('readTaskDefinition reads the bundle', async () => {
  const read = copiesOf({ ...naming(), ...CLASSES });
  const { labels } = await readTaskDefinition('Shop/SOA/flow/approval.task', { read });
  expect(labels).toMatchObject({ note: 'Reason', de: { APPROVE: 'Zurückzahlen' } });
});

test.each([
  {},
  { ...naming('a.jar'), 'a.jar': jarOf(BUNDLE).subarray(0, 100) },
  {
    ...naming('a.jar'),
    'a.jar': jarOf({ 'shop/Labels.properties': 'APPROVE=x'.padEnd(3e6, 'x') }),
  },
])('a task opens without a bundle that is missing, damaged or too large: %#', async (files) => {
  expect((await open(files))('en', 'note')).toBeUndefined();
});

test("the host's labels win over the bundle's", async () => {
  const label = await open(CLASSES, {
    extend: () => ({ labels: { approve: 'Yes', de: { note: 'Grund' } } }),
  });
  expect([label('de'), label('de', 'note'), label('de', 'heading')]).toEqual([
    'Yes',
    'Grund',
    'Erstattung Nr.',
  ]);
});

const XPATH = `<title type="XPATH"><value>concat(hwf:getTaskResourceBundleString(/t:id, 'heading'), ' ', /t:n)</value></title>`;
const TITLED = {
  'flow/approval.task': naming()['flow/approval.task'].replace('</name>', `</name>${XPATH}`),
};

test.each([
  [TITLED, { title: 'Erstattung Nr. $&7' }, ' $&7'],
  [{}, { title: 'Refund no.', unknown: '<titleResourceKey>heading</titleResourceKey>' }, ''],
])(
  'a title that Oracle made from the bundle has a label in each language: %#',
  async (files, seed, rest) => {
    const label = await open({ ...CLASSES, ...files }, {}, seed);
    const key = `title.${seed.title}`.toLowerCase();
    expect([label('en', key), label('de', key)]).toEqual([
      `Refund no.${rest}`,
      `Erstattung Nr.${rest}`,
    ]);
  },
);
