import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sniff } from '../../../src/task-view/preview/sniff.js';
import { mutatedBytes, mutatedText, seeded } from '../../support/mutations.js';
import { pdfOf, pngOf } from '../../support/sample-files.js';

const latin = (text) => Buffer.from(text, 'latin1');
const wide = (text) => Buffer.from(text, 'utf16le');
const TEXT = 'Grüße, 12 €\r\n\tend';

const FILES = {
  'application/pdf': pdfOf('Invoice'),
  'image/png': pngOf(2),
  'image/jpeg': latin('\xFF\xD8\xFF\xE0\0\x10JFIF\0'),
  'image/gif': latin('GIF89a\x01\0\x01\0'),
  'image/webp': latin('RIFF\x1A\0\0\0WEBPVP8L'),
  'image/avif': latin('\0\0\0\x1Cftypavif'),
  'image/bmp': latin(`BM${'\0'.repeat(12)}\x28\0\0\0`),
  'image/tiff': latin('II*\0\x08\0\0\0'),
};
const TEXTS = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16 LE': wide(`\uFEFF${TEXT}`),
  'UTF-16 BE': wide(`\uFEFF${TEXT}`).swap16(),
  'UTF-16 LE with no mark': wide(TEXT),
  'UTF-16 BE with no mark': wide(TEXT).swap16(),
  'Windows-1252': latin(TEXT.replace('€', '\x80')),
};
const PAGES = [
  '<!DOCTYPE html><p>Hello',
  '\n <p onclick="go()">Hello</p>',
  '<!-- %PDF-1.4 --><html></html>',
  '<svg xmlns="http://www.w3.org/2000/svg"/>',
  '<?xml version="1.0"?><!-- drawn --><s:svg xmlns:s="http://www.w3.org/2000/svg"/>',
  '<?xml version="1.0"?><div xmlns="http://www.w3.org/1999/xhtml"/>',
];

test.each(Object.entries(FILES))('%s is known by its first bytes', (type, bytes) => {
  expect(sniff(bytes)).toEqual({ kind: type.includes('pdf') ? 'pdf' : 'image', type });
});

test.each(Object.entries(TEXTS))('text is read in %s', (_, bytes) => {
  expect(sniff(bytes)).toEqual({ kind: 'text', text: TEXT });
});

test.each(['BMW 320d, 2 seats and a dog', '<5 were given', '<?xml version="1.0"?><Invoice/>'])(
  '"%s" is text',
  (text) => expect(sniff(Buffer.from(text))).toEqual({ kind: 'text', text }),
);

test('a text that is cut inside a character is still read in its own encoding', () => {
  expect(sniff(Buffer.from('ü€').subarray(0, -1), false).text).toBe('ü');
  expect(sniff(wide('\uFEFFü😀').subarray(0, -2), false).text).toBe('ü');
});

test.each(PAGES)('%j is not previewed, in any encoding', (page) => {
  for (const bytes of [
    Buffer.from(page),
    Buffer.from(`\uFEFF${page}`),
    wide(`\uFEFF${page}`),
    wide(page),
  ])
    expect(sniff(bytes)).toBeUndefined();
});

test.each(['', 'PK\x03\x04\x14\0', '\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0', '{\\rtf1 Hello}'])(
  '%j is not previewed',
  (bytes) => expect(sniff(latin(bytes))).toBeUndefined(),
);

test('damaged files are text, or get one of our own types, or are refused', () => {
  const samples = [...Object.values(FILES), ...Object.values(TEXTS), ...PAGES.map(latin)];
  fc.assert(
    fc.property(mutatedBytes(samples), fc.boolean(), (bytes, isWhole) => {
      const found = sniff(bytes, isWhole);
      if (found?.kind === 'text') expect(found.text).not.toContain('\0');
      else if (found) expect(Object.keys(FILES)).toContain(found.type);
    }),
    seeded(3000),
  );
});

test('no change to a page makes it anything that a browser is given to open', () => {
  const pieces = ['<', '>', ' ', '\0', '\uFEFF', '<?xml ', '<script>', 'PNG', '<!--'];
  fc.assert(
    fc.property(mutatedText(PAGES, pieces), (page) => {
      expect(sniff(Buffer.from(page))?.type).toBeUndefined();
    }),
    seeded(2000),
  );
});
