import { screen, waitFor, within } from '@testing-library/react';
import { accountLookup, createRegistry, dropDowns, searchField } from 'human-task-form';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, open, OPTIONAL, restriction } from '../support/schemas.js';

const optional = (...names) => names.map((name) => el(name, 'xs:string', OPTIONAL)).join('');
const globals =
  complex(optional('address', 'state', 'postalCode', 'country', 'doorCode'), '', 'Address') +
  complex(optional('host', 'port'), '', 'ServerAddress') +
  complex(optional('number', 'holder'), '', 'BankAccountType') +
  complex(el('amount', 'xs:decimal') + optional('currency'), '', 'Money') +
  ['Email', 'Phone', 'URL'].map((name) => restriction('xs:string', {}, name)).join('');
const show = (type, content = '', props = {}) =>
  renderForm(el('v', type), `<r><v>${content}</v></r>`, { globals, ...props });
const IBAN = 'DE89370400440532013000';

test('a type gets its widget by name, unless it lacks the shape', async () => {
  const types = [
    'Address',
    'ServerAddress',
    'BankAccountType',
    'Money',
    'Email',
    'Phone',
    'URL',
    'xs:duration',
    'xs:base64Binary',
  ];
  const { items } = await open(
    types.map((type, index) => el(`v${index}`, type)).join(''),
    undefined,
    { globals },
  );
  expect(items.map((item) => createRegistry().explain(item).name)).toEqual([
    'address',
    'group',
    'account',
    'money',
    'email',
    'phone',
    'url',
    'duration',
    'file',
  ]);
});

describe('an address', () => {
  test('has country names, autocomplete hints and its extra parts, and must be whole once changed', async () => {
    const form = await show('Address', '', { locale: 'de' });
    expect(
      ['address', 'state', 'postalCode', 'country'].map(
        (name) =>
          control(`v/${name}`).autocomplete ?? control(`v/${name}`).getAttribute('autocomplete'),
      ),
    ).toEqual(['address-line1', 'address-level1', 'postal-code', 'country']);
    expect(control('v/country').options).toHaveLength(1 + 249);
    await form.user.selectOptions(control('v/country'), 'Österreich');
    await form.retype('v/doorCode', '12');
    expect(await form.submit()).toBeUndefined();
    await form.retype('v/address', 'Ring 1');
    await form.retype('v/postalCode', '1010');
    expect(await form.submit()).toBe(
      '<r><v><address>Ring 1</address><postalCode>1010</postalCode><country>AT</country><doorCode>12</doorCode></v></r>',
    );
  });

  test('that names its country in words keeps it so, and passes untouched', async () => {
    const form = await show('Address', '<country>Germany</country>');
    expect(control('v/country').tagName).toBe('INPUT');
    expect(await form.submit()).toBe('<r><v><country>Germany</country></v></r>');
  });

  test('that is given in free lines needs none of its parts', async () => {
    const parts = optional('street', 'zip', 'country') + el('adrLine', 'xs:string', MANY);
    const form = await renderForm(el('v', 'Address'), '<r><v><adrLine>Ring 1</adrLine></v></r>', {
      globals: complex(parts, '', 'Address'),
    });
    await form.retype('v/adrLine[1]', 'Ring 2');
    expect(await form.submit()).toBe('<r><v><adrLine>Ring 2</adrLine></v></r>');
  });

  test('has a country list that can be searched', async () => {
    const form = await show('Address');
    await form.user.click(button('Search Country'));
    await form.user.type(screen.getByRole('searchbox'), 'cote');
    await form.user.click(await screen.findByRole('button', { name: /Select Côte/ }));
    expect(control('v/country')).toHaveValue('CI');
  });
});

describe('an account', () => {
  test('is an IBAN with its checksum and grouping, or a plain number', async () => {
    const form = await show('BankAccountType');
    await form.retype('v/number', 'de89 3704 0044 0532 0130 01');
    expect(await form.submit()).toBeUndefined();
    await form.user.type(control('v/number'), '{Backspace}0');
    expect(await form.submit()).toBe(`<r><v><number>${IBAN}</number></v></r>`);
    expect(control('v/number')).toHaveValue('DE89 3704 0044 0532 0130 00');
    await form.retype('v/number', '00-1234');
    expect(await form.submit()).toBe('<r><v><number>00-1234</number></v></r>');
  });

  test('that came with a wrong checksum says so without blocking, until it is mended', async () => {
    const wrong = `<number>${IBAN.replace(/0$/, '1')}</number>`;
    const form = await show('BankAccountType', wrong);
    expect(control('v/number')).toHaveAccessibleDescription(/IBAN is not valid/);
    expect(await form.submit()).toBe(`<r><v>${wrong}</v></r>`);
    await form.user.type(control('v/number'), '{Backspace}0');
    expect(at('v/number')).not.toHaveTextContent('not valid');
    form.unmount();

    const strict = await show('BankAccountType', wrong, { strict: true });
    expect(await strict.submit()).toBeUndefined();
  });

  test('is looked up once it is whole', async () => {
    const lookUp = vi.fn(async (account) => (account === IBAN ? 'Example Bank' : undefined));
    const form = await show('BankAccountType', '', {
      registry: createRegistry([accountLookup(lookUp)]),
    });
    await form.retype('v/number', IBAN);
    expect(await screen.findByText('Example Bank')).toBeVisible();
    await form.retype('v/number', '77');
    await form.user.tab();
    expect(await screen.findByText('This account was not found')).toBeVisible();
    expect(new Set(lookUp.mock.calls.map(([account]) => account))).toEqual(new Set([IBAN, '77']));
  });
});

test('money needs its currency once changed, and reads with its usual decimals', async () => {
  const form = await show('Money', '<amount>1</amount>');
  await form.user.type(control('v/amount'), '234.5');
  expect(await form.submit()).toBeUndefined();
  await form.user.selectOptions(control('v/currency'), 'EUR – Euro');
  const xml = await form.submit();
  form.unmount();
  await renderForm(el('v', 'Money'), xml, { globals, readOnly: true });
  expect(at('v/amount')).toHaveTextContent('1,234.50');
});

test.each([
  ['Email', 'text', 'ann@', 'ann@example.com', 'mailto:ann@example.com'],
  ['Phone', 'tel', 'call me', '+44 (20) 7946-0000', 'tel:+442079460000'],
  ['URL', 'url', 'javascript:alert(1)', 'https://example.com/a', 'https://example.com/a'],
])(
  '%s is checked once changed, and is a link only when it is sound',
  async (type, inputType, bad, good, href) => {
    const form = await show(type, bad);
    expect(control('v')).toHaveAttribute('type', inputType);
    expect(await form.submit()).toBeDefined();
    await form.user.type(control('v'), '!');
    expect(await form.submit()).toBeUndefined();
    form.unmount();
    await renderForm(el('a', type) + el('b', type), `<r><a>${bad}</a><b>${good}</b></r>`, {
      globals,
      readOnly: true,
    });
    expect(screen.getByRole('link')).toHaveAttribute('href', href);
  },
);

test('a duration is entered in parts, and reads in words', async () => {
  const form = await show('xs:duration', 'P1DT0.5S');
  await form.user.type(screen.getByLabelText('Hours'), 'x');
  expect(await form.submit()).toBeUndefined();
  await form.user.type(screen.getByLabelText('Hours'), '{Backspace}36');
  expect(await form.submit()).toBe('<r><v>P1DT36H0.5S</v></r>');
  form.unmount();
  await show('xs:duration', 'P1DT2H', { readOnly: true });
  expect(at('v')).toHaveTextContent('1 day 2 hours');
});

test('base64Binary takes a file, within the length that its type allows', async () => {
  const form = await renderForm(el('v', restriction('xs:base64Binary', { maxLength: 4 })));
  await form.user.upload(control('v'), new File(['too long'], 'a.txt'));
  expect(screen.getByRole('alert')).toHaveTextContent(/too large.*4 byte/);
  await form.user.upload(control('v'), new File([new Uint8Array([0, 255, 1])], 'b.bin'));
  await screen.findByRole('button', { name: 'Download' });
  expect(await form.submit()).toBe('<r><v>AP8B</v></r>');
});

test('a file arrives though its field left the page while it was being read', async () => {
  const form = await renderForm(
    el('v', 'xs:base64Binary') + el('w'),
    '<r><v>AAAA</v><w>x</w></r>',
    { rules: { rules: [{ path: 'v', visible: "../w = 'x'" }] } },
  );
  const read = vi.spyOn(FileReader.prototype, 'readAsDataURL').mockImplementationOnce(() => {});
  onTestFinished(() => read.mockRestore());
  const file = new File([new Uint8Array([0, 255, 1])], 'b.bin');
  await form.user.upload(control('v'), file);
  await form.retype('w', 'y');
  expect(at('v')).toBeNull();
  await form.retype('w', 'x');
  expect(await form.submit()).toBeUndefined();

  read.mock.contexts[0].readAsDataURL(file);
  await waitFor(() => expect(document.querySelector('.htf-summary')).toBeNull());
  expect(await form.submit()).toBe('<r><v>AP8B</v><w>x</w></r>');
});

test('replacing the plain input restyles all that is built on it, and keeps its behaviour', async () => {
  const Themed = ({ inputProps, value, onChange }) => (
    <input
      {...inputProps}
      className="themed"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
  const form = await renderForm(
    el('s') + el('n', 'xs:decimal') + el('e', 'Email') + el('y', 'xs:gYear', OPTIONAL),
    '<r><s/><n>1</n><e/></r>',
    { globals, locale: 'de', registry: createRegistry([{ name: 'string', widget: Themed }]) },
  );
  expect(document.querySelectorAll('input.themed')).toHaveLength(4);
  await form.user.type(control('n'), ',5');
  expect(await form.submit()).toBe('<r><s/><n>1.5</n><e/></r>');
});

describe('a ddl element', () => {
  const STATES = { DE: ['BY', 'SN'], US: [{ value: 'TX', label: 'Texas' }], MC: [] };
  const values = (path) => [...control(path).options].map(({ value }) => value).slice(1);
  const showWith = (sources, xml) =>
    renderForm(optional('ddlCountry', 'ddlState'), xml, {
      registry: createRegistry([dropDowns(sources)]),
    });

  test('depends on another field, is cached, and keeps a loaded value that the list lacks', async () => {
    const load = vi.fn(async ({ values: [country] }) => STATES[country]);
    const form = await showWith(
      { '*': () => Object.keys(STATES), ddlState: { dependsOn: ['../ddlCountry'], load } },
      '<r><ddlCountry>DE</ddlCountry><ddlState>XX</ddlState></r>',
    );
    await waitFor(() => expect(values('ddlState')).toEqual(['XX', 'BY', 'SN']));
    expect(await form.submit()).toContain('<ddlState>XX</ddlState>');

    await form.user.selectOptions(screen.getByRole('combobox', { name: 'Country' }), 'US');
    await waitFor(() => expect(values('ddlState')).toEqual(['TX']));
    await form.user.selectOptions(control('ddlCountry'), 'MC');
    await within(at('ddlState')).findByText('There are no options');
    load.mockClear();
    await form.user.selectOptions(control('ddlCountry'), 'DE');
    expect([values('ddlState'), load.mock.calls]).toEqual([['BY', 'SN'], []]);
  });

  test('never sends a value of the old list while the new one loads, and gets back one that both have', async () => {
    let answer;
    const load = ({ values: [country] }) =>
      country === 'DE' ? ['BY'] : new Promise((resolve) => (answer = resolve));
    const form = await showWith(
      { ddlCountry: () => ['DE', 'US'], ddlState: { dependsOn: ['../ddlCountry'], load } },
      '<r><ddlCountry>DE</ddlCountry><ddlState>BY</ddlState></r>',
    );
    await screen.findByRole('option', { name: 'US' });
    await form.user.selectOptions(control('ddlCountry'), 'US');
    expect(await form.submit()).toContain('<ddlState></ddlState>');
    answer(['BY']);
    await waitFor(() => expect(control('ddlState')).toHaveValue('BY'));
  });

  test('says when it is loading or has failed, and can try again', async () => {
    let fail;
    const source = vi.fn(() => new Promise((_, reject) => (fail = reject)));
    const form = await showWith({ ddlCountry: source }, '<r/>');
    expect(at('ddlCountry')).toHaveTextContent('Loading the options');
    expect(control('ddlState').tagName).toBe('INPUT');
    fail(new Error('down'));
    source.mockResolvedValue(['DE']);
    await form.user.click(await screen.findByRole('button', { name: 'Try again' }));
    await waitFor(() => expect(values('ddlCountry')).toEqual(['DE']));
  });
});

test('a search field pages its results, gets over a failure, and fills several items', async () => {
  const search = vi.fn(async ({ query, page }) => ({
    rows: [{ id: `${query}${page}`, name: 'Firm' }],
    hasMore: page < 2,
  }));
  search.mockRejectedValueOnce(new Error('down'));
  const widget = searchField({
    search,
    columns: { id: 'No.', name: 'Name' },
    fill: { '.': 'id', '../name': 'name' },
  });
  const form = await renderForm(optional('id', 'name'), '<r><id>S</id></r>', {
    registry: createRegistry([{ path: 'id', widget }]),
  });
  await form.user.click(button('Search Id'));
  await form.user.click(await screen.findByRole('button', { name: 'Try again' }));
  await screen.findByText('Page 1');
  await form.user.click(button('Next'));
  await form.user.click(await screen.findByRole('button', { name: 'Select S2, Firm' }));
  expect(button('Search Id')).toHaveFocus();
  expect(await form.submit()).toBe('<r><id>S2</id><name>Firm</name></r>');
});
