import fc from 'fast-check';
import { optionsOf } from '../../src/entry/options-of.js';
import { translator } from '../../src/i18n/messages.js';
import { el, open } from '../support/schemas.js';

export async function fieldOf(
  type,
  { locale = 'en-US', xml = '<v/>', siblings = '', ...more } = {},
) {
  const [item] = (await open(el('v', type) + siblings, `<r>${xml}</r>`)).items;
  const t = translator({}, locale);
  const accepts = (text) => item.accepts(text);
  return {
    item,
    t,
    accepts,
    value: item.text,
    options: optionsOf(item, t),
    takesForeign: true,
    [fc.toStringMethod]: () => `${type} in ${locale}`,
    ...more,
  };
}
