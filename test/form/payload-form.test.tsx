import { act, fireEvent, render, screen } from '@testing-library/react';
import { createRegistry, PayloadForm } from 'human-task-form';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, OPTIONAL, schemaOf, XSI } from '../support/schemas.js';

describe('no dead ends', () => {
  test('a refusal focuses the summary, whose links lead to the fields', async () => {
    const form = await renderForm(
      el('g', complex(el('taxId'))) + el('name'),
      '<r><g/><name>x</name></r>',
    );
    await form.retype('name', '');
    expect(await form.submit()).toBeUndefined();
    expect(screen.getByRole('alert')).toHaveFocus();
    expect(screen.getAllByRole('link').map((link) => link.textContent)).toEqual([
      'G › Tax id: Enter a value',
      'Name: Enter a value',
    ]);
    await form.user.click(screen.getAllByRole('link')[0]);
    expect(control('g/taxId')).toHaveFocus();
  });

  test('a fault in a read-only, hidden or unknown item is a notice, unless the host is strict', async () => {
    const xml = '<r><a>x</a><b>x</b><extra>1</extra></r>';
    const props = { readOnly: ['a'], hidden: ['b'] };
    const form = await renderForm(el('a', 'xs:int') + el('b', 'xs:int'), xml, props);
    expect(at('a')).toHaveTextContent(/not valid.*kept/);
    expect(at('extra')).toHaveTextContent(/1.*not expected/);
    expect(screen.getByText(/does not show has 1 fault/)).toBeVisible();
    expect(await form.submit()).toBe(xml);
    form.unmount();
    const strict = await renderForm(el('a', 'xs:int') + el('b', 'xs:int'), xml, {
      ...props,
      strict: true,
    });
    expect(await strict.submit()).toBeUndefined();
  });

  test('a required string that arrived empty passes, since the schema takes it', async () => {
    expect(await (await renderForm(el('a'), '<r><a/></r>')).submit()).toBe('<r><a/></r>');
  });

  test('numbers and dates that arrived empty can be left out at one stroke', async () => {
    const form = await renderForm(
      el('n', 'xs:int', OPTIONAL) + el('d', 'xs:date', 'nillable="true"'),
      '<r><n/><d/></r>',
    );
    expect(await form.submit()).toBeUndefined();
    await form.user.click(button('Leave out the 2 blank fields'));
    expect(await form.submit()).toBe(`<r><d xsi:nil="true" ${XSI}/></r>`);
  });

  test('misplaced and surplus elements are kept until the person mends them', async () => {
    const xml = '<r><b>2</b><a>1</a><a>3</a></r>';
    const form = await renderForm(el('a') + el('b'), xml);
    expect(await form.submit()).toBe(xml);
    await form.user.click(button('Put in order'));
    await form.user.click(button('Remove', 'a[2]'));
    expect(await form.submit()).toBe('<r><a>1</a><b>2</b></r>');
    expect(document.querySelector('.htf-notice')).toBeNull();
  });

  test('a duplicate is cleared by mending either of the two', async () => {
    const form = await renderForm(el('id', 'xs:ID', MANY), '<r><id>a</id><id>a</id></r>');
    expect(at('id[2]')).toHaveAttribute('data-invalid');
    await form.user.type(control('id[1]'), 'b');
    expect(at('id[2]')).not.toHaveAttribute('data-invalid');
  });

  test('XML that is not well-formed gives its line and cause', async () => {
    await renderForm(el('a'), '<r>\n<a></r>');
    expect(screen.getByRole('alert')).toHaveTextContent(
      'payload, line 2: Found </r>, but <a> of line 2 is open.',
    );
  });
});

test('a host may feed the XML back, and other XML opens anew', async () => {
  const schema = await schemaOf(el('a'));
  function Host() {
    const [xml, setXml] = useState('<r><a>1</a></r>');
    return (
      <>
        <PayloadForm
          schema={schema}
          xml={xml}
          root={{ element: 'r' }}
          onChange={(payload) => setXml(payload.toXml())}
        />
        <button onClick={() => setXml('<r><a>9</a></r>')}>Other</button>
      </>
    );
  }
  render(<Host />);
  const input = control('a');
  fireEvent.change(input, { target: { value: '12' } });
  expect(control('a')).toBe(input);
  fireEvent.click(button('Other'));
  expect(control('a')).toHaveValue('9');
});

test('an edit through the payload shows in the form', async () => {
  let payload;
  const form = await renderForm(el('a') + el('l', 'xs:int', MANY), undefined, {
    onChange: (live) => (payload = live),
  });
  await form.retype('a', 'x');
  act(() => payload.setValue('l[1]', '5'));
  expect(control('l[1]')).toHaveValue('5');
});

test.each([
  [
    '1,000 elements',
    Array.from({ length: 1000 }, (_, at) => el(`f${at}`, 'xs:int', OPTIONAL)).join(''),
    Array.from({ length: 1000 }, (_, at) => `<f${at}>1</f${at}>`).join(''),
    'f500',
    1000,
  ],
  [
    '200 rows of 10',
    el('l', complex([...'abcdefghij'].map((name) => el(name, 'xs:int')).join('')), MANY),
    `<l>${[...'abcdefghij'].map((name) => `<${name}>1</${name}>`).join('')}</l>`.repeat(200),
    'l[100]/e',
    2000,
  ],
])('among %s, a key draws only its own field', async (_, particles, content, path, count) => {
  const drawn = new Set();
  const Counted = ({ item, value, onChange, inputProps }) => {
    drawn.add(item.path);
    return (
      <input {...inputProps} value={value} onChange={(event) => onChange(event.target.value)} />
    );
  };
  await renderForm(particles, `<r>${content}</r>`, {
    registry: createRegistry([{ builtIn: 'int', widget: Counted }]),
  });
  expect(drawn.size).toBe(count);
  drawn.clear();
  for (const value of ['12', '12x', '', '3']) {
    fireEvent.change(control(path), { target: { value } });
    expect(at(path).hasAttribute('data-invalid')).toBe(
      value === '12x' || (value === '' && count === 2000),
    );
  }
  expect([...drawn]).toEqual([path]);
});

test('two forms on one schema are rendered on a server and hydrate cleanly', async () => {
  const schema = await schemaOf(
    `${el('on', 'xs:dateTime')}<xs:choice>${el('a') + el('b')}</xs:choice>`,
  );
  const page = [1, 2].map((key) => (
    <PayloadForm
      key={key}
      schema={schema}
      xml="<r><on>2024-07-24T10:00:00</on></r>"
      readOnly={['on']}
    />
  ));
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  const complaint = vi.spyOn(console, 'error');
  const root = await act(() => hydrateRoot(container, page, { onRecoverableError: console.error }));

  const ids = [...container.querySelectorAll('[id]')].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(screen.getAllByRole('radio').map(({ name }) => name)).size).toBe(2);
  for (const label of container.querySelectorAll('label'))
    expect(label.closest('form')).toContainElement(label.control);
  expect(complaint).not.toHaveBeenCalled();
  act(() => root.unmount());
});
