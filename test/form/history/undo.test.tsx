import { act, screen } from '@testing-library/react';
import { defineRules } from 'human-task-form';
import { describe, expect, test } from 'vitest';
import { line, order, orderService } from '../../support/order-task.js';
import { at, button, control, renderForm } from '../../support/render-form.js';
import { renderTask } from '../../support/render-task.js';
import { complex, el, MANY, OPTIONAL } from '../../support/schemas.js';
import { press } from './press.js';

const schema =
  el('title') +
  el('line', complex(el('sku') + el('qty', 'xs:int')), MANY) +
  el('address', complex(el('street') + el('city')), OPTIONAL);
const address = '<address><street>a</street><city>b</city></address>';
const doc = (...parts) => `<r><title>T</title>${parts.join('')}</r>`;
const [a, b, c] = [line('A', '01'), line('B', 2), line('C', 3)];
const xml = doc(a, b, c, address);
const offered = () =>
  screen.queryAllByRole('button', { name: /^(Undo|Redo)$/ }).map((each) => each.textContent);

test('steps are undone from the last to the first, and redone', async () => {
  const form = await renderForm(schema, xml);
  expect(offered()).toEqual([]);
  await press(form.user, 'Remove Line 2');
  await press(form.user, 'Move Line 1 down');
  await press(form.user, 'Remove Address');
  const states = [xml, doc(a, c, address), doc(c, a, address), doc(c, a)];
  for (const state of states.toReversed().slice(1)) {
    await form.user.click(button('Undo'));
    expect(await form.submit()).toBe(state);
  }
  expect(offered()).toEqual(['Redo']);
  for (const state of states.slice(1)) {
    await form.user.click(button('Redo'));
    expect(await form.submit()).toBe(state);
  }
  expect(offered()).toEqual(['Undo']);
});

test('an undo says what it took back, and puts the focus there', async () => {
  const form = await renderForm(schema, xml);
  await press(form.user, 'Remove Line 2');
  expect(button('Undo')).toHaveAccessibleDescription('Line 2 was removed.');
  await form.user.click(button('Undo'));
  expect(screen.getByText('Undone: Line 2 was removed.')).toBeVisible();
  expect(at('line[2]')).toContainElement(document.activeElement);
});

test('what was typed elsewhere stays, and what was typed in a new row comes back with it', async () => {
  const form = await renderForm(schema, doc(a, b));
  await form.user.click(button('Add Line'));
  await form.retype('line[3]/sku', 'C');
  await form.retype('line[3]/qty', '3');
  await form.retype('line[2]/qty', '9');
  await form.user.click(button('Undo'));
  expect(await form.submit()).toBe(doc(a, line('B', 9)));
  await form.user.click(button('Redo'));
  expect(await form.submit()).toBe(doc(a, line('B', 9), c));
});

test('a section that was removed, added anew and filled in is undone to what it was', async () => {
  const form = await renderForm(schema, xml);
  await press(form.user, 'Remove Address');
  await press(form.user, 'Add Address');
  await form.retype('address/street', 'new');
  await form.user.click(button('Undo'));
  await form.user.click(button('Undo'));
  expect(await form.submit()).toBe(xml);
  await form.user.click(button('Redo'));
  await form.user.click(button('Redo'));
  expect(control('address/street')).toHaveValue('new');
});

test('a row comes back with its error, and totals follow', async () => {
  const rules = defineRules({ rules: [{ path: 'title', compute: 'count(line)' }] });
  const form = await renderForm(schema, xml, { rules });
  await form.retype('line[2]/qty', 'x');
  await press(form.user, 'Remove Line 2');
  expect(at('title')).toHaveTextContent('2');
  await form.user.click(button('Undo'));
  expect(at('title')).toHaveTextContent('3');
  expect(at('line[2]/qty')).toHaveAttribute('data-invalid');
});

test('what happened is said until the person types on, and can still be undone', async () => {
  const form = await renderForm(schema, xml);
  await press(form.user, 'Remove Line 2');
  expect(screen.getByText('Line 2 was removed.')).toBeVisible();
  await form.user.type(control('title'), 'x');
  expect(screen.queryByText('Line 2 was removed.')).toBeNull();
  expect(control('title')).toHaveValue('Tx');
  expect(offered()).toEqual(['Undo']);
});

test('a new step ends the redo', async () => {
  const form = await renderForm(schema, xml);
  await press(form.user, 'Remove Line 2');
  await form.user.click(button('Undo'));
  await press(form.user, 'Remove Line 1');
  expect(offered()).toEqual(['Undo']);
});

test('a step is out of reach while a rule locks its list', async () => {
  const rules = defineRules({ rules: [{ path: 'line', readOnly: "title = 'shut'" }] });
  const form = await renderForm(schema, xml, { rules });
  await press(form.user, 'Remove Line 2');
  await form.retype('title', 'shut');
  expect(offered()).toEqual([]);
  await form.retype('title', 'T');
  expect(offered()).toEqual(['Undo']);
});

test('a step is out of reach once the host has changed the same rows', async () => {
  let payload;
  const form = await renderForm(schema, xml, { onChange: (changed) => (payload = changed) });
  await press(form.user, 'Remove Line 2');
  act(() => payload.remove('line[1]'));
  expect(offered()).toEqual([]);
});

describe('the keys', () => {
  test.each([
    ['{Control>}z{/Control}', '{Control>}y{/Control}'],
    ['{Meta>}z{/Meta}', '{Meta>}{Shift>}Z{/Shift}{/Meta}'],
  ])('%s undoes, and %s redoes', async (undo, redo) => {
    const form = await renderForm(schema, xml);
    await press(form.user, 'Remove Line 2');
    await form.user.keyboard(undo);
    expect(control('line[2]/sku')).toHaveValue('B');
    await form.user.keyboard(redo);
    expect(control('line[2]/sku')).toHaveValue('C');
  });

  test('are left to a text box that has been typed in since', async () => {
    const form = await renderForm(schema, xml);
    await press(form.user, 'Remove Line 2');
    await form.user.type(control('title'), 'x{Control>}z{/Control}');
    expect(control('line[2]/sku')).toHaveValue('C');
  });
});

describe('after a save', () => {
  const save = async (user) => {
    await user.click(button('Save'));
    await screen.findByText('Saved');
  };

  test('a removed row comes back, and the server takes it', async () => {
    const service = orderService();
    const { user } = await renderTask(service);
    await press(user, 'Remove Line 1');
    await save(user);
    await user.click(button('Undo'));
    await save(user);
    expect((await service.getTask('1')).payload).toBe(order);
  });

  test.each([
    ['a read-only cell', {}, { readOnly: ['line/sku'] }],
    ['an element that the schema lacks', { payload: order.replace('</qty>', '</qty><odd/>') }, {}],
  ])('a row with %s does not, nor is an older step offered', async (_, task, definition) => {
    const { user } = await renderTask(orderService(task, definition));
    await press(user, 'Move Line 1 down');
    await press(user, 'Remove Line 2');
    expect(offered()).toEqual(['Undo']);
    await save(user);
    expect(offered()).toEqual([]);
  });

  test('such a row is out of reach as soon as the save is under way', async () => {
    const service = orderService({}, { readOnly: ['line/sku'] });
    const { user } = await renderTask({ ...service, saveTask: () => new Promise(() => {}) });
    await press(user, 'Remove Line 1');
    await user.click(button('Save'));
    expect(offered()).toEqual([]);
  });
});
