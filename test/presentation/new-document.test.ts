import { expect, test } from 'vitest';
import { titleOf, walk } from '../../src/presentation/walk.js';
import { bigSchema, els, planOf, spare } from '../support/big-schema.js';

const paths = (nodes) => nodes.map(({ item }) => item.path);
const inputsOf = async (root, types) =>
  paths((await planOf(bigSchema(root, types))).nodes('field'));
const Party = `${spare(13)} name?`;

test.each([
  'Vorname Nachname Straße PLZ Ort',
  'Voornaam Achternaam Straat Postcode Woonplaats',
  'Nome Cognome Via CAP Comune',
])('a party starts with %s', async (names) => {
  const types = { Party: `${spare(13)} ${names.replaceAll(' ', '? ')}?` };
  expect(await inputsOf('a:Party', types)).toEqual(names.split(' ').map((name) => `a/${name}`));
});

test('the party that follows a required one is offered, and no third', async () => {
  expect(await inputsOf('seller:Party buyer?:Party agent?:Party', { Party })).toEqual([
    'seller/name',
    'buyer/name',
  ]);
  expect(await inputsOf('seller:Party buyer:Party agent?:Party', { Party })).toEqual([
    'seller/name',
    'buyer/name',
  ]);
});

test('a payment’s row has the other party, and its amount as a column', async () => {
  const types = {
    Party,
    Row: `ref sum:Either ultimatePayee?:Party payee?:Party ${spare(13)}`,
    Either: `<xs:choice>${els('fixed:Sum converted:Sum')}</xs:choice>`,
  };
  const { nodes } = await planOf(bigSchema('payer:Party row+:Row', types));
  const [row] = nodes('row');
  expect(paths(row.cells).sort()).toEqual(['row[1]/payee/name', 'row[1]/ref', 'row[1]/sum/fixed']);
});

test('optional lines are offered, in the order of a product', async () => {
  const types = {
    Lines: 'line+:Line',
    Line: `betrag:xs:decimal preis?:xs:decimal menge?:xs:decimal ${spare(13)}`,
  };
  const { nodes, payload } = await planOf(bigSchema('id lines?:Lines', types));
  expect(nodes('table')[0].columns.map(({ label }) => label)).toEqual(['Menge', 'Preis', 'Betrag']);
  expect(payload.toXml()).not.toContain('line');
});

test('a document that requires nothing starts with its first sections', async () => {
  const types = { Party, Meta: 'source?', Job: 'grade?' };
  expect(await inputsOf('meta?:Meta job?:Job owner?:Party', types)).toEqual([
    'job/grade',
    'owner/name',
  ]);
});

test('other sections have a button, and of many alike only the plainest', async () => {
  const references = ['despatch', 'order', 'receipt', 'contract', 'project', 'billing'];
  const root = `id ${references.map((each) => `${each}Reference?:Ref`).join(' ')} delivery?:Ref`;
  const schema = bigSchema(root, { Ref: 'id day?' });
  expect(paths((await planOf(schema)).nodes('offer'))).toEqual(['orderReference', 'delivery']);
  expect((await planOf(schema, { id: 1 })).nodes('offer')).toEqual([]);
});

test('a choice that starts on a branch is not titled "Choose one"', async () => {
  const types = {
    Pay: `${els('id')}<xs:choice>${els('card:Ref giro:Ref')}</xs:choice>`,
    Ref: 'id day',
  };
  const { plan } = await planOf(bigSchema('id pay:Pay', types));
  expect([...walk(plan)].flatMap(({ node }) => titleOf(node) ?? [])).toEqual(['Pay', 'Card']);
});
