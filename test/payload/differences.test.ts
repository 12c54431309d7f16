import fc from 'fast-check';
import { openPayload } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { findDifferences } from '../../src/payload/differences/find-differences.js';
import { shownText } from '../../src/payload/differences/shown-values.js';
import { seeded } from '../support/mutations.js';
import { attr, complex, el, extension, MANY, OPTIONAL, schemaOf, XSI } from '../support/schemas.js';

const told = (differences) =>
  differences.map(({ kind, item, before }) =>
    kind === 'changed'
      ? `${item.path}: ${shownText(before)} > ${shownText(item)}`
      : `${kind} ${(before ?? item).path}`,
  );

async function versions(particles, contents, extras?) {
  const schema = await schemaOf(particles, extras);
  return contents.map((xml) => openPayload(schema, `<r ${XSI}>${xml}</r>`, extras));
}

async function between(particles, before, after, extras?) {
  const [old, now] = await versions(particles, [before, after], extras);
  return told(findDifferences(old.root, now.root));
}

describe('a value', () => {
  test.each([
    ['xs:decimal', '1.0', '1.00'],
    ['xs:int', '007', ' 7 '],
    ['xs:boolean', '1', 'true'],
    ['xs:dateTime', '2026-01-01T12:00:00Z', '2026-01-01T13:00:00+01:00'],
    ['xs:string', 'a &amp; b', '<![CDATA[a & b]]>'],
  ])('of %s is the same as %s and as %s', async (type, before, after) => {
    expect(await between(el('a', type), `<a>${before}</a>`, `<a>${after}</a>`)).toEqual([]);
  });

  test.each([
    ['xs:string', '1.0', '1.00'],
    ['xs:long', '9007199254740992', '9007199254740993'],
    ['xs:int', 'one', 'two'],
  ])('of %s differs between %s and %s', async (type, before, after) => {
    expect(await between(el('a', type), `<a>${before}</a>`, `<a>${after}</a>`)).toEqual([
      `a: ${before} > ${after}`,
    ]);
  });

  test.each([
    ['', '<a/>', []],
    ['<a/>', '<a xsi:nil="true"/>', []],
    ['', '<a>x</a>', ['added a']],
    ['<a>x</a>', '', ['a: x > ']],
    ['<a>x</a>', '<a xsi:nil="true"/>', ['a: x > ']],
  ])('that goes from "%s" to "%s" gives %j', async (before, after, expected) => {
    const particle = el('a', 'xs:string', `${OPTIONAL} nillable="true"`);
    expect(await between(particle, before, after)).toEqual(expected);
  });

  test('that goes without saying is no change once it is written out', async () => {
    const particles = el('ok', 'xs:boolean') + el('n', 'xs:int', 'default="3"');
    expect(await between(particles, '<n/>', '<ok>false</ok><n>3</n>')).toEqual([]);
  });

  test('differs in an attribute alone', async () => {
    const amount = `<xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">${attr('ccy')}</xs:extension></xs:simpleContent></xs:complexType>`;
    expect(await between(el('a', amount), '<a ccy="EUR">1</a>', '<a ccy="USD">1</a>')).toEqual([
      'a/@ccy: EUR > USD',
    ]);
  });
});

describe('a section', () => {
  const pair = el('x', 'xs:string', OPTIONAL) + el('y', 'xs:string', OPTIONAL);
  const both = '<s><x>1</x><y>2</y></s>';

  test('comes and goes as one thing, unless it only wraps a value', async () => {
    const section = el('s', complex(pair), OPTIONAL);
    expect(await between(section, '', both)).toEqual(['added s']);
    expect(await between(section, both, '')).toEqual(['removed s']);
    expect(await between(section, '', '<s><x>1</x></s>')).toEqual(['added s/x']);
    expect(await between(section, '', '<s/>')).toEqual([]);
  });

  test('that says something by being there is a change though it is empty', async () => {
    const marker = el('urgent', '<xs:complexType/>', OPTIONAL);
    expect(await between(marker, '', '<urgent/>')).toEqual(['added urgent']);
    expect(await between(marker, '<urgent/>', '')).toEqual(['removed urgent']);
  });

  test('of another branch or type replaces the old one', async () => {
    const choice = `<xs:choice>${el('s', complex(pair)) + el('cash')}</xs:choice>`;
    expect(await between(choice, both, '<cash>5</cash>')).toEqual(['added cash', 'removed s']);
    const globals = complex(pair, '', 'Base') + extension('More', 'Base', el('z'));
    const typed = '<s xsi:type="More"><x>1</x><z>3</z></s>';
    expect(await between(el('s', 'Base'), both, typed, { globals })).toEqual([
      'removed s',
      'added s',
    ]);
  });
});

describe('rows', () => {
  const list = el('l', complex(el('id') + el('qty') + el('sum')), MANY);
  const xml = (rows) =>
    rows
      .split(' ')
      .filter(Boolean)
      .map(([id, qty, sum]) => `<l><id>${id}</id><qty>${qty}</qty><sum>${sum}</sum></l>`)
      .join('');

  test.each([
    ['A11 B22', 'X11 A11 B22', ['added l[1]']],
    ['A11 B22 C33', 'B22 C33', ['removed l[1]']],
    ['A11 B22', 'X99 A11 B72', ['added l[1]', 'l[3]/qty: 2 > 7']],
    ['A11 B22 C33', 'A11 B77 C33', ['l[2]/qty: 2 > 7', 'l[2]/sum: 2 > 7']],
    ['A11 B22 C33', 'A11 X99 C33', ['added l[2]', 'removed l[2]']],
    ['A11 B22 A11 B22', 'B22 A11 B22', ['removed l[1]']],
    ['A11 B22', 'B22 A11', ['reordered l']],
    ['A11 B11 C11 D11', 'A11 C11 D11 X11', ['added l[4]', 'removed l[2]']],
    ['A11 B22 C33', 'B22 C33 X11', ['added l[3]', 'removed l[1]']],
    ['A11 B11 C11', 'A11 X11 C11', ['l[2]/id: B > X']],
    ['A11', '', ['removed l[1]']],
  ])('from %s to %s give %j', async (before, after, expected) => {
    expect(await between(list, xml(before), xml(after))).toEqual(expected);
    expect(await between(list, xml(before), xml(after), { readOnly: ['l'] })).toEqual(expected);
  });

  test('are not taken for one another because of what every row holds', async () => {
    const row = (id, name) =>
      `<l><id>${id}</id><name>${name}</name><ccy>EUR</ccy><unit>kg</unit><tax>S</tax></l>`;
    const particle = el(
      'l',
      complex(['id', 'name', 'ccy', 'unit', 'tax'].map((name) => el(name)).join('')),
      MANY,
    );
    const rest = row(1, 'Nails') + row(2, 'Screws');
    expect(await between(particle, rest + row(3, 'Bolts'), rest + row(4, 'Glue'))).toEqual([
      'added l[3]',
      'removed l[3]',
    ]);
  });

  test('stay themselves while every value in them is typed over', async () => {
    const [old, now] = await versions(list, [xml('A11 B22'), xml('A11 B22')]);
    const known = new WeakMap();
    const counts = ['id', 'qty', 'sum'].map((name) => {
      now.setValue(`l[2]/${name}`, 'x');
      return findDifferences(old.root, now.root, known).map(({ kind }) => kind);
    });
    expect(counts.at(-1)).toEqual(['changed', 'changed', 'changed']);
  });

  test('that are inserted anywhere among any others, equal ones too, are added and no more', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom('A11', 'B11', 'B12', 'C33'), { maxLength: 8 }),
        fc.nat(),
        fc.constantFrom('A11', 'B12', 'X11', 'X99'),
        async (rows, place, row) => {
          const more = rows.toSpliced(place % (rows.length + 1), 0, row);
          const [before, after] = [rows, more].map((each) => xml(each.join(' ')));
          expect(await between(list, before, after)).toEqual([expect.stringMatching(/^added/)]);
          expect(await between(list, after, before)).toEqual([expect.stringMatching(/^removed/)]);
        },
      ),
      seeded(100),
    ));
});

test.each([
  { hidden: ['secret', 'l/cost'] },
  { access: { items: { secret: 'none', 'l/cost': 'none' } } },
])(
  'what is kept from the user by %j is no difference, even where a service has sent it',
  async (extras) => {
    const particles =
      el('secret') + el('l', complex(el('id', 'xs:string', OPTIONAL) + el('cost')), MANY);
    const before = '<secret>1</secret><l><id>A</id><cost>1</cost></l><l><cost>5</cost></l>';
    const after = '<secret>2</secret><l><id>A</id><cost>2</cost></l>';
    expect(await between(particles, before, after)).toHaveLength(3);
    expect(await between(particles, before, after, extras)).toEqual([]);
  },
);
