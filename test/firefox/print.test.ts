import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { complex, el, MANY } from '../support/schemas.js';
import { withBrowser } from './stage/tab.js';

const { openForm } = withBrowser();

test.each([
  { rows: 260, width: '7.5in', readOnly: [] },
  { rows: 20, width: '5in', readOnly: [] },
  { rows: 20, width: '5in', readOnly: ['l'] },
  { rows: 20, width: '7.5in', readOnly: ['l'] },
])(
  'every value of $rows rows is on paper $width wide, with $readOnly read-only',
  async ({ rows, width, readOnly }) => {
    const values = Array.from({ length: rows }, (_, row) => [`a${row}x`, `b${row}x`]);
    const xml = values.map(([a, b]) => `<l><a>${a}</a><b>${b}</b></l>`).join('');
    const tab = await openForm(el('l', complex(el('a') + el('b')), MANY), `<r>${xml}</r>`, {
      definition: { readOnly },
    });
    const input = await tab.page.pdf({ width, height: '11in' });
    const text = String(execFileSync('pdftotext', ['-', '-'], { input }));
    expect(values.flat().filter((value) => !text.includes(value))).toEqual([]);
  },
);
