import { expect, test } from 'vitest';
import { at, renderForm } from '../support/render-form.js';
import { el } from '../support/schemas.js';

const hours = '<xs:simpleType><xs:union memberTypes="xs:duration xs:decimal"/></xs:simpleType>';

test.each([
  ['PT8H30M', '8 hours 30 minutes'],
  ['7.5', '7.5'],
])('%s in a union with durations is read as %s', async (value, shown) => {
  await renderForm(el('v', hours), `<r><v>${value}</v></r>`, { readOnly: true });
  expect(at('v').querySelector('.htf-value').textContent).toBe(shown);
});
