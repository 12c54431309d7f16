import fc from 'fast-check';
import { applyRules, openPayload } from 'human-task-form/core';
import { expect, test, vi } from 'vitest';
import { complex, el, MANY, open, OPTIONAL, schemaOf } from '../support/schemas.js';

const LINE = complex(el('n', 'xs:int', OPTIONAL) + el('twice', 'xs:int', OPTIONAL));
const schema = await schemaOf(
  el('rate', 'xs:int') +
    ['total', 'second', 'count'].map((name) => el(name, 'xs:int', OPTIONAL)).join('') +
    el('g', complex(el('l', LINE, MANY)), OPTIONAL),
);
const order = (rows) => `<r><rate>2</rate><g>${'<l><n>1</n></l>'.repeat(rows)}</g></r>`;
const TOTAL = { path: 'total', compute: 'sum(g/l/twice)' };

test('an edit or a new row runs the rule of that row and the total, and no others', () => {
  const compute = vi.fn(({ evaluate }) => evaluate('../n * rate'));
  const payload = openPayload(schema, order(300));
  applyRules(payload, { rules: { rules: [TOTAL, { path: 'g/l[*]/twice', compute }] } });
  const rowsRun = (edit) => {
    compute.mockClear();
    edit();
    return compute.mock.calls.map(([{ item }]) => item.path);
  };

  expect(rowsRun(() => payload.setValue('g/l[7]/n', '11'))).toEqual(['g/l[7]/twice']);
  expect(rowsRun(() => payload.add('g/l'))).toEqual(['g/l[301]/twice']);
  expect(payload.getValue('total')).toBe('620');
  expect(rowsRun(() => payload.setValue('rate', '3'))).toHaveLength(301);
  expect(payload.getValue('total')).toBe('930');
});

test('after any edits, rules and paths agree with the rows as they then are', () => {
  const rules = [
    TOTAL,
    { path: 'second', compute: 'g/l[2]/twice' },
    { path: 'count', compute: 'count(g/l)' },
    { path: 'g/l[*]/twice', compute: '../n * rate' },
  ];
  const kinds = fc.constantFrom('set', 'rate', 'add', 'remove', 'move');
  const edits = fc.array(fc.tuple(kinds, fc.nat(), fc.integer({ min: 1, max: 9 })), {
    size: 'medium',
  });
  fc.assert(
    fc.property(edits, (list) => {
      const payload = openPayload(schema, order(4));
      expect(applyRules(payload, { rules: { rules } }).problems).toEqual([]);
      const rows = [1, 1, 1, 1];
      let rate = 2;
      for (const [kind, pick, value] of list) {
        const at = pick % rows.length;
        if (kind === 'rate') payload.setValue('rate', String((rate = value)));
        else if (kind === 'add' || rows.length === 0) {
          payload.setValue(`${payload.add('g/l')}/n`, String(value));
          rows.push(value);
        } else if (kind === 'set') payload.setValue(`g/l[${at + 1}]/n`, String((rows[at] = value)));
        else if (kind === 'remove') {
          payload.remove(`g/l[${at + 1}]`);
          rows.splice(at, 1);
        } else {
          payload.move(`g/l[${at + 1}]`, 1);
          rows.unshift(...rows.splice(at, 1));
        }
        expect(payload.getValues()).toEqual({
          rate: String(rate),
          total: String(rows.reduce((sum, n) => sum + n * rate, 0)),
          count: String(rows.length),
          ...(rows.length > 1 && { second: String(rows[1] * rate) }),
          ...Object.fromEntries(
            rows.flatMap((n, index) => [
              [`g/l[${index + 1}]/n`, String(n)],
              [`g/l[${index + 1}]/twice`, String(n * rate)],
            ]),
          ),
        });
      }
    }),
  );
});

test('a cycle through a total is found, even when only an edit closes it', () => {
  const payload = openPayload(schema, order(20));
  const twice = { path: 'g/l[*]/twice', compute: 'if (../n = 9) then total else ../n' };
  const { problems } = applyRules(payload, { rules: { rules: [TOTAL, twice] } });
  payload.setValue('g/l[3]/n', '2');
  expect(problems).toEqual([]);
  payload.setValue('g/l[3]/n', '9');
  expect(problems).toEqual([expect.stringContaining('cycle')]);
});

test('a rule about a list holds for the list of each round of a repeating group', async () => {
  const rounds = `<xs:sequence ${MANY}>${el('day') + el('hours', 'xs:int', MANY)}</xs:sequence>`;
  const xml = '<r><day/><hours>1</hours><day/><hours>2</hours></r>';
  const lockedIn = (payload) => payload.items[0].children.map((row) => row.children[1].readOnly);
  const ruled = await open(rounds, xml);
  applyRules(ruled, { rules: { rules: [{ path: 'hours', readOnly: true }] } });
  expect(lockedIn(ruled)).toEqual([true, true]);
  expect(lockedIn(await open(rounds, xml, { readOnly: ['hours'] }))).toEqual([true, true]);
});
