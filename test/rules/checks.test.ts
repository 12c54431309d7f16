import { applyRules } from 'human-task-form/core';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod/mini';
import {
  attr,
  complex,
  el,
  extension,
  MANY,
  open,
  OPTIONAL,
  restriction,
} from '../support/schemas.js';

afterEach(() => vi.useRealTimers());

async function checker(particles, xml, rules, extras = {}) {
  const payload = await open(particles, xml, extras);
  const applied = applyRules(payload, { rules: { rules, ...extras.set } });
  const errors = async (outcome?) =>
    (await applied.check(outcome)).errors.map(({ path, message }) => `${path}: ${message}`);
  return { payload, applied, errors };
}

test.each([
  ['positive', 'xs:decimal', ['0.01'], ['0', '-1']],
  ['notInFuture', 'xs:date', ['2030-06-15', '2030-06-15+14:00'], ['2030-06-16']],
  ['notInPast', 'xs:date', ['2030-06-15'], ['2030-06-14']],
  [
    'notInFuture',
    'xs:dateTime',
    ['2030-06-15T21:59:00', '2030-06-16T02:59:00Z'],
    ['2030-06-15T22:01:00', '2030-06-16T03:01:00Z'],
  ],
])(
  '%s on %s takes %j and refuses %j, at ten in the evening in Chicago',
  async (is, type, good, bad) => {
    vi.useFakeTimers({ now: new Date('2030-06-16T03:00:00Z'), toFake: ['Date'] });
    const { payload, errors } = await checker(el('v', type, OPTIONAL), '<r/>', [{ path: 'v', is }]);
    for (const text of ['', ...good, ...bad]) {
      payload.setValue('v', text);
      expect(await errors(), text).toHaveLength(bad.includes(text) ? 1 : 0);
    }
  },
);

test("a zod schema checks a value's text, or a group's parts", async () => {
  const group = z.object({
    '@id': z.string(),
    tag: z.array(z.string().check(z.minLength(2, 'Too short'))),
  });
  const { errors } = await checker(
    el('v') + el('g', complex(el('tag', 'xs:string', MANY), attr('id'))),
    '<r><v>x</v><g id="1"><tag>ab</tag><tag>c</tag></g></r>',
    [
      { path: 'v', check: z.email('Not an email') },
      { path: 'g', check: group },
    ],
  );
  expect(await errors()).toEqual(['v: Not an email', 'g/tag[2]: Too short']);
});

test('a check on a type applies wherever the type, or one derived from it, occurs', async () => {
  const globals =
    complex(el('from', 'xs:date') + el('to', 'xs:date'), '', 'Period') +
    extension('Stay', 'Period', '');
  const period = (name, to) => `<${name}><from>2030-01-05</from><to>2030-01-${to}</to></${name}>`;
  const rule = { type: 'period', check: './from <= ./to', message: 'Ends before it starts' };
  const { payload, errors } = await checker(
    el('a', 'Period') + el('b', 'Stay', MANY),
    `<r>${period('a', '01') + period('b', '09')}</r>`,
    [rule],
    { globals },
  );
  payload.setValue('b[2]/from', '2030-02-02');
  payload.setValue('b[2]/to', '2030-02-01');
  expect(await errors()).toEqual(['a: Ends before it starts', 'b[2]: Ends before it starts']);
});

test('an outcome can need a reason and skip the rest, or be barred by a read-only value', async () => {
  const { payload, errors } = await checker(
    el('limit', 'xs:int') + el('n', 'xs:int') + el('reason', 'xs:string', OPTIONAL),
    '<r><limit>9</limit><n>x</n></r>',
    [
      { outcome: 'reject', path: 'reason', required: true, skipChecks: true },
      { outcome: 'APPROVE', path: 'limit', check: '. < 5', message: 'Over your limit' },
      { check: ({ outcome }) => `Never ${outcome}` },
    ],
    { readOnly: ['limit'] },
  );
  expect(await errors('APPROVE')).toEqual([
    '.: Never APPROVE',
    'limit: Over your limit',
    'n: Enter a whole number',
  ]);
  expect(await errors('REJECT')).toEqual(['reason: Enter a value']);
  payload.setValue('reason', 'No');
  expect(await errors('REJECT')).toEqual([]);
});

test('a late answer never overwrites a newer one, and a submit waits for the latest', async () => {
  const calls = [];
  const check = ({ value, signal }) =>
    new Promise((resolve) => calls.push({ age: value('.'), signal, resolve }));
  const { payload, errors } = await checker(el('age', 'xs:int'), '<r/>', [{ path: 'age', check }]);
  payload.setValue('age', '2');
  const verdict = errors();
  payload.setValue('age', '20');
  expect(calls.map(({ age, signal }) => [age, signal.aborted])).toEqual([
    ['2', true],
    ['20', false],
  ]);
  calls[1].resolve(true);
  expect(await verdict).toEqual([]);
  calls[0].resolve('Too young');
  await new Promise((resolve) => setTimeout(resolve));
  expect(await errors()).toEqual([]);
});

test('a submission check starts over when the payload is edited while it runs', async () => {
  const check = vi.fn(async ({ value }) => value('v') === 'good' || 'Bad');
  const { payload, errors } = await checker(el('v'), '<r><v>good</v></r>', [{ check }]);
  check.mockImplementationOnce(async () => (payload.setValue('v', 'bad'), true));
  expect(await errors()).toEqual(['.: Bad']);
});

test('a check that cannot run blocks, and is tried again at the next submit', async () => {
  const check = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(true);
  const { errors } = await checker(el('v'), '<r><v>1</v></r>', [{ path: 'v', check }]);
  expect(await errors()).toEqual(['v: This could not be checked. Try again']);
  expect(await errors()).toEqual([]);
});

test('the checks that come with a type name apply only to what was changed, and can be turned off', async () => {
  const optional = (name) => el(name, 'xs:string', OPTIONAL);
  const globals =
    complex(
      ['Country', 'Address', 'City', 'ZipCode', 'PostalCode'].map(optional).join(''),
      '',
      'AddressType',
    ) + restriction('xs:string', {}, 'IBAN');
  const setup = [
    el('a', 'AddressType') + el('i', 'IBAN'),
    '<r><a><City>York</City></a><i>DE00123</i></r>',
    [],
  ];
  const [on, off] = [
    await checker(...setup, { globals }),
    await checker(...setup, { globals, set: { builtInChecks: false } }),
  ];
  expect(await on.errors()).toEqual([]);
  for (const { payload } of [on, off]) {
    payload.setValue('a/City', 'Leeds');
    payload.setValue('i', 'DE89370400440532013001');
  }
  expect((await on.errors()).map((each) => each.split(':')[0])).toEqual([
    'a/Country',
    'a/Address',
    'a/ZipCode',
    'i',
  ]);
  expect([await off.errors(), on.payload.validate()]).toEqual([[], []]);
  for (const [path, value] of [
    ['a/Country', 'GB'],
    ['a/Address', '1 Lane'],
    ['a/PostalCode', 'LS1'],
    ['i', 'DE89370400440532013000'],
  ])
    on.payload.setValue(path, value);
  expect(await on.errors()).toEqual([]);
});

test('an outcome that needs a value needs it even inside an absent optional group', async () => {
  const { errors } = await checker(
    el('g', complex(el('why', 'xs:string', OPTIONAL)), OPTIONAL),
    '<r/>',
    [{ outcome: 'REJECT', path: 'g/why', required: true }],
  );
  expect([await errors('APPROVE'), await errors('REJECT')]).toEqual([[], ['g/why: Enter a value']]);
});
