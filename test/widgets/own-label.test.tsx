import { screen } from '@testing-library/react';
import { createRegistry } from 'human-task-form';
import { expect, test, vi } from 'vitest';
import { at, renderForm } from '../support/render-form.js';
import { complex, el, MANY } from '../support/schemas.js';
import { globals } from './cases.js';

function Floating({ caption, inputProps, value, onChange }) {
  return (
    <div data-testid="widget">
      {caption && (
        <label id={caption.labelId} htmlFor={inputProps.id}>
          {caption.label}
        </label>
      )}
      <input {...inputProps} value={value} onChange={(event) => onChange(event.target.value)} />
      <small>{caption?.error}</small>
      <small>{caption?.help}</small>
    </div>
  );
}
Floating.ownsLabel = true;
const registry = createRegistry([{ name: 'string', widget: Floating }]);

test.each(['xs:string', 'xs:decimal', 'Email', 'IBAN'])(
  'a text box that owns its label draws it, the help and the error once for %s',
  async (type) => {
    const labels = { 'fee.help': 'As agreed' };
    const form = await renderForm(el('fee', type), undefined, {
      registry,
      globals,
      labels,
    });
    await form.submit();
    expect(at('fee').textContent).toBe('FeeEnter a value As agreed');
    expect(screen.getByTestId('widget')).toHaveTextContent(at('fee').textContent);
    expect(screen.getByRole('textbox', { name: 'Fee' })).toHaveAccessibleDescription(
      'Enter a value As agreed',
    );
  },
);

test('the form keeps the label of several boxes, of a cell, and of a value to read', async () => {
  await renderForm(
    el('wait', 'xs:duration') + el('code') + el('line', complex(el('sku') + el('name')), MANY),
    '<r><wait>P1D</wait><code>1</code><line><sku>a</sku><name>b</name></line></r>',
    { registry, readOnly: ['code'] },
  );
  expect(document.querySelector('[data-testid=widget] label')).toBeNull();
  expect(screen.getByRole('group', { name: 'Wait' })).toBeVisible();
  expect(screen.getByRole('group', { name: 'Code' })).toBeVisible();
  expect(screen.getByRole('textbox', { name: 'Sku' })).toBeVisible();
});

test('a widget that owns its label and throws leaves a labelled box', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const widget = () => {
    throw new Error('broken');
  };
  widget.ownsLabel = true;
  const form = await renderForm(el('fee', 'xs:int'), undefined, {
    registry: createRegistry([{ path: 'fee', widget }]),
  });
  await form.submit();
  expect(screen.getByRole('textbox', { name: 'Fee' })).toHaveAccessibleDescription('Enter a value');
});
