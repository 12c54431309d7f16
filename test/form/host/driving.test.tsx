import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { defineRules, PayloadField, PayloadForm } from 'human-task-form';
import { createRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { at, button, control, renderForm } from '../../support/render-form.js';
import { complex, el, MANY, OPTIONAL, restriction, schemaOf } from '../../support/schemas.js';

const ORDER =
  el('id') +
  el('customer', complex(el('name') + el('city'))) +
  el('line', complex(el('sku') + el('quantity', 'xs:int')), MANY) +
  el('note', 'xs:string', OPTIONAL);
const line = (sku, quantity) => `<line><sku>${sku}</sku><quantity>${quantity}</quantity></line>`;
const order = (city = 'Oslo') =>
  `<r><id>7</id><customer><name>Ann</name><city>${city}</city></customer>${line('A', 1)}${line('B', 2)}</r>`;

const drawn = () =>
  [...document.querySelectorAll('.htf-field[data-path]')].map(({ dataset }) => dataset.path);
const markup = (...paths) => (
  <>
    {paths.map((path, index) => (
      <PayloadField key={index} path={path} />
    ))}
    <button type="submit">Send</button>
  </>
);

describe('a button of the host', () => {
  test('gets the XML through the ref, or nothing and the error summary', async () => {
    const ref = createRef();
    const form = await renderForm(ORDER, order(), { ref, onSubmit: undefined });
    expect(screen.queryByRole('button', { name: 'Submit' })).toBeNull();
    await form.retype('id', '');
    expect(await act(() => ref.current.submit())).toBeUndefined();
    expect(screen.getByRole('alert')).toHaveFocus();

    await form.retype('id', '8');
    expect(ref.current.payload.getValue('id')).toBe('8');
    expect(await act(() => ref.current.submit())).toBe(order().replace('7', '8'));
  });

  test('also calls onSubmit, and submits nothing that can only be read', async () => {
    const [ref, onSubmit] = [createRef(), vi.fn()];
    const form = await renderForm(ORDER, order(), { ref, onSubmit });
    await act(() => ref.current.submit());
    form.unmount();
    await renderForm(ORDER, order(), { ref, onSubmit, readOnly: true });
    expect(await act(() => ref.current.submit())).toBeUndefined();
    expect(onSubmit.mock.calls).toEqual([[order()]]);
  });
});

describe("fields in the host's markup", () => {
  test('are all that is drawn, and the rest of the payload is sent as it came', async () => {
    const children = markup('line[2]/quantity', 'customer/name', 'note');
    const form = await renderForm(ORDER, order(), { children });
    expect(drawn()).toEqual(['line[2]/quantity', 'customer/name', 'note']);
    expect(screen.getByRole('textbox', { name: 'Name' })).toHaveValue('Ann');
    await form.retype('customer/name', 'Bo');
    expect(await form.submit()).toBe(order().replace('Ann', 'Bo'));
  });

  test('a group, and "." for the rest, leave out what has its own place', async () => {
    await renderForm(ORDER, order(), {
      children: markup('.', 'customer/city', 'line', 'id', 'id'),
    });
    expect(drawn()).toEqual([
      ...['customer/name', 'note', 'customer/city'],
      ...['line[1]/sku', 'line[1]/quantity', 'line[2]/sku', 'line[2]/quantity', 'id'],
    ]);
    expect(screen.getByRole('table')).toBeVisible();
  });

  test('an error in a field with no place brings that field, which stays while it is mended', async () => {
    const form = await renderForm(ORDER, order().replace('<city>Oslo</city>', ''), {
      children: markup('id'),
    });
    expect(await form.submit()).toBeUndefined();
    await form.user.click(screen.getByRole('link', { name: /City/ }));
    expect(control('customer/city')).toHaveFocus();
    expect(control('customer/city')).toHaveAccessibleName(/Customer.*City/);
    await form.user.keyboard('Bergen');
    expect(await form.submit()).toBe(order('Bergen'));
  });

  test('a missing choice with no place can be made', async () => {
    const particles = `${el('id')}<xs:choice>${el('card')}${el('cheque')}</xs:choice>`;
    const form = await renderForm(particles, '<r><id>1</id></r>', { children: markup('id') });
    expect(await form.submit()).toBeUndefined();
    await form.user.click(screen.getByRole('radio', { name: 'Cheque' }));
    await form.retype('cheque', 'x');
    expect(await form.submit()).toBe('<r><id>1</id><cheque>x</cheque></r>');
  });

  test('follow the rules, also those on a group around them', async () => {
    const rules = defineRules({ rules: [{ path: 'customer', visible: "id != '0'" }] });
    const form = await renderForm(ORDER, order(), {
      rules,
      children: markup('id', 'customer/name'),
    });
    await form.retype('id', '0');
    expect(drawn()).toEqual(['id']);
    await form.retype('id', '1');
    expect(drawn()).toEqual(['id', 'customer/name']);
  });

  test('never show what is hidden, and lock what is read-only', async () => {
    await renderForm(ORDER, order(), {
      ...{ hidden: ['customer'], readOnly: ['id'] },
      children: markup('id', 'customer/name', 'customer'),
    });
    expect(document.body).not.toHaveTextContent('Ann');
    expect(document.querySelector('input')).toBeNull();
    expect(at('id')).toHaveTextContent('7');
  });

  test('a path follows its row as rows go and come', async () => {
    const ref = createRef();
    await renderForm(ORDER, order(), { ref, children: markup('line[1]/sku', 'line[2]/sku') });
    act(() => ref.current.payload.remove('line[1]'));
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['B']);
    act(() => ref.current.payload.setValue('line[2]/sku', 'C'));
    expect(screen.getAllByRole('textbox').map(({ value }) => value)).toEqual(['B', 'C']);
  });

  test('a field of an absent group creates it', async () => {
    const particles = el('id') + el('extra', complex(el('why')), OPTIONAL);
    const form = await renderForm(particles, '<r><id>1</id></r>', {
      children: markup('extra/why'),
    });
    await form.retype('extra/why', 'late');
    expect(await form.submit()).toBe('<r><id>1</id><extra><why>late</why></extra></r>');
  });

  test('keep their value and their ticked option when the host moves them', async () => {
    function Steps() {
      const [isApart, setApart] = useState(false);
      return (
        <>
          {isApart && <PayloadField path="size" />}
          <PayloadField path="." />
          <button type="button" onClick={() => setApart(!isApart)}>
            Move
          </button>
        </>
      );
    }
    const particles = el('id') + el('size', restriction('xs:string', { enumeration: ['S', 'L'] }));
    const form = await renderForm(particles, '<r><id>1</id><size>L</size></r>', {
      children: <Steps />,
    });
    for (const expected of [
      ['size', 'id'],
      ['id', 'size'],
    ]) {
      await form.user.click(button('Move'));
      expect(drawn()).toEqual(expected);
      expect(at('size').querySelector(':checked')).toHaveAttribute('value', 'L');
    }
  });

  test.each([
    ['customer/nmae', 'the schema has no "customer/nmae"'],
    ['line[*]/sku', '"line[*]/sku" is not the path of one item'],
    ['a//b', '"a//b" is not the path of one item'],
  ])('the path %s is reported in its place', async (path, message) => {
    await renderForm(ORDER, order(), { children: markup(path, 'id') });
    expect(document.body).toHaveTextContent(message);
    expect(drawn()).toEqual(['id']);
  });

  test('outside a form they say where they belong', () => {
    expect(() => renderToString(<PayloadField path="id" />)).toThrow(/children of a PayloadForm/);
  });

  test("are in a server's markup", async () => {
    const schema = await schemaOf(ORDER);
    const page = (
      <PayloadForm schema={schema} xml={order()}>
        {markup('customer/name', 'line')}
      </PayloadForm>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    const name = control('customer/name');
    const onRecoverableError = vi.fn();
    const root = await act(() => hydrateRoot(container, page, { onRecoverableError }));
    expect(control('customer/name')).toBe(name);
    expect(name).toHaveValue('Ann');
    expect(screen.getByRole('table')).toBeVisible();
    expect(onRecoverableError).not.toHaveBeenCalled();
    act(() => root.unmount());
    container.remove();
  });
});

test("a host's form around the portal hears neither Enter nor the submit", async () => {
  const [schema, host, onSubmit] = [await schemaOf(el('id')), vi.fn(), vi.fn()];
  render(
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions
    <form onSubmit={host} onKeyDown={({ key }) => key === 'Enter' && host()}>
      {createPortal(<PayloadForm {...{ schema, onSubmit }} xml="<r><id/></r>" />, document.body)}
    </form>,
  );
  await userEvent.type(control('id'), '1{Enter}');
  expect(onSubmit.mock.calls).toEqual([['<r><id>1</id></r>']]);
  expect(host).not.toHaveBeenCalled();
});
