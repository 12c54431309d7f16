import { describe, expect, test, vi } from 'vitest';
import { line, order, orderService } from '../support/order-task.js';
import { el, reader, rootXsd } from '../support/schemas.js';
import { serve } from './serve.js';

describe('the rules hold as they do in the form', () => {
  const withNote = (text, xml = order) => xml.replace('<note/>', `<note>${text}</note>`);
  const withReason = (text, xml = order) => xml.replace('<line>', `<reason>${text}</reason><line>`);
  const lockedByReason = { path: 'note', readOnly: "../reason = 'shut'" };
  const total = { path: 'amount', compute: 'sum(line/qty)' };
  test.each(
    [
      [
        'a failed check',
        { path: 'line[*]/qty', check: '. < 5' },
        order,
        order.replace('>2<', '>9<'),
        422,
      ],
      [
        'a warning',
        { path: 'note', check: 'false()', severity: 'warning' },
        order,
        withNote('x'),
        200,
      ],
      [
        'what an outcome requires',
        { outcome: 'APPROVE', path: 'note', required: true },
        order,
        order,
        422,
      ],
      [
        'an outcome that skips checks',
        { outcome: 'APPROVE', skipChecks: true },
        order,
        order.replace('>2<', '>x<'),
        200,
      ],
      ['a value that is no option', { path: 'note', options: ['a'] }, order, withNote('b'), 422],
      [
        "a lock by the login's role",
        { path: 'note', readOnly: "$roles = 'clerk'" },
        order,
        withNote('x'),
        403,
      ],
      ['an invisible item', { path: 'note', visible: false }, order, withNote('x'), 403],
      [
        'a bad value in a hidden item',
        { path: 'line[*]/qty', hidden: true },
        order,
        order.replace('>2<', '>x<'),
        422,
      ],
      [
        'an item that a read-only one locks',
        { path: 'note', readOnly: 'amount > 10' },
        order,
        withNote('x'),
        403,
      ],
      [
        'unlocking, editing and locking again',
        lockedByReason,
        withReason('shut'),
        withNote('x', withReason('shut')),
        200,
      ],
      [
        'unlocking, then editing',
        lockedByReason,
        withReason('shut'),
        withNote('x', withReason('open')),
        200,
      ],
      [
        'editing, then locking',
        lockedByReason,
        withReason('open'),
        withNote('x', withReason('shut')),
        200,
      ],
      [
        'an item that locks itself',
        { path: 'reason', readOnly: ". = 'shut'" },
        withReason('shut'),
        withReason('open'),
        403,
      ],
      ['a right total in a read-only item', total, order, order.replace('100.00', '3'), 200],
      ['a total that does not add up', total, order, order.replace('100.00', '2'), 403],
      [
        'a total that was left behind',
        total,
        order.replace('100.00', '3'),
        order.replace('100.00', '3').replace('>2<', '>9<'),
        403,
      ],
      [
        'a fault that came in a read-only item',
        { path: 'note', required: true },
        order.replace('100.00', 'n/a'),
        withNote('x', order.replace('100.00', 'n/a')),
        200,
      ],
      [
        'an unknown element that came with the task',
        { path: 'note', required: true },
        order.replace('</r>', '<x/></r>'),
        withNote('x', order.replace('</r>', '<x/></r>')),
        200,
      ],
    ].map(([what, rule, payload, sent, status]) => ({ what, rule, payload, sent, status })),
  )('$what gives $status', async ({ rule, payload, sent, status }) => {
    const { complete, memory } = serve(orderService({ payload }), { rules: { rules: [rule] } });
    expect((await complete(sent)).status).toBe(status);
    expect((await memory.getTask('1')).payload).toBe(status === 200 ? sent : payload);
  });

  test.each([
    [
      'a bad value that is then locked',
      { path: 'line[*]/qty', readOnly: "note = 'ok'" },
      withNote('ok').replace('>2<', '>x<'),
      422,
    ],
    [
      'a new row that is then locked',
      { path: 'line', readOnly: "note = 'ok'" },
      withNote('ok').replace('</r>', `${line('C', 3)}</r>`),
      200,
    ],
    [
      'a new row in place of one with an invisible cell',
      { path: 'line[*]/qty', visible: false },
      order.replace(line('B', 2), '<line><sku>C</sku></line>'),
      200,
    ],
    [
      'a time stamp from a while ago',
      { path: 'note', compute: 'current-dateTime()' },
      withNote('2020-01-01T00:00:00Z'),
      200,
    ],
  ])('%s', async (_, rule, sent, status) => {
    expect((await serve(undefined, { rules: { rules: [rule] } }).complete(sent)).status).toBe(
      status,
    );
  });

  test.each([
    [{ path: 'note', options: ['a'] }, withNote('b')],
    [{ path: 'line[*]/qty', hidden: true }, order.replace('>2<', '>x<')],
  ])('a save cannot slip in what %j keeps from an outcome', async (rule, sent) => {
    expect((await serve(undefined, { rules: { rules: [rule] } }).save(sent)).status).toBe(422);
  });

  test('a rule that reads every row runs a few times, however many rows are new', async () => {
    const compute = vi.fn(({ evaluate }) => evaluate('sum(line/qty)'));
    const { complete } = serve(undefined, { rules: { rules: [{ path: 'amount', compute }] } });
    const sent = order.replace('100.00', '303').replace('</r>', `${line('X', 1).repeat(300)}</r>`);
    expect((await complete(sent)).status).toBe(200);
    expect(compute.mock.calls.length).toBeLessThan(10);
  });

  test('a built-in check applies to what was changed, and its message names the field', async () => {
    const read = reader({
      'order.xsd': rootXsd(el('iban', 'IBAN') + el('n'), {
        globals: '<xs:simpleType name="IBAN"><xs:restriction base="xs:string"/></xs:simpleType>',
      }),
    });
    const open = () =>
      serve(orderService({ payload: '<r><iban>DE00</iban><n/></r>' }, { readOnly: [] }, { read }));
    expect((await open().complete('<r><iban>DE00</iban><n>1</n></r>')).status).toBe(200);
    const refused = await (await open().complete('<r><iban>DE01</iban><n/></r>')).json();
    expect(refused.faults).toEqual([
      { path: 'iban', message: expect.stringContaining('IBAN is not valid') },
    ]);
  });
});
