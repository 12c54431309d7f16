import { screen } from '@testing-library/react';
import { readProperties } from 'human-task-form/core';
import { de } from 'human-task-form/locales/de';
import { expect, test } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, OPTIONAL, restriction } from '../support/schemas.js';

const labelAt = (path) => control(path).labels[0].textContent;

test('labels come from a bundle, then from the schema in that language, then from the name', async () => {
  const noted = `<xs:annotation>
    <xs:appinfo><label xml:lang="en">Town</label><label xml:lang="de">Ort</label></xs:appinfo>
    <xs:documentation xml:lang="en">Where</xs:documentation><xs:documentation xml:lang="de">Wo</xs:documentation>
  </xs:annotation>${restriction('xs:string')}`;
  const state = el('state', restriction('xs:token', { enumeration: ['BY', 'SN'] }));
  const labels = {
    country: 'Country',
    de: readProperties(
      'address_country=Land\nstreet=Stra\\u00dfe\nstreet.help=Mit Nummer\nstate.BY=Bayern',
    ),
    de_CH: { 'address[*]/street': 'Strasse' },
  };
  await renderForm(
    el(
      'address',
      complex(el('country') + el('street') + el('city', noted) + el('zipCode') + state),
      'maxOccurs="2"',
    ) + el('country'),
    undefined,
    { locale: 'de-CH', labels },
  );
  expect(
    ['country', 'street', 'city', 'zipCode'].map((name) => labelAt(`address[1]/${name}`)),
  ).toEqual(['Land', 'Strasse', 'Ort', 'Zip code']);
  expect(labelAt('country')).toBe('Country');
  expect(control('address[1]/city')).toHaveAccessibleDescription('Wo');
  expect(control('address[1]/street')).toHaveAccessibleDescription('Mit Nummer');
  expect(screen.getByRole('option', { name: 'Bayern' })).toHaveValue('BY');
});

test('numbers are shown and typed as the locale has them, and stored as XML text', async () => {
  const form = await renderForm(
    el('n', 'xs:decimal', MANY) + el('total', 'xs:decimal'),
    '<r><n>1234.50</n><n>7</n><total>1234567.80</total></r>',
    { locale: 'de-DE', readOnly: ['total'] },
  );
  expect(control('n[1]')).toHaveValue('1234,50');
  expect(at('total')).toHaveTextContent('1.234.567,80');
  await form.retype('n[2]', '9.007.199.254.740.993,10');
  expect(await form.submit()).toBe(
    '<r><n>1234.50</n><n>9007199254740993.10</n><total>1234567.80</total></r>',
  );
});

test('an ambiguous number gets a message, and is neither guessed at nor dropped', async () => {
  const form = await renderForm(el('n', 'xs:decimal', OPTIONAL), '<r><n>5</n></r>', {
    locale: 'de',
  });
  await form.retype('n', '1.234');
  expect(await form.submit()).toBeUndefined();
  expect(control('n')).toHaveValue('1.234');
  expect(control('n')).toHaveAccessibleDescription(
    'This could be read in two ways. Write it as 1234 or as 1,234',
  );
});

test("a language's messages replace the English ones", async () => {
  const form = await renderForm(el('n'), undefined, { locale: 'de', messages: de });
  await form.submit();
  expect(control('n')).toHaveAccessibleDescription(de.required);
});

test.each([
  ['ar', 'rtl'],
  ['he-IL', 'rtl'],
  ['de_DE', 'ltr'],
  [undefined, null],
])('the locale %s sets the direction to %s', async (locale, dir) => {
  const { container } = await renderForm(el('n'), undefined, { locale });
  expect(container.querySelector('.htf').getAttribute('dir')).toBe(dir);
});

test('an ambiguous number outlives a switch of its choice', async () => {
  const form = await renderForm(
    `<xs:choice>${el('n', 'xs:decimal') + el('s')}</xs:choice>`,
    undefined,
    { locale: 'de' },
  );
  await form.retype('n', '1.234');
  await form.user.click(screen.getByRole('radio', { name: 'S' }));
  await form.retype('s', 'x');
  expect(await form.submit()).toBe('<r><s>x</s></r>');
  await form.user.click(screen.getByRole('radio', { name: 'N' }));
  expect(control('n')).toHaveValue('1.234');
  expect(await form.submit()).toBeUndefined();
});

test('an unreadable number does not tick "No value", and ticking that gets rid of it', async () => {
  const form = await renderForm(el('n', 'xs:decimal', 'nillable="true"'), '<r><n>2</n></r>');
  await form.user.type(control('n'), ',5');
  expect(screen.getByLabelText('No value')).not.toBeChecked();
  await form.user.click(screen.getByLabelText('No value'));
  await form.user.click(screen.getByLabelText('No value'));
  expect(control('n')).toHaveValue('2');
  expect(await form.submit()).toBe('<r><n>2</n></r>');
});
