import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { at, control, renderForm } from '../support/render-form.js';
import { complex, el } from '../support/schemas.js';

test.each([
  ['a ready check', 'xs:int', { is: 'positive', message: 'Refused' }, '0', '1'],
  ['a zod schema', 'xs:string', { check: z.email('Refused') }, 'x', 'x@example.com'],
])('%s refuses at its field until the value is mended', async (_, type, rule, bad, good) => {
  const form = await renderForm(el('v', type), '<r/>', {
    rules: { rules: [{ path: 'v', ...rule }] },
  });
  await form.retype('v', bad);
  expect(await form.submit()).toBeUndefined();
  expect(control('v')).toHaveAccessibleDescription('Refused');
  await form.retype('v', good);
  expect(await form.submit()).toBe(`<r><v>${good}</v></r>`);
});

test('a check on a type marks each occurrence that fails it', async () => {
  const range = (name, max) => `<${name}><min>1</min><max>${max}</max></${name}>`;
  const form = await renderForm(
    el('a', 'Range') + el('b', 'Range'),
    `<r>${range('a', 5) + range('b', 5)}</r>`,
    {
      globals: complex(el('min', 'xs:int') + el('max', 'xs:int'), '', 'Range'),
      rules: { rules: [{ type: 'Range', check: './min <= ./max', message: 'Upside down' }] },
    },
  );
  await form.retype('b/max', '0');
  expect(await form.submit()).toBeUndefined();
  expect(at('a')).not.toHaveTextContent('Upside down');
  expect(at('b')).toHaveTextContent('Upside down');
  await form.retype('a/max', '0');
  await form.retype('b/max', '2');
  expect(await form.submit()).toBeUndefined();
  expect(at('a')).toHaveTextContent('Upside down');
  expect(at('b')).not.toHaveTextContent('Upside down');
});
