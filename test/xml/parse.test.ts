import { DocumentError, inferSchema, openPayload } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { defaultLimits } from '../../src/xml/limits.js';
import { resolveLocation } from '../../src/xml/location.js';
import { parseXml } from '../../src/xml/parse.js';
import { sourceTextOf } from '../../src/xml/tree.js';

const valuesOf = (xml, options?) => openPayload(inferSchema(xml, options), xml).getValues();
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

describe('XML that is not well-formed is refused with its line and cause', () => {
  test.each([
    ['<a>\n<b></a>', 2, /<b> of line 2 is open/],
    ['<a>\n<b>', 2, /<b> is never closed/],
    ['<a/>\n<b/>', 2, /second root/],
    ['<a/>\nx', 2, /text outside/],
    ['<a></a>\n<a></a>', 2, /second root/],
    ['<a><a></ab></a>', 1, /Found <\/ab>/],
    ['<a><ab', 1, /not well-formed/],
    ['<a b="<"/>', 1, /not well-formed/],
    ['<a b=1/>', 1, /quoted value/],
    ['<a b="1"c="2"/>', 1, /not well-formed/],
    ['<a b="&"/>', 1, /&amp;/],
    ['<a>\r\n\r\n&nbsp;</a>', 3, /&nbsp;" is not declared/],
    ['<a>&#;</a>', 1, /no reference/],
    ['<a>&#0;</a>', 1, /not a character/],
    ['<a>&#xD800;</a>', 1, /not a character/],
    ['<a>&#x110000;</a>', 1, /not a character/],
    ['<a>\u0001</a>', 1, /U\+0001/],
    ['<a>]]></a>', 1, /\]\]>/],
    ['<a>1 < 2</a>', 1, /&lt;/],
    ['<a><!-- a -- b --></a>', 1, /"--"/],
    ['<![CDATA[x]]><a/>', 1, /not allowed here/],
    ['\n<?xml version="1.0"?><a/>', 2, /must come first/],
    ['<?xml encoding="UTF-8"?><a/>', 1, /must look like/],
    ['<p:a/>', 1, /xmlns:p/],
    ['<a:b:c/>', 1, /not well-formed/],
    ['<a b="1" b="2"/>', 1, /twice/],
    ['<a xmlns:p="u" xmlns:q="u" p:b="1" q:b="2"/>', 1, /twice/],
    ['<a/><!DOCTYPE a>', 1, /not allowed here/],
    ['  ', 1, /empty/],
    ['{"error":"expired"}', 1, /JSON/],
    ['<!DOCTYPE html><html><body><input name=user></body></html>', 1, /HTML page/],
  ])('%j', (xml, line, reason) => {
    expect(() => inferSchema(xml)).toThrow(DocumentError);
    expect(() => inferSchema(xml)).toThrow(`payload, line ${line}: `);
    expect(() => inferSchema(xml)).toThrow(reason);
  });
});

test('names and markup that trip other parsers are read', () => {
  const xml = `<?q don't?><r a="x>y/" b='1\n2&#10;'><constructor>1</constructor><__proto__>2</__proto__><toString/><𐀀 >3</𐀀 ><c>a<!-- <x> --><?p <y>?><![CDATA[<b>&amp;]]></c></r>`;
  expect(Object.entries(valuesOf(xml))).toEqual([
    ['@a', 'x>y/'],
    ['@b', '1 2\n'],
    ['constructor', '1'],
    ['__proto__', '2'],
    ['toString', ''],
    ['𐀀', '3'],
    ['c', 'a<b>&amp;'],
  ]);
});

describe('bytes are decoded as the file says', () => {
  const text = '<r><n>Zoë €5</n></r>';
  const declared = (name) => `<?xml version="1.0" encoding="${name}"?>`;
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a BOM', Buffer.from(declared('UTF-16') + text, 'utf16le')],
    ['UTF-8 that claims to be UTF-16', Buffer.from(declared('utf-16') + text)],
    ['windows-1252', bytes(declared('windows-1252'), '<r><n>Zo\xEB \x805</n></r>')],
    ['windows-1250', bytes(declared('windows-1250'), '<r><n>Zo\xEB \x805</n></r>')],
    ['ISO-8859-15', bytes(declared('ISO-8859-15'), '<r><n>Zo\xEB \xA45</n></r>')],
  ])('%s', (_, content) => {
    expect(valuesOf(content)).toEqual({ n: 'Zoë €5' });
  });

  test('an undeclared code page is refused, not guessed', () => {
    expect(() => valuesOf(bytes('<r>\n<n>Zo\xEB</n></r>'))).toThrow(
      /line 2: .*not valid UTF-8.*declare/,
    );
  });

  test('an unknown encoding is named', () => {
    expect(() => valuesOf(bytes(declared('EBCDIC-X'), '<r/>'))).toThrow(
      /"EBCDIC-X" is not supported/,
    );
  });
});

describe('entities and limits', () => {
  test('internal entities expand', () => {
    expect(
      valuesOf('<!DOCTYPE r [<!ENTITY a "x&b;"><!ENTITY b "&#233;">]><r v="&a;"><n>&a;</n></r>'),
    ).toEqual({ '@v': 'xé', n: 'xé' });
  });

  test('an external entity is never read', () => {
    expect(() => valuesOf('<!DOCTYPE r [<!ENTITY e SYSTEM "other.txt">]><r>&e;</r>')).toThrow(
      /external entity/,
    );
  });

  test('entities that multiply or loop are refused before they expand', () => {
    const levels = Array.from(
      { length: 30 },
      (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
    );
    expect(() => valuesOf(`<!DOCTYPE r [<!ENTITY e0 "">${levels.join('')}]><r>&e30;</r>`)).toThrow(
      /maxEntityExpansion/,
    );
    expect(() => valuesOf('<!DOCTYPE r [<!ENTITY a "&a;">]><r>&a;</r>')).toThrow(
      /refers to itself/,
    );
  });

  test('each limit is named when it is passed, and can be raised', () => {
    const deep = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(() => valuesOf(deep(100_000))).toThrow(/limit of 256.*limits.maxDepth/);
    expect(Object.keys(valuesOf(deep(300), { limits: { maxDepth: 300 } }))).toHaveLength(1);
    expect(() => valuesOf(deep(2), { limits: { maxSize: 5 } })).toThrow(/maxSize/);
    expect(() => valuesOf('<a><b/><b/></a>', { limits: { maxOccurrences: 1 } })).toThrow(
      /maxOccurrences/,
    );
    expect(() => valuesOf('<a><b/><b/></a>', { limits: { maxItems: 2 } })).toThrow(/maxItems/);
    expect(() => valuesOf('<a/>', { limits: { maxDeph: 2 } })).toThrow(/maxDeph/);
  });
});

test.each([
  ['../xsd/c.xsd', 'a/b.task', 'xsd/c.xsd'],
  ['..\\xsd\\my c.xsd', 'a/b.task', 'xsd/my c.xsd'],
  ['./my%20c.xsd', '/a/b.xsd', '/a/my c.xsd'],
  ['../../c.xsd', 'a/b.xsd', '../c.xsd'],
  ['c.xsd', 'C:\\a\\b.xsd', 'C:/a/c.xsd'],
  ['../c%20d.xsd', 'https://example.com/a/b.xsd?v=1/2', 'https://example.com/c%20d.xsd'],
  ['?XSD=../c.xsd', 'https://example.com/a/s?WSDL', 'https://example.com/a/s?XSD=../c.xsd'],
  ['../c.xsd', 'oramds:/apps/a/b.xsd', 'oramds:/apps/c.xsd'],
  ['c.xsd', 'oramds:///soa/b.xsd', 'oramds:///soa/c.xsd'],
  ['oramds:///soa/../c.xsd', 'a/b.xsd', 'oramds:///soa/../c.xsd'],
])('%s in %s is %s', (reference, base, expected) => {
  expect(resolveLocation(reference, base)).toBe(expected);
});

test('a tag that comes again is read in the namespaces of its own place', () => {
  const xml = '<r><b>1</b><b>2</b><c xmlns="urn:c"><b>3</b><b></b ></c><b/><b>4</b></r>';
  const all = (element) => [element, ...element.children.flatMap(all)];
  const found = all(parseXml(xml, 'payload', defaultLimits)).filter(({ local }) => local === 'b');
  expect(
    found.map((b) => [b.namespace, xml.slice(b.start, b.attributesEnd), sourceTextOf(b)]),
  ).toEqual([
    ['', '<b', '<b>1</b>'],
    ['', '<b', '<b>2</b>'],
    ['urn:c', '<b', '<b>3</b>'],
    ['urn:c', '<b', '<b></b >'],
    ['', '<b', '<b/>'],
    ['', '<b', '<b>4</b>'],
  ]);
});
