import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from '../../../src/form/history/history.js';
import { attr, complex, el, MANY, open, OPTIONAL, XSI } from '../../support/schemas.js';

const NILLABLE = `${OPTIONAL} nillable="true"`;
const part = complex(el('code') + el('note', 'xs:int', NILLABLE), attr('unit'));
const schema =
  el('title') +
  el('address', complex(el('city') + el('tag', 'xs:string', MANY)), OPTIONAL) +
  `<xs:sequence minOccurs="0">${el('from') + el('to')}</xs:sequence>` +
  `<xs:choice minOccurs="0">${el('cash') + el('card', complex(el('number')))}</xs:choice>` +
  el(
    'line',
    complex(el('name') + el('ok', 'xs:boolean') + el('part', part, MANY)),
    'maxOccurs="9"',
  ) +
  el('spare', part, NILLABLE);
const full = `<r ${XSI}>
  <title>T</title><!-- kept -->
  <address><city>A &amp; B</city>  <tag>x</tag><tag/></address>
  <from>1</from><to>2</to>
  <card><number>0007</number></card>
  <line><name><![CDATA[<a>]]></name><ok>1</ok>
    <part unit='kg'><code>p</code><note xsi:nil="true"/></part><part><code/></part></line>
  <!-- between -->
  <line><name>b</name><ok>0</ok></line>
  <spare xsi:nil="true"/>
</r>`;

const shown = (item) => (item.visible ? [item, ...item.children.flatMap(shown)] : []);
const isRow = (item) => item.parent?.kind === 'repeat';
const GESTURES = {
  addRow: [
    (item) => item.kind === 'repeat',
    (history, list) => history.record('add', list, () => list.addRow()),
  ],
  removeRow: [
    isRow,
    (history, row) => history.record('remove', row, () => row.parent.removeRow(row)),
  ],
  move: [isRow, (history, row) => history.record('move', row, () => row.parent.moveRow(row, 0))],
  remove: [
    (item) => !item.mandatory && item.filled,
    (history, item) => history.record('remove', item, () => item.remove()),
  ],
  addAgain: [
    (item) => item.parts.some((each) => each.removed),
    (history, { parts }) => {
      const item = parts.find((each) => each.removed);
      history.record('add', item, () => item.open());
    },
  ],
  paste: [
    (item) => item.kind === 'repeat',
    (history, list, text) =>
      history.record('paste', list, (touch) => {
        list.addRow();
        for (const cell of shown(list).filter(({ kind }) => kind === 'value')) {
          touch(cell);
          cell.setValue(text);
        }
      }),
  ],
};

test.each([
  ['a full document', full],
  ['a bare one', '<r><title/></r>'],
  ['a new one', undefined],
])('any steps in %s are undone and redone to the very same text', async (_, xml) => {
  const gesture = fc.tuple(
    fc.constantFrom(...Object.keys(GESTURES)),
    fc.nat(),
    fc.constantFrom('', '1'),
  );
  const property = fc.asyncProperty(fc.array(gesture, { minLength: 1 }), async (gestures) => {
    const payload = await open(schema, xml);
    const history = new History();
    const state = () => [payload.toXml(), shown(payload.root).map(({ path }) => path)];
    const states = [state()];
    for (const [name, pick, text] of gestures) {
      const [fits, make] = GESTURES[name];
      const items = shown(payload.root).filter(fits);
      if (items.length === 0) continue;
      make(history, items[pick % items.length], text);
      states.push(state());
    }
    for (const [direction, expected] of [
      ['undo', states.toReversed()],
      ['redo', states],
      ['undo', states.toReversed()],
    ]) {
      for (const next of expected.slice(1)) {
        expect(history.turn(direction)).toBeDefined();
        expect(state()).toEqual(next);
      }
      expect(history.next(direction)).toBeUndefined();
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 300 });
});
