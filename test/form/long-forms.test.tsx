import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { PayloadForm } from 'human-task-form';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { complex, el, MANY, restriction, schemaOf } from '../support/schemas.js';

const names = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);
const FIELDS = names('f', 200);
const NUMBERS = FIELDS.map((name) => el(name, 'xs:int')).join('');
const filled = (list) => list.map((name) => `<${name}>1</${name}>`).join('');

const SECTIONS = names('s', 30);
const GROUPS = SECTIONS.map((name) =>
  el(
    name,
    complex(
      names('f', 10)
        .map((field) => el(field))
        .join(''),
    ),
  ),
).join('');

test.each([
  ['a new payload', {}],
  ['a layout', { rules: { layout: { '.': [{ title: 'All', items: SECTIONS }] } } }],
])('with %s, the top of a long form is drawn first and the rest follows', async (_, props) => {
  const form = <PayloadForm schema={await schemaOf(GROUPS)} {...props} />;
  const firstPass = renderToString(form);
  expect(firstPass).toContain('data-path="s0/f0"');
  expect(firstPass).not.toContain('data-path="s15/f0"');
  expect(firstPass).not.toContain('htf-outline');

  await renderForm(GROUPS, undefined, props);
  expect(document.querySelectorAll('.htf-field')).toHaveLength(300);
});

test('the outline of a long form follows its first slice', async () => {
  await renderForm(GROUPS);
  expect(document.querySelector('.htf-outline')).toHaveTextContent('S 0');
});

test('sixty slices arrive without React taking them for an endless loop', async () => {
  const complaint = vi.spyOn(console, 'error');
  const groups = names('s', 60);
  await renderForm(
    groups.map((name) => el(name, complex(el('f0') + el('bulk', 'xs:anyType')))).join(''),
    `<r>${groups.map((name) => `<${name}><f0/><bulk>${'<x/>'.repeat(350)}</bulk></${name}>`).join('')}</r>`,
    { hidden: groups.map((name) => `${name}/bulk`) },
  );
  expect(at('s59/f0')).not.toBeNull();
  expect(complaint).not.toHaveBeenCalled();
});

test('a fault that a long payload came with is shown, but not one still being typed', async () => {
  const code = el('code', restriction('xs:string', { minLength: 3 }));
  await renderForm(
    code + NUMBERS,
    `<r><code/>${filled(FIELDS).replace('>1</f150', '>x</f150')}</r>`,
  );
  fireEvent.change(control('code'), { target: { value: 'a' } });

  await waitFor(() => expect(control('f150')).toBeInvalid());
  expect(control('code')).toBeValid();
});

test('a paged list prints all its rows, and then is on its page again', async () => {
  const rows = Array.from({ length: 260 }, (_, index) => `<l>${index + 1}</l>`).join('');
  await renderForm(el('l', 'xs:int', MANY), `<r>${rows}</r>`);
  fireEvent.click(screen.getByText('Next'));
  const input = control('l[255]');
  const count = () => document.querySelectorAll('.htf-field').length;
  expect(count()).toBe(10);

  act(() => {
    dispatchEvent(new Event('beforeprint'));
    expect(count()).toBe(260);
  });
  fireEvent(window, new Event('afterprint'));
  expect(count()).toBe(10);
  expect(control('l[255]')).toBe(input);
});
