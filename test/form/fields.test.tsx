import { fireEvent, screen, within } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { attr, complex, el, OPTIONAL, restriction, XSI } from '../support/schemas.js';

const options = restriction('xs:token', { enumeration: ['a', 'b'] }, 'Options');
const globals =
  options +
  restriction('xs:string', {}, 'text') +
  '<xs:simpleType name="Many"><xs:list itemType="Options"/></xs:simpleType>';
const change = (value) => () => fireEvent.change(control('v'), { target: { value } });

describe.each([
  {
    type: 'xs:string',
    tag: 'input',
    loaded: '0006',
    reads: '0006',
    edit: change('0007'),
    sent: '0007',
  },
  { type: 'text', tag: 'textarea', loaded: 'a', reads: 'a', edit: change('a\nb'), sent: 'a\nb' },
  {
    type: 'xs:long',
    tag: 'input',
    loaded: '9007199254740993',
    reads: '9007199254740993',
    edit: change(' 9007199254740995 '),
    sent: '9007199254740995',
  },
  {
    type: 'xs:decimal',
    tag: 'input',
    loaded: '3.10',
    reads: '3.10',
    edit: change('0.50'),
    sent: '0.50',
  },
  {
    type: 'xs:boolean',
    tag: '[type=checkbox]:checked',
    loaded: '1',
    reads: 'Yes',
    edit: () => fireEvent.click(control('v')),
    sent: '0',
  },
  {
    type: 'xs:date',
    tag: '[type=date]',
    loaded: '2024-07-24',
    reads: 'Jul 24, 2024',
    edit: change('2024-07-25'),
    sent: '2024-07-25',
  },
  {
    type: 'xs:time',
    tag: '[type=time]',
    loaded: '09:30:15.25Z',
    reads: '9:30:15 AM UTC',
    edit: change('10:00'),
    sent: '10:00:00.00Z',
  },
  {
    type: 'xs:dateTime',
    tag: '[type=datetime-local]',
    loaded: '2024-07-24T23:30:00-05:00',
    reads: 'Jul 24, 2024, 11:30 PM UTC-05:00',
    edit: change('2024-07-25T01:00'),
    sent: '2024-07-25T01:00:00-05:00',
  },
  { type: 'Options', tag: 'select', loaded: ' a ', reads: 'a', edit: change('b'), sent: 'b' },
  {
    type: 'Many',
    tag: '[type=checkbox]',
    loaded: 'b',
    reads: 'b',
    edit: () => fireEvent.click(control('v')),
    sent: 'b a',
  },
  {
    type: 'xs:gYear',
    tag: 'input',
    loaded: '2024',
    reads: '2024',
    edit: change('2025'),
    sent: '2025',
  },
])('the widget for $type', ({ type, tag, loaded, reads, edit, sent }) => {
  const xml = `<r><v>${loaded}</v></r>`;
  const show = (text, props?) => renderForm(el('v', type), text, { globals, ...props });

  test('is labelled, and changes nothing when it is only visited', async () => {
    const onChange = vi.fn();
    const form = await show(xml, { onChange });
    expect(at('v').querySelector(tag)).not.toBeNull();
    expect(at('v')).toContainElement(screen.getByLabelText('V'));
    await form.user.tab();
    await form.user.tab();
    expect(await form.submit()).toBe(xml);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('writes XML text', async () => {
    const form = await show(xml);
    edit();
    expect(await form.submit()).toBe(`<r><v>${sent}</v></r>`);
  });

  test('is a readable value when read-only, and is still sent', async () => {
    const form = await show(xml, { readOnly: ['v'] });
    expect(control('v')).toBeNull();
    expect(at('v')).toHaveAttribute('data-readonly');
    expect(within(at('v')).getByText(reads)).toBeVisible();
    expect(await form.submit()).toBe(xml);
  });

  test('stays out of the payload while optional and untouched', async () => {
    const form = await renderForm(el('v', type, OPTIONAL), '<r/>', { globals });
    expect(await form.submit()).toBe('<r/>');
  });
});

test('a decimal is kept as typed, and too many places is an error, not a rounding', async () => {
  const form = await renderForm(el('v', restriction('xs:decimal', { fractionDigits: 2 })));
  await form.retype('v', '3.10');
  expect(control('v')).toHaveValue('3.10');
  expect(await form.submit()).toBe('<r><v>3.10</v></r>');
  await form.user.type(control('v'), '1');
  expect(control('v')).toHaveAccessibleDescription('Use at most 2 decimal places');
  expect(await form.submit()).toBeUndefined();
});

test('a half-typed value is not called wrong until the person leaves it', async () => {
  const form = await renderForm(el('v', restriction('xs:string', { pattern: '\\d{3}' })));
  await form.user.type(control('v'), '12');
  expect(at('v')).not.toHaveAttribute('data-invalid');
  await form.user.tab();
  expect(at('v')).toHaveAttribute('data-invalid');
  await form.user.type(control('v'), '3');
  expect(at('v')).not.toHaveAttribute('data-invalid');
});

test('an unticked required box is false, and an optional one can be cleared again', async () => {
  const form = await renderForm(
    el('ok', 'xs:boolean') + el('maybe', 'xs:boolean', OPTIONAL),
    '<r></r>',
  );
  await form.user.click(control('maybe'));
  await form.user.click(button('Clear'));
  expect(await form.submit()).toBe('<r><ok>false</ok></r>');
});

test('a value that its control cannot hold is shown as it is, with its fault', async () => {
  const form = await renderForm(
    el('d', 'xs:date') + el('o', 'Options') + el('s'),
    '<r><d>24.07.2024</d><o>z</o><s>a\nb</s></r>',
    { globals },
  );
  expect(['d', 'o', 's'].map((path) => control(path).value)).toEqual(['24.07.2024', 'z', 'a\nb']);
  expect(control('d')).toHaveAccessibleDescription('Enter a valid date');
  await form.retype('d', '2024-07-24');
  await form.user.selectOptions(control('o'), 'a');
  expect(await form.submit()).toBe('<r><d>2024-07-24</d><o>a</o><s>a\nb</s></r>');
});

test('a date whose pattern demands a zone gets one', async () => {
  const form = await renderForm(el('v', restriction('xs:dateTime', { pattern: '.+\\.\\d{3}Z' })));
  change('2024-07-24T10:00')();
  expect(await form.submit()).toBe('<r><v>2024-07-24T10:00:00.000Z</v></r>');
});

test('nil is a tick box, and typing ends it', async () => {
  const form = await renderForm(el('v', 'xs:int', 'nillable="true"'), '<r><v>1</v></r>');
  await form.user.click(screen.getByLabelText('No value'));
  expect(await form.submit()).toBe(`<r><v xsi:nil="true" ${XSI}/></r>`);
  await form.user.type(control('v'), '2');
  expect(await form.submit()).toBe('<r><v>2</v></r>');
});

test('a default is a hint, a fixed value is read-only, and a wrong fixed value can be mended', async () => {
  const attributes =
    attr('unit', 'xs:string', 'default="kg"') + attr('v', 'xs:int', 'use="required" fixed="2"');
  const form = await renderForm(el('f', 'xs:int', 'fixed="1"'), '<r><f>5</f></r>', { attributes });
  expect(control('@unit')).toHaveAttribute('placeholder', 'kg');
  expect(control('@v')).toBeNull();
  expect(control('f')).toHaveAccessibleDescription('This must be 1');
  await form.retype('f', '1');
  expect(await form.submit()).toBe('<r v="2"><f>1</f></r>');
});

test('names that are special to JavaScript or to react-hook-form are ordinary fields', async () => {
  const names = ['root', 'constructor', '__proto__', '_f', 'unit.price', 'unit'];
  const form = await renderForm(names.map((name) => el(name, 'xs:int')).join(''));
  for (const name of names) await form.retype(name, 'x');
  expect(await form.submit()).toBeUndefined();
  expect(document.querySelectorAll('[data-invalid]')).toHaveLength(names.length);
  for (const [index, name] of names.entries()) await form.retype(name, String(index));
  expect(await form.submit()).toBe(
    `<r>${names.map((name, index) => `<${name}>${index}</${name}>`).join('')}</r>`,
  );
});

test('text from a schema or a payload stays text', async () => {
  const markup = '&lt;img src=x onerror=alert(1)&gt;';
  const documented = `<xs:annotation><xs:documentation>${markup}<b>bold</b></xs:documentation></xs:annotation>${complex(el('v'))}`;
  const { container } = await renderForm(
    el('g', documented),
    `<r><g><v>${markup}</v><script>x</script></g></r>`,
    { readOnly: true },
  );
  expect(container.querySelector('img, b, script')).toBeNull();
  expect(screen.getAllByText(/<img src=x/)).toHaveLength(2);
});
