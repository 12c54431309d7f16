import { describe, expect, test } from 'vitest';
import { json, openForm, sourceOf, typed } from './open-form.js';

const NONE = { kind: 'none', tested: [] };
const flow = (from, to, condition = '', more = '') =>
  `<sequenceFlow sourceRef="${from}" targetRef="${to}" ${more}>${
    condition && `<conditionExpression><![CDATA[\${${condition}}]]></conditionExpression>`
  }</sequenceFlow>`;
const before = (flows, variables?) =>
  openForm(
    sourceOf(`<userTask id="t"/><exclusiveGateway id="g" default="else"/><exclusiveGateway id="h"/>
      <serviceTask id="work"/>${flow('t', 'g')}${flows.join('')}`),
    variables,
  );

describe('before a gateway', () => {
  test('a missing variable is required, with the values that it is tested for', async () => {
    const { item, set, errors, changes, submission } = await before([
      flow('g', 'a', "decision == 'YES'"),
      flow('g', 'b', '"NO".equals(decision)'),
    ]);
    expect([item('decision').options, await errors(), changes()]).toEqual([
      ['YES', 'NO'],
      ['decision'],
      {},
    ]);
    set({ decision: 'NO' });
    expect(submission()).toEqual({ decision: typed('String', 'NO') });
  });

  test('a variable that exists gets the options, and may keep its value', async () => {
    const { item, errors } = await before([flow('g', 'a', "a == 'X'")], {
      a: typed('String', 'Q'),
    });
    expect([item('a').options, await errors()]).toEqual([['X'], []]);
  });

  test.each([
    ['a default flow', flow('g', 'b', '', 'id="else" name="Go on"')],
    ['a test for any other value', flow('g', 'b', "a != 'X'")],
  ])('%s can be chosen too', async (_, other) => {
    const { item } = await before([flow('g', 'a', "a == 'X'"), other]);
    expect(item('a').options).toEqual(['X', 'OTHER']);
  });

  test('a flag is stored though it is not ticked, and a number as a number', async () => {
    const { set, changes, submission } = await before([flow('g', 'a', '!ok && score >= 70')]);
    expect(changes()).toEqual({});
    set({ score: '70.5' });
    expect(submission()).toEqual({ ok: typed('Boolean', false), score: typed('Double', '70.5') });
  });

  test('a later gateway asks only on the way to it, and one after work is done not at all', async () => {
    const { item, set, errors } = await before([
      flow('g', 'h', "way == 'ON'"),
      flow('g', 'work', "way == 'BACK'"),
      flow('h', 'a', "next == 'A'"),
      flow('work', 'a', 'result'),
    ]);
    set({ way: 'BACK' });
    expect([await errors(), item('result')]).toEqual([[], undefined]);
    set({ way: 'ON' });
    expect(await errors()).toEqual(['next']);
  });

  test.each([
    ["a.trim().toLowerCase() == 'yes'", ['yes'], ['a']],
    ["a.startsWith('y')", undefined, ['a']],
    ['a.isEmpty()', undefined, []],
  ])('%s asks for a text', async (condition, options, missing) => {
    const { item, errors } = await before([flow('g', 'a', condition)]);
    expect([item('a').options, await errors()]).toEqual([options, missing]);
  });

  test('a blank that is tested for is stored as that', async () => {
    const { submission } = await before([flow('g', 'a', "a == '' && b == null")]);
    expect(submission()).toEqual({ a: typed('String', ''), b: typed('String', null) });
  });

  const gateway = `<exclusiveGateway id="g"/>${flow('g', 'end', 'ok')}`;
  const link = '<linkEventDefinition name="On"/>';
  const output = (name, text) =>
    `<c:outputParameter name="${name}">\${${text}}</c:outputParameter>`;
  const mapping = (outputs) =>
    `<userTask id="t"><extensionElements><c:inputOutput>${outputs}</c:inputOutput></extensionElements></userTask>${flow('t', 'g')}`;
  const inner = (end) =>
    `<subProcess id="s"><userTask id="t"/><endEvent id="e">${end}</endEvent>${flow('t', 'e')}</subProcess>${flow('s', 'g')}`;

  test.each([
    ['the end of a subprocess', inner(''), ['ok']],
    ['an end that throws an error', inner('<errorEventDefinition/>'), []],
    [
      'a link',
      `<userTask id="t"/><intermediateThrowEvent id="a">${link}</intermediateThrowEvent>
      <intermediateCatchEvent id="b">${link}</intermediateCatchEvent>${flow('t', 'a')}${flow('b', 'g')}`,
      ['ok'],
    ],
    [
      'a completion condition',
      `<userTask id="t"><multiInstanceLoopCharacteristics>
        <completionCondition>\${vetoed || nrOfCompletedInstances == 2}</completionCondition>
      </multiInstanceLoopCharacteristics></userTask>`,
      ['vetoed'],
    ],
    [
      'a mapping that copies',
      mapping(output('ok', 'answer') + output('b', 'remark')),
      ['answer', 'remark'],
    ],
    ['a mapping that calls Java', mapping(output('ok', 'rules.allow()')), []],
  ])('what is read after %s is asked for', async (_, steps, variables) => {
    expect((await openForm(sourceOf(steps + gateway))).form.variables).toEqual(variables);
  });

  test('a bean is no field, and a missing object is named', async () => {
    const { form, notices } = await before([flow('g', 'a', 'rules.allow() && order.isPaid')]);
    expect([form.variables, notices]).toEqual([[], [expect.stringContaining('“order”')]]);
  });
});

describe('variables', () => {
  test('plain ones are in the order of their names, and only changes are written', async () => {
    const { form, set, changes } = await openForm(
      NONE,
      {
        b: typed('Long', '9007199254740993'),
        a: typed('String', ''),
        when: typed('Date', '2030-01-05T10:00:00.000+0200'),
        initiator: typed('String', 'ann'),
        loopCounter: typed('Integer', '1'),
      },
      ['initiator'],
    );
    expect(form.payload).toBe(
      '<variables><a></a><b>9007199254740993</b><when>2030-01-05T08:00:00Z</when></variables>',
    );
    set({ b: '+07' });
    expect(changes()).toEqual({ b: typed('Long', '7') });
  });

  test('JSON is groups and lists, and what is not edited keeps its text', async () => {
    const text =
      '{"id":9007199254740993,"rate":1.10,"tiny":1E-7,"none":null,"first name":"Ann","tags":["a",null],"grid":[[1]]}';
    const { payload, set, changes, notices } = await openForm(NONE, { order: typed('Json', text) });
    expect([payload.getValue('order/rate'), changes()]).toEqual(['1.10', {}]);
    set({ 'order/first_x0020_name': 'Bo "B"', 'order/tags[1]': 'b' });
    expect(changes().order).toEqual(
      typed('Json', text.replace('Ann', 'Bo \\"B\\"').replace('"a"', '"b"')),
    );
    expect(notices).toEqual([expect.stringContaining('“order.grid”')]);
  });

  test('a row takes along what it does not show, when it is moved or others go', async () => {
    const rows = [1, 2, 3].map((id) => ({ name: 'same', grid: [[id]] }));
    const { payload, changes } = await openForm(NONE, { rows: json(rows) });
    payload.remove('rows[1]');
    payload.move('rows[2]', 1);
    payload.setValue('rows[1]/name', 'third');
    payload.setValue(`${payload.add('rows')}/name`, 'new');
    expect(changes().rows).toEqual(json([{ ...rows[2], name: 'third' }, rows[1], { name: 'new' }]));
  });

  test('an Object that is stored as JSON stays one, and a serialised one is only named', async () => {
    const info = { objectTypeName: 'com.acme.Car', serializationDataFormat: 'application/json' };
    const { set, changes, notices } = await openForm(NONE, {
      car: typed('Object', '{"seats":4}', info),
      blob: typed('Object', 'rO0AB', {
        serializationDataFormat: 'application/x-java-serialized-object',
      }),
    });
    set({ 'car/seats': '5' });
    expect(changes()).toEqual({ car: typed('Object', '{"seats":5}', info) });
    expect(notices).toEqual([expect.stringContaining('“blob”')]);
  });

  test('an edit of an Xml variable changes only that text', async () => {
    const text = `<?xml version="1.0"?>\n<o:order xmlns:o="urn:o" id='1'>\n <o:qty>1</o:qty><!-- c -->\n</o:order>\n`;
    const { set, changes } = await openForm(NONE, { doc: typed('Xml', text) });
    expect(changes()).toEqual({});
    set({ 'doc/order/qty': '2' });
    expect(changes()).toEqual({ doc: typed('Xml', text.replace('>1<', '>2<')) });
  });

  test('a file is a field with its name', async () => {
    const { form, payload, set, changes } = await openForm(NONE, {
      scan: typed('File', null, { filename: 'a.pdf' }),
    });
    expect([payload.getValue('scan'), form.files]).toEqual([
      'a.pdf',
      [{ path: 'scan', variable: 'scan', type: 'File' }],
    ]);
    set({ scan: 'upload:1/b.pdf' });
    expect(changes()).toEqual({ scan: typed('File', 'upload:1/b.pdf') });
  });

  test('an element that no variable stands for is refused', async () => {
    const { form, schema } = await openForm(NONE, { a: typed('String', 'x') });
    expect(() => form.changes('<variables><b>1</b></variables>', schema)).toThrow('does not fit');
  });
});
