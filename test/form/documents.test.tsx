import { act, fireEvent, screen, within } from '@testing-library/react';
import { createRegistry } from 'human-task-form';
import { describe, expect, test } from 'vitest';
import { claim, CLAIM } from '../support/claim.js';
import { at, button, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, OPTIONAL } from '../support/schemas.js';

const show = (props = {}, xml = claim) =>
  renderForm(CLAIM.particles, xml, { globals: CLAIM.globals, ...props });
const textsOf = (elements) => [...elements].map((each) => each.textContent.trim());
const keyFacts = () => screen.queryByRole('group', { name: 'Key facts' });
const facts = () =>
  [...keyFacts().querySelectorAll('dl > div')].map((fact) => textsOf(fact.children).join(': '));
const columns = () =>
  textsOf(document.querySelectorAll('thead th[data-column]:not([data-column=actions])'));
const pick = async ({ user }, menu, entry) => {
  await user.click(button(menu));
  await user.click(within(screen.getByRole('dialog')).getByRole('button', { name: entry }));
};

describe('the summary', () => {
  test('has the id, the date, the parties and the totals, as copies that follow an edit', async () => {
    const form = await show();
    expect(facts()).toEqual([
      'Claim number: C-204',
      'Reported: Feb 3, 2030',
      'Claimant › Name: Ada Brook',
      'Insurer › Name: Northern Mutual',
      'Claimed sum: 1,500.50 EUR',
      'Paid sum: 1,400.50 EUR',
    ]);
    expect(keyFacts().querySelector('[data-path], input')).toBeNull();
    await form.retype('totals/paidSum', '9');
    expect(facts().at(-1)).toBe('Paid sum: 9.00 EUR');
  });

  test('is what the host names, and never what is hidden', async () => {
    const rules = { summary: ['policy/id', 'claimant/name', 'loss[2]/worth'] };
    await show({ rules, hidden: ['claimant'] });
    expect(facts()).toEqual(['Policy › Id: P-9', 'Loss 2 › Worth: 300.00 EUR']);
  });

  test('loses a fact that a rule puts out of the form', async () => {
    const form = await show({
      rules: { rules: [{ path: 'insurer', visible: "claimNumber != 'x'" }] },
    });
    await form.retype('claimNumber', 'x');
    expect(keyFacts()).not.toHaveTextContent('Northern');
  });

  test('can be turned off', async () => {
    await show({ rules: { summary: [] } });
    expect(keyFacts()).toBeNull();
  });
});

describe('a payment', () => {
  const party = complex(el('name') + el('town'), '', 'Party');
  const figures = ['sum', 'count', 'each'].map((name) => el(name, 'xs:decimal')).join('');
  const particles =
    el('ref') +
    el('money') +
    el('grandTotal', 'xs:decimal') +
    el('grandTotalHUF', 'xs:decimal') +
    el('payer', 'Party') +
    el('order', complex(el('payee', 'Party') + el('part', complex(el('text') + figures), MANY))) +
    el('extras', complex(Array.from({ length: 150 }, (_, at) => el(`x${at}`)).join('')), OPTIONAL);
  const part = (count, each) =>
    `<part><text>Part ${count}</text><sum>${count * each}</sum><count>${count}</count><each>${each}</each></part>`;
  const xml =
    '<r><ref>P-1</ref><money>EUR</money><grandTotal>40.00</grandTotal><grandTotalHUF>16000.00</grandTotalHUF>' +
    '<payer><name>Ada Brook</name><town>York</town></payer><order><payee><name>Bo Dale</name><town>Hull</town></payee>' +
    `${part(1, 5) + part(2, 4) + part(3, 5) + part(4, 3)}</order></r>`;

  test('is known by payer and payee at any depth, and by its total in its own currency', async () => {
    await renderForm(particles, xml, { globals: party });
    expect(facts()).toEqual([
      'Ref: P-1',
      'Payer › Name: Ada Brook',
      'Payee › Name: Bo Dale',
      'Grand total: 40.00 EUR',
    ]);
  });

  test('has a product after the two columns that make it', async () => {
    await renderForm(particles, xml, { globals: party });
    expect(columns()).toEqual(['Text', 'Count', 'Each', 'Sum']);
  });
});

describe('a big form', () => {
  test('has real headings, and one label for a chain of wrappers', async () => {
    await show();
    expect(textsOf(screen.getAllByRole('heading', { level: 2 }))).toEqual([
      'R',
      'Claimant',
      'Insurer',
      'Loss',
      'Totals',
    ]);
    expect(control('policy/id')).toHaveAccessibleName('Policy › Id');
    expect(control('remark[1]')).toHaveAccessibleName('Remark');
    expect(at('policy')).toContainElement(at('policy/id'));
  });

  test('reads amounts with their units on one scale, and leaves out what is not there', async () => {
    await show({ readOnly: true });
    const amounts = at('totals').querySelectorAll('.htf-value');
    expect(textsOf(amounts)).toEqual(['1,500.50', 'EUR', '100.00', 'EUR', '1,400.50', 'EUR']);
    expect(at('claimant/seat/floor')).toBeNull();
    expect(screen.getByText('Leeds').closest('[translate]')).toHaveAttribute('translate', 'no');
  });

  test('says which attributes wait, and shows them at a click', async () => {
    const form = await show();
    expect(at('claimant/number/@register')).toBeNull();
    await form.user.click(button('2 more: Register, Edition', 'claimant'));
    expect(control('claimant/number/@register')).toHaveAccessibleName(/^Number ›\s?Register$/);
    await form.retype('claimant/number/@register', 'R2');
    expect(await form.submit()).toBe(claim.replace('R1', 'R2'));
  });

  test('opens the way to an error in an attribute or in the rest of a row', async () => {
    const rules = ['insurer/number/@edition', 'loss[1]/witness[2]'].map((path) => ({
      path,
      check: "claimNumber != 'x'",
    }));
    const form = await show({ rules: { rules } });
    expect([at('insurer/number/@edition'), at('loss[1]/witness[2]')]).toEqual([null, null]);
    await form.retype('claimNumber', 'x');
    await form.submit();
    expect(control('insurer/number/@edition')).toBeInvalid();
    expect(control('loss[1]/witness[2]')).toBeInvalid();
  });

  test('prints all that waits', async () => {
    await show({ readOnly: true });
    act(() => {
      dispatchEvent(new Event('beforeprint'));
      expect(at('claimant/number/@edition')).toHaveTextContent('4');
      expect(at('loss[1]/witness[2]')).toHaveTextContent('Cy Ames');
    });
    fireEvent(window, new Event('afterprint'));
    expect(at('loss[1]/witness[2]')).toBeNull();
  });

  test('adds, switches and removes through the one menu of a section', async () => {
    const form = await show();
    await pick(form, 'Add or remove in Claimant', 'Seat › Floor');
    await form.user.keyboard('3');
    await pick(form, 'Add or remove in Claimant', 'Pay › Cheque, instead of Giro');
    await form.user.keyboard('88');
    await pick(form, 'Add or remove in Insurer', 'Remove Seat');
    await pick(form, 'Add field to R', 'Add another Remark');
    await form.user.keyboard('Hail');
    expect(await form.submit()).toBe(
      claim
        .replace(
          '</town></seat><pay><giro>12-34</giro>',
          '</town><floor>3</floor></seat><pay><cheque>88</cheque>',
        )
        .replace('<seat><road>Long Lane</road><town>York</town></seat>', '')
        .replace('</remark>', '</remark><remark>Hail</remark>'),
    );
  });

  test('keeps the focus when a rule brings a second field into a wrapper', async () => {
    const rules = { rules: [{ path: 'policy/tariff', required: "../id = 'P-91'" }] };
    const form = await show({ rules });
    await form.user.type(control('policy/id'), '1');
    expect(control('policy/tariff')).toHaveAccessibleName('Policy › Tariff');
    expect(control('policy/id')).toHaveFocus();
  });

  test('names a field that is only a code by its documentation', async () => {
    const noted =
      '<xs:annotation><xs:documentation>Net value of sales. In any currency.</xs:documentation></xs:annotation>';
    await renderForm(el('P_13', noted) + CLAIM.particles, claim, { globals: CLAIM.globals });
    expect(control('P_13')).toHaveAccessibleName('Net value of sales (P_13)');
  });

  test('as a tree has a section for each element, and no summary or table', async () => {
    await show({ presentation: 'tree' });
    expect([keyFacts(), screen.queryByRole('table')]).toEqual([null, null]);
    expect(screen.getByRole('group', { name: 'Policy' })).toContainElement(at('policy/id'));
    expect(control('loss[1]/worth/@ccy')).toHaveAccessibleName('Ccy');
    expect(control('claimant/number/@register')).toHaveValue('R1');
  });
});

describe('a table', () => {
  test('has nested values as columns, and the rest of a row opens in place', async () => {
    const form = await show();
    expect(columns()).toEqual(['Thing › Name', 'Bought', 'Worth']);
    await form.user.click(button('2 more in Loss 1: Witness'));
    await form.retype('loss[1]/witness[2]', 'Di');
    expect(at('loss[1]').nextElementSibling).toContainElement(at('loss[1]/witness[2]'));
    expect(await form.submit()).toBe(claim.replace('Cy Ames', 'Di'));
  });

  test('has an input where a row lacks a value, which adds it', async () => {
    const form = await show({}, claim.replace('<bought>2029-05-01</bought>', ''));
    fireEvent.change(control('loss[1]/bought'), { target: { value: '2029-05-01' } });
    expect(await form.submit()).toBe(claim);
  });

  test('leaves a filled unit and the menu to the arrow keys', async () => {
    const form = await show();
    await form.user.click(control('loss[1]/worth'));
    await form.user.tab();
    expect(button(/^2 more in Loss 1/)).toHaveFocus();
    await form.user.keyboard('{ArrowRight}');
    expect(button('Add or remove in Loss 1')).toHaveFocus();
    await form.user.keyboard('{ArrowLeft}{ArrowLeft}');
    expect(control('loss[1]/worth/@ccy')).toHaveFocus();
  });

  test('in a small form keeps the names of its inputs and buttons', async () => {
    const price = el('price', complex(el('net', 'xs:decimal') + el('note', 'xs:string', OPTIONAL)));
    await renderForm(
      el('line', complex(el('sku') + price), MANY),
      '<r><line><sku>A</sku><price><net>1</net></price></line></r>',
    );
    expect(columns()).toEqual(['Sku', 'Price › Net', 'Price › Note']);
    expect(control('line[1]/price/net')).toHaveAccessibleName('Net');
    expect(button('Remove Line 1')).toBeVisible();
  });
});

describe('the host has the last word', () => {
  test("a row's layout picks and orders the columns, and leaves nothing out", async () => {
    const form = await show({ rules: { layout: { 'loss[*]': ['worth', 'thing/serial'] } } });
    expect(columns()).toEqual(['Worth', 'Thing › Serial']);
    await form.user.click(button(/^2 more in Loss 2/));
    expect(control('loss[2]/thing/name')).toHaveValue('Fence');
  });

  test("a row's layout of sections alone keeps the rows as sections", async () => {
    await show({ rules: { layout: { loss: [{ title: 'What', items: ['thing'] }] } } });
    expect(screen.queryByRole('table')).toBeNull();
    expect(screen.getAllByRole('group', { name: 'What' })).toHaveLength(2);
  });

  test('a layout brings fields of different parents together, each once and told apart', async () => {
    const layout = {
      '.': [{ title: 'Who', columns: 2, items: ['claimant/name', 'insurer/name'] }],
    };
    const rules = [{ path: 'insurer/name', visible: "claimNumber != 'x'" }];
    const form = await show({ rules: { layout, rules } });
    const inputs = within(screen.getByRole('group', { name: 'Who' })).getAllByRole('textbox');
    expect(inputs.map(({ labels }) => labels[0].textContent)).toEqual([
      'Claimant › Name',
      'Insurer › Name',
    ]);
    expect(document.querySelectorAll('[data-path="claimant/name"]')).toHaveLength(1);
    await form.retype('claimNumber', 'x');
    expect(at('insurer/name')).toBeNull();
    await form.retype('claimNumber', 'y');
    expect(control('insurer/name')).toHaveValue('Northern Mutual');
  });

  test('a widget keeps its group out of the columns, and a width keeps an attribute in sight', async () => {
    const Thing = ({ children }) => <section aria-label="Mine">{children}</section>;
    const form = await show({
      registry: createRegistry([{ path: 'loss[*]/thing', widget: Thing }]),
      rules: { rules: [{ path: 'claimant/number/@register', width: 'full' }] },
    });
    expect(columns()).toEqual(['Bought', 'Worth']);
    await form.user.click(button(/more in Loss 2/));
    expect(screen.getByRole('region', { name: 'Mine' })).toContainElement(at('loss[2]/thing/name'));
    expect(at('claimant/number/@register')).toHaveAttribute('data-width', 'full');
  });
});

test('a slash opens the search of a long list of options', async () => {
  const options = Array.from({ length: 30 }, (_, at) => `o${at}`);
  const form = await renderForm(el('a'), '<r><a>o1</a></r>', {
    rules: { rules: [{ path: 'a', options }] },
  });
  control('a').focus();
  await form.user.keyboard('/');
  expect(screen.getByRole('dialog', { name: 'Search A' })).toBeVisible();
});
