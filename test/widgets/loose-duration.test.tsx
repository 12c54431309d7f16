import { expect, test } from 'vitest';
import { durationText, readDuration } from '../../src/entry/read-duration.js';
import { at, control, renderForm } from '../support/render-form.js';
import { el } from '../support/schemas.js';

const hours = '<xs:simpleType><xs:union memberTypes="xs:duration xs:decimal"/></xs:simpleType>';

test.each([
  ['PT8H30M', '8 hours 30 minutes'],
  ['7.5', '7.5'],
])('%s in a union with durations is read as %s', async (value, shown) => {
  await renderForm(el('v', hours), `<r><v>${value}</v></r>`, { readOnly: true });
  expect(at('v').querySelector('.htf-value').textContent).toBe(shown);
});

test.each([
  ['8:30', 'PT8H30M', '8 Std. 30 Min.'],
  ['2 Tage', 'P2D', '2 Tage'],
  ['pt4h', 'PT4H', '4 Std.'],
  ['7,5', '7.5', '7,5'],
])('%s is typed into such a union as %s, and then shows as %s', async (typed, stored, shown) => {
  const form = await renderForm(el('v', hours), '<r><v>PT8H</v></r>', { locale: 'de' });
  expect(control('v')).toHaveValue('8 Std.');
  await form.retype('v', typed);
  await form.user.tab();
  expect(control('v')).toHaveValue(shown);
  expect(await form.submit()).toBe(`<r><v>${stored}</v></r>`);
});

test.each(['en', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'pt-BR', 'zh-CN', 'zh-TW'])(
  'what the box shows in %s is read back as it was',
  (locale) => {
    for (const value of ['P1Y2M3DT4H5M6.5S', 'P3M', 'PT3M', 'PT1200H', 'P1D']) {
      const t = Object.assign((key) => key, { locale });
      expect(readDuration(durationText(value, locale, 'short'), { t })).toEqual({ value });
    }
  },
);
