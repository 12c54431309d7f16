import fc from 'fast-check';
import { TaskError } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { replyOf } from '../../../src/services/oracle/transport/soap.js';
import { defaultLimits } from '../../../src/xml/limits.js';
import { mutatedBytes, mutatedText, seeded } from '../../support/mutations.js';
import { asMtom } from './stand-in/files.js';
import { envelope } from './stand-in/server.js';
import { text } from './stand-in/xml.js';

const TYPE = 'Multipart/Related; boundary=b; start="<r>"';
const INCLUDE = '<x:Include xmlns:x="http://www.w3.org/2004/08/xop/include" href="cid:f%40h"/>';
const ROOT = `Content-ID: <r>\r\n\r\n${envelope(`<a><content>${INCLUDE}</content></a>`)}`;
const FILE = 'Content-Id:\r\n <f@h>\r\n\r\nhello';

const packageOf = (...parts: string[]): string =>
  `${parts.map((part) => `--b\r\n${part}\r\n`).join('')}--b--`;

function read(body: string | Uint8Array, type = TYPE, limits = defaultLimits): string | undefined {
  const headers = new Headers({ 'content-type': type });
  const reply = replyOf({ status: 200, headers, bytes: new Uint8Array(Buffer.from(body)) }, limits);
  return 'body' in reply ? text(reply.body, 'content') : undefined;
}

test.each([
  ['the root first', packageOf(ROOT, FILE)],
  ['the root last', packageOf(FILE, ROOT)],
  ['a preamble and an epilogue', `\r\nMIME\r\n${packageOf(ROOT, FILE)}\r\nbye`],
  ['bare line feeds', packageOf(ROOT, FILE).replaceAll('\r', '')],
  [
    'a part in base64',
    packageOf(ROOT, 'Content-ID: <f@h>\r\nContent-Transfer-Encoding: BASE64\r\n\r\naGVs\r\nbG8='),
  ],
])('a package with %s is read', (_, body) => {
  expect(read(body)).toBe(btoa('hello'));
});

test.each(['a\r\n--bb\r\n--b--c', '\r\n\r\n', 'a\r', 'a --b\r\n', ''])(
  'the content %j is kept as it is',
  (content) => {
    expect(read(packageOf(ROOT, FILE.replace('hello', content)))).toBe(btoa(content));
  },
);

test.each([
  [packageOf(ROOT), /a part that it lacks/],
  [packageOf(ROOT, FILE, FILE), /has twice/],
  [packageOf(ROOT.replace('cid:', 'http://'), FILE), /a part that it lacks/],
  [packageOf(ROOT, FILE).slice(0, -9), /breaks off/],
  [packageOf(FILE), /None of its parts/],
  [packageOf(ROOT, `Content-Transfer-Encoding: quoted-printable\r\n${FILE}`), /neither binary/],
])('a broken package is an error, not an empty file (%#)', (body, message) => {
  expect(() => read(body)).toThrow(message);
});

test('one part that is included many times counts each time against the limit', () => {
  const body = packageOf(ROOT.replace(INCLUDE, INCLUDE.repeat(20)), FILE + 'x'.repeat(2000));
  expect(() => read(body, TYPE, { ...defaultLimits, maxSize: 10_000 })).toThrow(/limits\.maxSize/);
});

test('any bytes come through a package unchanged', () => {
  const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 300 }), (bytes) => {
    const content = Buffer.from(bytes).toString('base64');
    const { body, headers } = asMtom(envelope(`<a><content>${content}</content></a>`));
    expect(read(body, headers['content-type'])).toBe(content);
  });
  fc.assert(property, seeded(200));
});

test('a mutated package or media type is read or refused, and nothing else', () => {
  const sample = packageOf(ROOT, FILE);
  const pieces = ['--b', '--', '\r\n', '\n', '"', '\\', ';', '<', '>', '%', 'cid:', 'charset=x'];
  const bodies = fc.oneof(mutatedText([sample], pieces), mutatedBytes([[...Buffer.from(sample)]]));
  const types = fc.oneof(fc.constant(TYPE), mutatedText([TYPE], pieces.slice(4)));
  const seen = new Set<string>();
  const property = fc.property(bodies, types, (body, type) => {
    try {
      read(body, type);
      seen.add('read');
    } catch (error) {
      expect(error).toBeInstanceOf(TaskError);
      seen.add(error.code);
    }
  });
  fc.assert(property, seeded(2000));
  expect(seen).toEqual(new Set(['read', 'server']));
});
