import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGrid } from '../../../src/form/spreadsheet/read-grid.js';

const seed = Number(process.env.SEED ?? 1);

test.each([
  [
    'CRLF and a trailing line, as from Excel',
    'a\t1\r\nb\t2\r\n',
    [
      ['a', '1'],
      ['b', '2'],
    ],
  ],
  [
    'LF and a trailing line, as from LibreOffice',
    'a\t1\nb\t2\n',
    [
      ['a', '1'],
      ['b', '2'],
    ],
  ],
  [
    'no trailing line, as from Sheets',
    'a\t1\nb\t2',
    [
      ['a', '1'],
      ['b', '2'],
    ],
  ],
  ['CR alone', 'a\rb', [['a'], ['b']]],
  ['a quoted cell with a line break', '"a\nb"\t1\r\n', [['a\nb', '1']]],
  ['a quoted cell with CRLF, a tab and quotes', '1\t"a\r\n\t""b"""', [['1', 'a\n\t"b"']]],
  ['inches', '5" disk\t3" nail', [['5" disk', '3" nail']]],
  ['a cell that only begins with a quote', '"Best" bolts\t1', [['"Best" bolts', '1']]],
  [
    'a quote that never closes',
    '"a\t1\nb\t2',
    [
      ['"a', '1'],
      ['b', '2'],
    ],
  ],
  [
    'blank cells',
    '\ta\t\n\t\tb',
    [
      ['', 'a', ''],
      ['', '', 'b'],
    ],
  ],
  ['a blank row between rows, but not after them', 'a\n\nb\n\t\n\n', [['a'], [''], ['b']]],
  ['a byte order mark', '\uFEFF"a\nb"', [['a\nb']]],
  ['nothing', '', []],
])('reads %s', (_, text, grid) => {
  expect(readGrid(text)).toEqual(grid);
});

const piece = fc.constantFrom('a', '1', ' ', '"', '\t', '\n', ',', 'ü', '😀');
const cell = fc.string({ unit: piece, maxLength: 5 });
const grid = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 });
const quoted = (text) => (/^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const written = (rows, end) => rows.map((row) => row.map(quoted).join('\t') + end).join('');

test('any cells come back as they were written', () => {
  const property = fc.property(grid, fc.constantFrom('\n', '\r\n'), (rows, end) => {
    const all = [...rows, ['last']];
    expect(readGrid(written(all, end))).toEqual(all);
  });
  fc.assert(property, { seed, numRuns: 2000 });
});

test('damaged text is still a grid, with all of its letters and digits in order', () => {
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.oneof(piece, fc.constantFrom('', '\r', '\0')));
  const letters = (text) => text.replace(/["\s]/g, '');
  const property = fc.property(grid, fc.array(damage, { minLength: 1 }), (rows, damages) => {
    const text = damages.reduce(
      (before, [place, cut, added]) => {
        const at = place % (before.length + 1);
        return before.slice(0, at) + added + before.slice(at + cut);
      },
      written(rows, '\r\n'),
    );
    expect(letters(readGrid(text).flat().join(''))).toBe(letters(text));
  });
  fc.assert(property, { seed, numRuns: 5000 });
});

test.each(['"a\t', '""a\t', '"""a\t'])('reads a megabyte of %j', (unit) => {
  expect(readGrid(unit.repeat(250_000))[0].length).toBeGreaterThan(100_000);
});
