import { openPayload } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import {
  attr,
  compact,
  complex,
  el,
  faultsOf,
  load,
  MANY,
  open,
  OPTIONAL,
  xsd,
  XSI,
} from '../support/schemas.js';

const group = (kind, particles, occurs = '') => `<xs:${kind} ${occurs}>${particles}</xs:${kind}>`;
const derived = (name, how, body) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:${how} base="B">${body}</xs:${how}></xs:complexContent></xs:complexType>`;

describe('a switch keeps what both sides have', () => {
  test('a list with other bounds, comments and all', async () => {
    const branch = (name, most) =>
      group('sequence', el(name) + el('n', 'xs:int', `maxOccurs="${most}"`));
    const payload = await open(
      group('choice', branch('a', 3) + branch('b', 5)),
      '<r><a/><n>1<!--c--></n><n>2</n></r>',
    );
    payload.setValue('b', 'x');
    expect(payload.toXml()).toBe('<r><b>x</b><n>1<!--c--></n><n>2</n></r>');
  });

  test('the latest values of namesakes of another type, there and back', async () => {
    const body = (type) =>
      group('sequence', el('e', type, MANY) + el('g', complex(el('v', type)))) + attr('k', type);
    const globals =
      complex('', '', 'B') +
      derived('E', 'extension', body('xs:int')) +
      derived('F', 'extension', body('xs:string'));
    const payload = await open(
      el('x', 'B'),
      `<r ${XSI}><x xsi:type="E" k="1"><e>1</e><e>1</e><g><v>1</v></g></x></r>`,
      { globals },
    );
    const paths = Object.keys(payload.getValues());
    payload.setType('x', 'F');
    expect(Object.values(payload.getValues())).toEqual(['1', '1', '1', '1']);
    for (const path of paths) payload.setValue(path, '2');
    payload.setType('x', 'E');
    expect(payload.getValues()).toEqual(Object.fromEntries(paths.map((path) => [path, '2'])));
  });

  test('an attribute that only the new type declares', async () => {
    const globals = complex('', '', 'B') + derived('E', 'extension', '<xs:attribute name="k"/>');
    const payload = await open(el('x', 'B'), '<r><x k="1"/></r>', { globals });
    payload.setType('x', 'E');
    expect([payload.getValues(), payload.validate()]).toEqual([{ 'x/@k': '1' }, []]);
  });
});

describe('a value that is set reads back at its path, also once reopened', () => {
  test.each([
    [
      group('sequence', el('k') + el('v', 'xs:int', OPTIONAL), MANY),
      '<r><k>a</k><k>b</k><v>2</v></r>',
      'v[2]',
    ],
    [el('l', 'xs:int', 'maxOccurs="unbounded"'), '<r/>', 'l[2]'],
    [group('choice', el('a') + el('b'), MANY), '<r/>', 'a[3]'],
    [`<xs:any processContents="lax"/>${el('e')}`, '<r><e>1</e><e>2</e></r>', 'e[2]'],
  ])('%s', async (particles, xml, path) => {
    const payload = await open(particles, xml);
    payload.setValue(path, '9');
    expect(payload.getValues()[path]).toBe('9');
    expect((await open(particles, payload.toXml())).getValue(path)).toBe('9');
  });
});

test('a full list of choices refuses another entry rather than replace one', async () => {
  const xml = '<r><a>1</a><b>keep</b></r>';
  const payload = await open(group('choice', el('a') + el('b'), 'maxOccurs="2"'), xml);
  expect(() => payload.add('a')).toThrow(/no room/);
  expect(payload.toXml()).toBe(xml);
});

test('text that closes up around a removed element stays well-formed', async () => {
  const mixed = complex(el('b', 'xs:string', MANY)).replace(
    '<xs:complexType',
    '<xs:complexType mixed="true"',
  );
  const payload = await open(el('p', mixed), '<r><p>a]]<b>x</b>> c</p></r>');
  payload.remove('p/b[1]');
  expect(payload.toXml()).toBe('<r><p>a]]&gt; c</p></r>');
});

test('xsi:nil that is not allowed cannot be set, and goes when its element is cleared', async () => {
  const payload = await open(
    el('e') + el('f', 'xs:string', 'nillable="true" fixed="a"'),
    `<r ${XSI}><e xsi:nil="true"/><f/></r>`,
  );
  expect(() => payload.setNil('f', true)).toThrow(/not nillable/);
  payload.setValue('e', '');
  expect([payload.toXml(), faultsOf(payload)]).toEqual([`<r ${XSI}><e/><f/></r>`, []]);
});

test("a fixed QName keeps its namespace where the document has taken the schema's prefix", async () => {
  const schema = await load(
    xsd(
      el(
        'r',
        complex(
          el('q', 'xs:QName', `${OPTIONAL} fixed="z:a"`) +
            el('g', complex(el('q', 'xs:QName', 'fixed="z:a"')), OPTIONAL),
        ),
      ),
      'xmlns:z="urn:z"',
    ),
  );
  const payload = openPayload(schema, '<r xmlns:z="urn:other"/>');
  payload.add('g');
  expect(compact(payload.toXml())).toMatch(/xmlns:(\w+)="urn:z"><q>\1:a</);
  expect(openPayload(schema, payload.toXml()).validate()).toEqual([]);
});

test('text becomes a value once the elements among it are gone', async () => {
  const payload = await open(el('e', 'xs:int'), '<r><e>1<x/>2</e></r>');
  payload.remove('e/x');
  expect(payload.getValues()).toEqual({ e: '12' });
  payload.setValue('e', '5');
  expect(payload.toXml()).toBe('<r><e>5</e></r>');
});
