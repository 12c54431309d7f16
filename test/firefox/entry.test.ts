import { describe, expect, test } from 'vitest';
import { el, OPTIONAL } from '../support/schemas.js';
import { fieldAt, withBrowser } from './stage/tab.js';

// The browsers' own controls differ most, so each of these runs in both.
describe.each(['Firefox', 'Chromium'])('in %s', (browser) => {
  const { openForm } = withBrowser(browser);
  const openField = (type, value = '', options?) =>
    openForm(el('v', type, OPTIONAL), `<r>${value && `<v>${value}</v>`}</r>`, options);

  describe.each([
    { type: 'xs:date', loaded: '2024-07-24', mended: '2024-11-24', parts: 3 },
    { type: 'xs:time', loaded: '09:30:00', mended: '11:30:00', parts: 3 },
    { type: 'xs:time', loaded: '09:30:15Z', mended: '11:30:15Z', parts: 4 },
    {
      type: 'xs:dateTime',
      loaded: '2024-07-24T10:15:30+02:00',
      mended: '2024-11-24T10:15:30+02:00',
      parts: 7,
    },
  ])('the optional $loaded', ({ type, loaded, mended, parts }) => {
    test('with one part deleted blocks the outcome, until that part is typed again', async () => {
      const tab = await openField(type, loaded);
      await tab.enter('v');
      await tab.press('Backspace');
      expect(await tab.submit()).toBeUndefined();
      expect(await tab.textOf(fieldAt('v'))).toContain('Complete this entry');
      await tab.retype('v', '11');
      expect(await tab.submit()).toBe(`<r><v>${mended}</v></r>`);
    });

    test('with every part deleted is gone', async () => {
      const tab = await openField(type, loaded);
      await tab.enter('v');
      for (let part = 0; part < parts; part++) await tab.press('Delete', 'ArrowRight');
      expect(await tab.submit()).toBe('<r></r>');
    });
  });

  test.each([
    ['xs:date', '0724'],
    ['xs:date', '02302024'],
    ['xs:time', '09'],
    ['xs:dateTime', '07242024'],
  ])('an %s typed as %s is neither dropped nor sent', async (type, keys) => {
    const tab = await openField(type);
    await tab.retype('v', keys);
    expect(await tab.submit()).toBeUndefined();
  });

  test('a save does not drop a date that has lost a part', async () => {
    const tab = await openForm(
      el('v', 'xs:date', OPTIONAL) + el('note'),
      '<r><v>2024-07-24</v><note/></r>',
    );
    await tab.retype('note', 'a');
    await tab.enter('v');
    await tab.press('Backspace');
    await tab.click('Save');
    expect(await tab.submit()).toBeUndefined();
    expect(await tab.stored()).toContain('<v>2024-07-24</v>');
  });

  test('a paste mends a half-typed date, and says how it was read', async () => {
    const tab = await openField('xs:date');
    await tab.retype('v', '07');
    await tab.paste('v', '4/7/2030');
    expect(await tab.textOf(fieldAt('v'))).toContain('"4/7/2030" was read as Apr 7, 2030');
    expect(await tab.submit()).toBe('<r><v>2030-04-07</v></r>');
  });

  test.each(['12\t345', '12\r\n345'])('the cells %j never become one number', async (cells) => {
    const tab = await openField('xs:decimal');
    await tab.paste('v', cells);
    expect(await tab.submit()).toBeUndefined();
    expect(await tab.textOf(fieldAt('v'))).toContain('more than one value');
  });

  test('two lines pasted into a one-line box stay two, and typing goes on after them', async () => {
    const tab = await openField('xs:string');
    await tab.paste('v', 'one\r\ntwo');
    await tab.type('!');
    expect(await tab.submit()).toBe('<r><v>one\ntwo!</v></r>');
  });

  test('a paste that was cleaned can be undone', async () => {
    const tab = await openField('xs:decimal', '5');
    await tab.paste('v', '$1,234.50');
    expect(await tab.valueAt('v')).toBe('1234.50');
    await tab.press('Control+z');
    expect(await tab.submit()).toBe('<r><v>5</v></r>');
  });

  test.each([
    ['xs:string', '+1 555 0100'],
    ['xs:string', '12-34 AB'],
    ['xs:decimal', '-1.5'],
  ])('in Hebrew, the read-only %s %s is drawn in order', async (type, value) => {
    const tab = await openField(type, value, {
      definition: { readOnly: ['v'] },
      props: { locale: 'he' },
    });
    const drawn = await tab.page.$eval(`${fieldAt('v')} [translate=no]`, (element) => {
      const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
      const leftOf = (at) => {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + 1);
        return range.getBoundingClientRect().left;
      };
      const order = [...node.data].map((_, at) => at).sort((a, b) => leftOf(a) - leftOf(b));
      return order.map((at) => node.data[at]).join('');
    });
    expect(drawn).toBe(value);
  });
});
