import fc from 'fast-check';
import { applyRules, DocumentError, openPayload } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { unpackSchema } from '../../src/xsd/packed/unpack-schema.js';
import { mutatedText, seeded } from '../support/mutations.js';
import { packedText, sentCompiled } from '../support/packed.js';
import * as s from '../support/schemas.js';

const { attr, complex, el, extension, faultsOf, load, restriction, xsd, MANY, OPTIONAL, XSI } = s;
const root = { element: 'r' };
const note = (text, language = '') =>
  `<xs:annotation><xs:documentation ${language && `xml:lang="${language}"`}>${text}</xs:documentation></xs:annotation>`;

const RICH = xsd(
  el(
    'r',
    complex(
      el('party', 'Party') +
        `<xs:element ref="remark" ${MANY}/>` +
        el('size', 'Size', 'default="S"') +
        el('sizes', '<xs:simpleType><xs:list itemType="Size"/></xs:simpleType>', OPTIONAL) +
        el('kind', restriction('xs:QName', { enumeration: 'p:a' }), 'nillable="true"') +
        `<xs:choice>${el('code', 'xs:string')}<xs:element name="self" type="Node">${note('Baum', 'de')}</xs:element></xs:choice>` +
        `<xs:any namespace="##other" processContents="skip" ${MANY}/>`,
      `${attr('n', 'Small', 'use="required"')}<xs:anyAttribute processContents="lax"/>`,
    ) + '<xs:unique name="u"><xs:selector xpath=".//remark"/><xs:field xpath="."/></xs:unique>',
  ) +
    complex(el('name'), '', 'Party') +
    extension('Firm', 'Party', el('vat', 'Code')) +
    complex(el('self', 'Node', OPTIONAL), '', 'Node') +
    el('remark') +
    el('warning', 'Code', 'substitutionGroup="remark"') +
    restriction('xs:string', { pattern: ['[A-Z]{2}\\d+', '-'], maxLength: 5 }, 'Code') +
    restriction('xs:int', { minExclusive: 0, maxInclusive: 9 }, 'Small') +
    `<xs:simpleType name="Size"><xs:union memberTypes="Small">${restriction('xs:token', { enumeration: ['S', 'L'] })}</xs:union></xs:simpleType>` +
    restriction('Small', { maxInclusive: 2 }, 'Tiny') +
    attr('stamp', 'xs:date') +
    el('other', 'Unused') +
    complex(el('day', 'Day'), '', 'Unused') +
    restriction('xs:date', {}, 'Day'),
  'xmlns:p="urn:p"',
);
const VALID = `<r ${XSI} xmlns:q="urn:p" n="3" stamp="2030-01-01"><party xsi:type="Firm"><name/><vat>DE1</vat></party><remark>a</remark><warning>-</warning><size xsi:type="Tiny">2</size><sizes>S 4</sizes><kind>q:a</kind><code xsi:type="Code">AB1</code><q:x/></r>`;

test('only what the root can reach is sent, by xsi:type and substitution too', async () => {
  const sent = sentCompiled(await load(RICH), root);
  expect(sent.elements).toEqual(['{}r']);
  expect([...sent.components.types.keys()].join(' ')).toBe(
    '{}Party {}Firm {}Node {}Code {}Small {}Size {}Tiny',
  );
  expect(faultsOf(openPayload(sent, VALID))).toEqual([]);
});

test.each([
  ['n="3"', 'n="0"'],
  [' n="3"', ''],
  ['2030-01-01', 'never'],
  ['DE1', 'DE12345'],
  ['"Firm"', '"Unused"'],
  ['<warning>-', '<warning>+'],
  ['<remark>a</remark>', '<remark>a</remark><remark>a</remark>'],
  ['>2<', '>3<'],
  ['S 4', 'S M'],
  ['q:a<', 'xsi:a<'],
  ['AB1', 'ab'],
  ['<q:x/>', '<other/>'],
])('with %s made %s, the faults are those of the source', async (from, to) => {
  const [schema, xml] = [await load(RICH), VALID.replace(from, to)];
  const faults = openPayload(schema, xml, { root }).validate();
  expect(faults).not.toEqual([]);
  expect(openPayload(sentCompiled(schema, root), xml, { root }).validate()).toEqual(faults);
});

test.each([
  ['a lax wildcard', '<xs:any processContents="lax"/>', '<day>never</day>'],
  ['a strict wildcard', '<xs:any/>', '<day>never</day>'],
  ['an element with no type', '<xs:element name="a"/>', '<a><day>never</day></a>'],
  ['xs:anySimpleType', el('a', 'xs:anySimpleType'), `<a ${XSI} xsi:type="Day">never</a>`],
])('what %s lets in is still checked', async (_, particle, content) => {
  const globals = el('day', 'Day') + restriction('xs:date', {}, 'Day');
  const sent = sentCompiled(await s.schemaOf(particle, { globals }), root);
  expect(faultsOf(openPayload(sent, `<r>${content}</r>`))).toEqual([
    expect.stringMatching(/ type$/),
  ]);
  expect(faultsOf(openPayload(sent, `<r>${content.replace('never', '2030-01-01')}</r>`))).toEqual(
    [],
  );
});

test('a root type, a wrong root, limits and warnings come through', async () => {
  const text = RICH.replace('base="xs:date"', 'base="xs:dateTimeStamp"');
  const schema = await load(text, { limits: { maxDepth: 50, maxItems: Infinity } });
  const sent = sentCompiled(schema, { type: 'Party' });
  expect(faultsOf(openPayload(sent, '<x><name/></x>', { root: { type: 'Party' } }))).toEqual([]);
  expect(sent.components.limits).toEqual(schema.components.limits);
  expect(sent.warnings).toEqual([expect.objectContaining({ code: 'ignored' })]);
  const wrong = { element: 'R' };
  expect(() => openPayload(sentCompiled(schema, wrong), VALID, { root: wrong })).toThrow(/r, /);
});

test('a rule about a type that was left out is no fault, and a misspelt type still is', async () => {
  const sent = sentCompiled(await load(RICH), root);
  const problemsWith = (type, required) =>
    applyRules(openPayload(sent, VALID), { rules: { rules: [{ type, required }] } }).problems;
  expect(problemsWith('Unused', './day = 1')).toEqual([]);
  expect(problemsWith('Unsued', './day = 1')).toEqual([expect.stringMatching(/no type "Unsued"/)]);
  expect(problemsWith('Party', './day = 1')).toEqual([expect.stringMatching(/has no ".\/day"/)]);
});

test('a rule about a base type may name a path that only a type beyond reach has', async () => {
  const globals =
    complex(el('a'), '', 'Base') +
    extension('Used', 'Base', '') +
    extension('Far', 'Base', el('b'));
  const sent = sentCompiled(await s.schemaOf(el('x', 'Used'), { globals }), root);
  const rules = { rules: [{ type: 'Base', required: './b = 1' }] };
  expect(applyRules(openPayload(sent, '<r><x><a/></x></r>'), { rules }).problems).toEqual([]);
});

test('groups that double at each step stay small', async () => {
  const groups = Array.from({ length: 16 }, (_, at) => {
    const next = at < 15 ? `<xs:group ref="g${at + 1}"/>` : el('a');
    return `<xs:group name="g${at}"><xs:sequence>${next}${next}</xs:sequence></xs:group>`;
  });
  const schema = await s.schemaOf('<xs:group ref="g0"/>', { globals: groups.join('') });
  expect(packedText(schema, root).length).toBeLessThan(2000);
});

test('another version of the format is refused', async () => {
  const packed = JSON.parse(packedText(await load(RICH)));
  expect(() => unpackSchema({ ...packed, version: 2 })).toThrow(/its version is not 1/);
});

test('a damaged compiled schema is refused with a DocumentError, or can be used', async () => {
  const tokens = packedText(await load(RICH), root).match(/"(?:\\.|[^"])*"|[^"[\]{},:]+|./g);
  const pieces = [
    '0',
    '1',
    '3',
    '99',
    '-1',
    '0.5',
    'null',
    '""',
    '"int"',
    '[]',
    '{}',
    '0,',
    '[0],',
  ];
  const outcomes = new Set();
  fc.assert(
    fc.property(mutatedText([tokens], pieces), (text) => {
      try {
        const payload = openPayload(unpackSchema(JSON.parse(text)), VALID, { root });
        outcomes.add(payload.validate().length > 0 ? 'invalid' : 'valid');
        expect(payload.toXml()).toBe(VALID);
      } catch (error) {
        if (error instanceof DocumentError) outcomes.add('refused');
        else if (!(error instanceof SyntaxError && /JSON/.test(error.message))) throw error;
      }
    }),
    seeded(5000),
  );
  expect([...outcomes].sort()).toEqual(['invalid', 'refused', 'valid']);
});
