import { afterEach, describe, expect, test, vi } from 'vitest';
import { complex, el, MANY, OPTIONAL, XSI } from '../support/schemas.js';
import { desk, doc, ONLY_READ, WITHHELD } from './desk.js';

afterEach(() => {
  vi.useRealTimers();
});

const priced =
  el('qty', 'xs:int') + el('price', 'xs:int') + el('total', 'xs:int', 'nillable="true"');
const total = { path: 'total', compute: 'qty * price' };
const order = (qty, sum) => doc({ qty, price: 5, total: sum });

describe('a computed value', () => {
  test.each([
    ['visible', [total]],
    ['invisible', [total, { path: 'total', visible: false }]],
    ['hidden', [total, { path: 'total', hidden: true }]],
    ['invisible once the quantity is raised', [total, { path: 'total', visible: 'qty < 2' }]],
  ])('that is %s must add up, and does in the form', async (_, rules) => {
    const task = desk(priced, order(1, 5), { rules });
    expect(await task.approve(order(2, 99999))).toMatchObject({ status: 403, paths: ['total'] });
    expect((await task.save(order(2, 99999))).status).toBe(403);
    expect(await task.stored()).toBe(order(1, 5));
    const form = await task.open();
    form.payload.setValue('qty', '2');
    expect(form.payload.toXml()).toBe(order(2, 10));
    expect(await form.approve()).toBe(true);
    expect(await task.stored()).toBe(order(2, 10));
  });

  test('that an older page leaves behind while it is invisible is put right', async () => {
    const task = desk(priced, order(1, 5), { rules: [total, { path: 'total', visible: false }] });
    expect((await task.approve(order(2, 5))).status).toBe(200);
    expect(await task.stored()).toBe(order(2, 10));
  });

  test('inside an invisible group follows, and so does what reads it', async () => {
    const rules = [
      { path: 'sums', visible: false },
      { path: 'sums/net', compute: 'qty * 5' },
      { path: 'gross', compute: 'sums/net * 2' },
    ];
    const particles = el('qty', 'xs:int') + el('sums', complex(el('net', 'xs:int'))) + el('gross');
    const xml = (qty, net, gross) => doc({ qty, sums: { net }, gross });
    const task = desk(particles, xml(1, 5, 10), { rules });
    expect((await task.save(xml(2, 1, 20))).paths).toEqual(['sums/net']);
    const form = await task.open();
    form.payload.setValue('qty', '2');
    expect(await form.save()).toBe(true);
    expect(await task.stored()).toBe(xml(2, 10, 20));
  });

  test.each([
    `<total ${XSI} xsi:nil="true">10</total>`,
    `<total ${XSI} xsi:nil="true"/>`,
    `<total ${XSI} xsi:nil="false">10</total>`,
    `<total ${XSI} xsi:type="x">10</total>`,
    '<total unit="k">10</total>',
    '<total>1<!---->0</total>',
    '<total>10<x/></total>',
    '',
  ])('cannot be sent as %j', async (element) => {
    const task = desk(priced, order(1, 5), { rules: [total] });
    const answer = await task.approve(order(2, 10).replace('<total>10</total>', element));
    expect([answer.status, answer.paths[0]]).toEqual([403, expect.stringMatching(/^total/)]);
    expect(await task.stored()).toBe(order(1, 5));
  });

  test('that the user may only read is kept right by the server', async () => {
    const task = desk(priced, order(1, 5), { rules: [total], items: { total: ONLY_READ } });
    expect((await task.save(order(2, 7))).status).toBe(403);
    const form = await task.open();
    form.payload.setValue('qty', '2');
    expect(await form.save()).toBe(true);
    expect([await task.stored(), form.payload.getValue('total')]).toEqual([order(2, 10), '10']);
  });
});

describe('a rule that fails', () => {
  const boom = () => {
    throw new Error('secret cause');
  };
  test.each([
    ['compute', { path: 'total', compute: boom }],
    ['readOnly', { path: 'total', readOnly: boom }],
    ['visible', { path: 'total', visible: boom }],
    ['a compute of a missing path', { path: 'total', compute: 'qty * prize' }],
    ['a function of a missing path', { path: 'total', compute: ({ value }) => value('prize') }],
    ['a lock on a missing path', { path: 'totl', readOnly: true }],
    ['a cycle', { path: 'total', compute: '. + 1' }],
  ])('in %s stops saves and outcomes, and only onError learns why', async (_, rule) => {
    const task = desk(priced, order(1, 5), { rules: [rule] });
    for (const answer of [await task.save(order(2, 5)), await task.approve(order(2, 5))]) {
      expect([answer.status, answer.paths]).toEqual([422, [rule.path]]);
      expect(JSON.stringify(answer)).not.toContain('secret cause');
    }
    expect(await task.stored()).toBe(order(1, 5));
    expect(task.onError).toHaveBeenCalledTimes(2);
    expect(task.onError.mock.calls[0][0].message).toMatch(/^Rule "tot/);
  });

  test.each([
    { path: 'qty', check: '. < ../bb' },
    { outcome: 'APPROVE', check: 'bb < 5' },
    { check: ({ value }) => value('bb') !== 'x' },
    { path: 'qty', check: () => Promise.reject(new Error('down')) },
    { path: 'qty', required: boom },
    { path: 'qty', options: boom },
  ])('in the check %o stops an outcome, but no save', async (rule) => {
    const task = desk(priced, order(1, 5), { rules: [rule] });
    expect((await task.save(order(2, 5))).status).toBe(200);
    task.onError.mockClear();
    expect((await task.approve(order(2, 5))).status).toBe(422);
    expect(task.onError).toHaveBeenCalledOnce();
  });

  test('stops nothing that it could not have refused', async () => {
    const rules = [
      { path: 'bb', widget: 'text' },
      { outcome: 'REJECT', check: 'bb < 5' },
      { path: 'bb', readOnly: true, ifPresent: true },
    ];
    const task = desk(priced, order(1, 5), { rules });
    expect((await task.approve(order(2, 5))).status).toBe(200);
    expect(task.onError).toHaveBeenCalledTimes(2);
  });

  test('a misspelt read-only path stops every write', async () => {
    const task = desk(priced, order(1, 5), { readOnly: ['prize'] });
    expect((await task.save(order(2, 5))).status).toBe(422);
    expect(task.onError.mock.calls[0][0].message).toContain('"prize"');
  });

  test.each([() => Promise.reject(new Error('log')), boom])(
    'an onError that fails leaves the answer and the process whole',
    async (onError) => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
      const service = (own) => ({ ...own, saveTask: boom });
      const task = desk(priced, order(1, 5), { service, handler: { onError } });
      expect((await task.save(order(2, 5))).status).toBe(500);
      await vi.waitFor(() => expect(logged).toHaveBeenCalledOnce());
      logged.mockRestore();
    },
  );
});

describe('a withheld item', () => {
  const particles = el('qty', 'xs:int') + el('cost', 'xs:int') + el('total', 'xs:int');
  const whole = (qty, sum) => doc({ qty, cost: 4711, total: sum });
  const shown = (qty, sum) => doc({ qty, total: sum });
  const items = { cost: WITHHELD };
  const byCost = { path: 'total', compute: 'qty * cost' };
  /** A service that leaves it to the handler to withhold, and stores what it is given. */
  const trusting = (own) => {
    const whole = async () => (await own.as('olga').getTask('1')).payload;
    return {
      ...own,
      getInitialPayload: undefined,
      getTask: async (id) => ({
        ...structuredClone(await own.getTask(id)),
        payload: await whole(),
      }),
      saveTask: (id, { payload, version }) => own.as('olga').saveTask(id, { payload, version }),
    };
  };

  test.each([
    ['our service', undefined],
    ['a service that withholds nothing itself', trusting],
  ])('counts in a total, through %s', async (_, service) => {
    const task = desk(particles, whole(1, 4711), { items, rules: [byCost], service });
    expect((await task.save(shown(2, 4711))).status).toBe(200);
    expect(await task.stored()).toBe(whole(2, 9422));
    expect((await task.save(shown(2, 1))).status).toBe(200);
    expect([await task.stored(), await task.seen()]).toEqual([whole(2, 9422), shown(2, 9422)]);
  });

  test('makes its total read-only in the form, which shows the new one after a save', async () => {
    const rules = [byCost, { path: 'total', check: '. < 10000' }];
    const task = desk(particles, whole(3, 14133), { items, rules });
    const form = await task.open();
    expect(form.payload.items.at(-1).readOnly).toBe(true);
    form.payload.setValue('qty', '2');
    expect(await form.save()).toBe(true);
    expect([form.payload.getValue('total'), form.session.isDirty]).toEqual(['9422', false]);
    expect(await form.approve()).toBe(true);
  });

  test('that a service keeps from the handler locks what is computed from it', async () => {
    const service = (own) => ({
      ...own,
      getTask: async (id) => structuredClone(await own.getTask(id)),
    });
    const task = desk(particles, whole(1, 4711), { items, rules: [byCost], service });
    expect((await task.save(shown(1, 1))).paths).toEqual(['total']);
    expect((await task.save(shown(2, 4711))).status).toBe(200);
    expect(await task.stored()).toBe(whole(2, 4711));
  });

  test.each([
    { outcome: 'APPROVE', check: 'qty * cost < 10000' },
    { path: 'qty', check: '. * ../cost < 10000' },
    { check: ({ value }) => value('qty') < 3 || `Too much at ${value('cost')}` },
    { check: async ({ value }) => value('qty') < 3 || { path: 'cost', message: value('cost') } },
    {
      outcome: 'APPROVE',
      path: 'cost',
      check: ({ item, value }) => value('qty') < 3 || item.value,
    },
  ])('is judged by %o, and never named', async (rule) => {
    const task = desk(particles, whole(1, 0), { items, rules: [rule] });
    const answer = await task.approve(shown(3, 0));
    expect(answer.status).toBe(422);
    expect(JSON.stringify(answer)).not.toMatch(/4711|cost/);
    expect((await task.approve(shown(2, 0))).status).toBe(200);
    expect(await task.stored()).toBe(whole(2, 0));
  });

  test('in a column is summed, and stays in its row', async () => {
    const row = complex(
      el('qty', 'xs:int') +
        el('note', 'xs:string', OPTIONAL) +
        el('cost', 'xs:int') +
        el('sum', 'xs:int'),
    );
    const rules = [{ path: 'line[*]/sum', compute: '../qty * ../cost' }];
    const before = doc({
      line: [
        { qty: 1, cost: 2, sum: 2 },
        { qty: 1, cost: 3, sum: 3 },
      ],
    });
    const task = desk(el('line', row, MANY), before, { items: { 'line/cost': WITHHELD }, rules });
    await task.save(
      doc({
        line: [
          { qty: 1, sum: 2 },
          { qty: 5, note: 'n', sum: 3 },
        ],
      }),
    );
    expect(await task.stored()).toBe(
      doc({
        line: [
          { qty: 1, cost: 2, sum: 2 },
          { qty: 5, note: 'n', cost: 3, sum: 15 },
        ],
      }),
    );
  });
});

describe('the time', () => {
  const dated = el('at', 'xs:date', OPTIONAL) + el('copy', 'xs:string', OPTIONAL);
  const setClock = (instant) => vi.useFakeTimers({ toFake: ['Date'], now: new Date(instant) });

  test('is stamped by the server, in the zone of the person', async () => {
    setClock('2030-07-23T23:00:00Z');
    const rules = [{ path: 'at', compute: 'current-date()' }];
    const task = desk(dated, doc({ at: '2030-01-01' }), { rules });
    expect(await task.approve(doc({ at: 'rubbish' }))).toMatchObject({
      status: 403,
      paths: ['at'],
    });
    expect((await task.approve(doc({ at: '1999-01-01' }), { utcOffset: 600 })).status).toBe(200);
    expect(await task.stored()).toBe(doc({ at: '2030-07-24' }));
  });

  test.each([
    ['notInFuture', '2030-07-23T23:00:00Z', '2030-07-24', 200],
    ['notInFuture', '2030-07-23T23:00:00Z', '2030-07-25', 422],
    ['notInPast', '2030-07-24T03:00:00Z', '2030-07-23', 200],
    ['notInPast', '2030-07-24T03:00:00Z', '2030-07-22', 422],
  ])('%s at %s takes %s as today anywhere, or not', async (is, now, at, status) => {
    setClock(now);
    const task = desk(dated, doc({}), { rules: [{ path: 'at', is }] });
    expect((await task.approve(doc({ at }))).status).toBe(status);
  });

  test.each([
    ['an item that reads it', { path: 'copy', compute: "concat('at ', ../stamp)" }],
    [
      'an expression in a function',
      { path: 'copy', compute: (c) => c.evaluate('current-dateTime()') },
    ],
    [
      'a function that says so',
      { path: 'copy', readsClock: true, compute: () => new Date().toISOString() },
    ],
  ])('has moved on by the save, for %s', async (_, rule) => {
    setClock('2030-07-24T12:00:00Z');
    const rules = [{ path: 'stamp', compute: 'current-dateTime()' }, rule];
    const task = desk(el('stamp') + el('copy') + el('n'), doc({ stamp: '', copy: '', n: 1 }), {
      rules,
    });
    const form = await task.open();
    form.payload.setValue('n', '2');
    vi.setSystemTime('2030-07-24T12:00:07Z');
    expect(await form.save()).toBe(true);
    expect(await task.stored()).toMatch(/<stamp>.*:07.*<copy>.*:07.*<n>2/);
    expect(await form.approve()).toBe(true);
  });

  test("of a page whose clock is wrong is the server's", async () => {
    setClock('2030-07-24T12:00:00Z');
    const rules = [{ path: 'at', is: 'notInFuture' }];
    const task = desk(dated, doc({}), { rules });
    const form = await task.open('ann', async (ask) => {
      vi.setSystemTime('2030-07-24T12:00:00Z');
      const answer = await ask();
      vi.setSystemTime('2031-01-01T12:00:00Z');
      return answer;
    });
    form.payload.setValue('at', '2030-12-01');
    expect([await form.approve(), form.writer.result]).toEqual([false, undefined]);
    form.payload.setValue('at', '2030-07-24');
    expect(await form.approve()).toBe(true);
  });
});
