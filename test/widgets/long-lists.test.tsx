import { fireEvent } from '@testing-library/react';
import { fillField } from 'human-task-form/testing';
import { expect, test } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, restriction } from '../support/schemas.js';

const codes = [...Array.from({ length: 999 }, (_, index) => `C${index}`), 'The longest code'];
const particles = el('line', complex(el('code', 'Code') + el('amount', 'xs:int')), MANY);
const globals = restriction('xs:string', { enumeration: codes }, 'Code');
const lines = (count) =>
  `<r>${codes
    .slice(0, count)
    .map((code) => `<line><code>${code}</code><amount>1</amount></line>`)
    .join('')}</r>`;
const valuesAt = (path) => [...control(path).options].map(({ value }) => value);

test('in a long table only the select that is in use holds the whole list', async () => {
  const { user, submit } = await renderForm(particles, lines(12), { globals });
  expect(document.querySelectorAll('option')).toHaveLength(12 * 3);
  expect(valuesAt('line[2]/code')).toEqual(['', 'C1', 'The longest code']);

  await user.click(control('line[1]/amount'));
  await user.tab({ shift: true });
  expect(control('line[1]/code')).toHaveFocus();
  expect(valuesAt('line[1]/code')).toEqual(['', ...codes]);
  expect(control('line[1]/code')).toHaveValue('C0');
  fireEvent.change(control('line[1]/code'), { target: { value: 'C500' } });
  await user.tab();
  expect(valuesAt('line[1]/code')).toEqual(['', 'C500', 'The longest code']);

  fireEvent.pointerDown(control('line[3]/code'));
  expect(valuesAt('line[3]/code')).toHaveLength(1001);
  await fillField('line[2]/code', 'C700');
  expect(await submit()).toBe(lines(12).replace('C0', 'C500').replace('C1', 'C700'));
});

test('a short table holds every option', async () => {
  await renderForm(particles, lines(2), { globals });
  expect(valuesAt('line[2]/code')).toHaveLength(1001);
});

test('two columns of one type keep their own labels', async () => {
  const cells = complex(el('from', 'Code') + el('to', 'Code'));
  const xml = `<r>${'<leg><from>C1</from><to>C1</to></leg>'.repeat(2)}</r>`;
  const labels = { 'from.C1': 'Home', 'to.C1': 'Away' };
  await renderForm(el('leg', cells, MANY), xml, {
    globals: restriction('xs:string', { enumeration: ['C1', 'C2'] }, 'Code'),
    labels,
  });
  const shown = (path) => control(path).selectedOptions[0].text;
  expect(['leg[2]/from', 'leg[2]/to'].map(shown)).toEqual(['Home', 'Away']);
});

test('a list of options that is only read shows their labels', async () => {
  const list = `<xs:simpleType><xs:list itemType="Code"/></xs:simpleType>`;
  await renderForm(el('extras', list), '<r><extras>C1 C2</extras></r>', {
    globals: restriction('xs:string', { enumeration: ['C1', 'C2'] }, 'Code'),
    labels: { 'extras.C1': 'Breakfast' },
    readOnly: true,
  });
  expect(at('extras')).toHaveTextContent('Breakfast, C2');
});
