import { expect, test } from 'vitest';
import { translator } from '../../src/i18n/messages.js';
import { factSuffix, factText } from '../../src/presentation/summary/fact-text.js';
import { bigSchema, eur, planOf } from '../support/big-schema.js';

const t = translator();

async function factsOf(root, types, content) {
  const filler = { filler: Array.from({ length: 20 }, () => 'x') };
  const { plan } = await planOf(bigSchema(`${root} filler*`, types), { ...content, ...filler });
  return plan
    .summary()
    .map((fact) => `${fact.label}: ${factText(fact, t)} ${factSuffix(fact, t)}`.trim());
}

test.each([
  ['English', 'salutation firstName lastName dueDate'],
  ['German', 'Anrede Vorname Name Fälligkeit'],
  ['Dutch', 'Aanhef Voornaam Achternaam Vervaldatum'],
  ['Italian', 'Appellativo Nome Cognome DataScadenza'],
  ['French', 'Civilité Prénom Nom DateÉchéance'],
])('%s names give the day that is due, and each person’s whole name', async (_, names) => {
  const [hello, given, family, due] = names.split(' ');
  const person = (first, last) => ({ [hello]: 'Madame', [given]: first, [family]: last });
  const facts = await factsOf(
    `a:xs:date b?:xs:date ${due}?:xs:date from:Person to:Person`,
    { Person: `${hello} ${given} ${family}` },
    {
      a: '2030-01-01',
      b: '2030-01-02',
      [due]: '2030-01-03',
      from: person('Ada', 'Brook'),
      to: person('Bo', 'Dale'),
    },
  );
  expect(facts.map((fact) => fact.split(': ')[1])).toEqual([
    'Jan 1, 2030',
    'Jan 3, 2030',
    'Ada Brook',
    'Bo Dale',
  ]);
  expect(facts[2]).toBe('From: Ada Brook');
});

test('a version is no id, and a period has its end', async () => {
  const content = { formVersion: '3', ref: 'L-7', start: '2030-01-01', end: '2030-01-09' };
  expect(await factsOf('formVersion ref start:xs:date end?:xs:date', {}, content)).toEqual([
    'Ref: L-7',
    'Start: Jan 1, 2030',
    'End: Jan 9, 2030',
  ]);
});

test('the totals further down outweigh a larger limit', async () => {
  const totals = { grossSum: eur(90), excessSum: eur(10), netSum: eur(80) };
  expect(
    await factsOf(
      'coverLimit:Sum totals:Totals',
      { Totals: 'grossSum:Sum excessSum:Sum netSum:Sum' },
      { coverLimit: eur(5000), totals },
    ),
  ).toEqual(['Gross sum: 90.00 EUR', 'Net sum: 80.00 EUR']);
});

test('a statement has its balances with their codes, and not the parties of one entry', async () => {
  const types = {
    Balance: 'type amount:Sum side',
    Entry: 'payer:Party payee:Party',
    Party: 'name town',
  };
  const content = {
    holderName: 'Cy Ames',
    balance: [
      { type: 'OPEN', amount: eur(5), side: 'CR' },
      { type: 'CLOSE', amount: eur(7), side: 'DR' },
    ],
    entry: { payer: { name: 'Ada Brook', town: 'York' }, payee: { name: 'Bo Dale', town: 'Hull' } },
  };
  expect(await factsOf('holderName balance+:Balance entry*:Entry', types, content)).toEqual([
    'Holder name: Cy Ames',
    'Balance 1 › Amount: 5.00 EUR · OPEN · CR',
    'Balance 2 › Amount: 7.00 EUR · CLOSE · DR',
  ]);
});

test('a document without amounts has its title', async () => {
  const content = { ref: 'G-1', projectTitle: 'New roof' };
  expect(
    await factsOf(
      'ref projectTitle a:Party b:Party',
      { Party: 'name town' },
      { ...content, a: { name: 'Ada Brook', town: 'York' }, b: { name: 'Bo Dale', town: 'Hull' } },
    ),
  ).toEqual(['Ref: G-1', 'Project title: New roof', 'A › Name: Ada Brook', 'B › Name: Bo Dale']);
});
