import { describe, expect, test } from 'vitest';
import { attr, complex, el, extension, MANY, OPTIONAL, XSI } from '../support/schemas.js';
import { desk, doc, WITHHELD } from './desk.js';

describe('what the form cannot change', () => {
  const prose =
    '<xs:complexType mixed="true"><xs:sequence><xs:element name="b" type="xs:string" minOccurs="0"/></xs:sequence></xs:complexType>';
  const particles =
    '<xs:element name="any"/>' +
    el('kind', 'xs:QName') +
    el('gone', 'xs:int', 'nillable="true"') +
    el('pet', 'Pet') +
    el('text', prose) +
    el('note');
  const options = {
    readOnly: ['any', 'kind', 'gone', 'pet'],
    attributes: '<xs:anyAttribute processContents="lax"/>',
    globals: complex(el('name'), '', 'Pet') + extension('Dog', 'Pet', ''),
  };
  const body =
    `<r ${XSI} xmlns:k="urn:k" xsi:noNamespaceSchemaLocation="r.xsd"><!-- checked --><any>12 34</any><kind>k:a</kind>` +
    '<gone xsi:nil="true"/><pet xsi:type="Dog"><name>Rex</name></pet><text>Pay <b>now</b> or never</text>' +
    '<note odd="1">n</note><unknown>u</unknown></r>';
  const prolog = '<?xml version="1.0"?>\n<!DOCTYPE r [<!ENTITY co "Acme">]>\n<!-- from ERP -->\n';
  const xml = `${prolog}${body}\n<!-- end -->`;

  test.each([
    ['a space in an untyped value', '12 34', '1 234'],
    ["the namespace of a QName's prefix", 'urn:k', 'urn:other'],
    ['the same on the element', '<kind>', '<kind xmlns:k="urn:other">'],
    ['a binding that is dropped', ' xmlns:k="urn:k"', ''],
    ['a binding that is added', '<r ', '<r xmlns:z="urn:z" '],
    ['a nil', '<gone xsi:nil="true"/>', '<gone/>'],
    ['a type', ' xsi:type="Dog"', ''],
    [
      'a type on an open value',
      '<note ',
      '<note xmlns:xs="http://www.w3.org/2001/XMLSchema" xsi:type="xs:token" ',
    ],
    ['mixed text', 'Pay ', 'Sue '],
    ['the place of mixed text', 'Pay <b>now</b> or never', 'Pay  or never<b>now</b>'],
    ['an unknown attribute', 'odd="1"', 'odd="2"'],
    ['the same, dropped', ' odd="1"', ''],
    ['a new attribute under a wildcard', '<r ', '<r paid="yes" '],
    ['an unknown element', '>u<', '>v<'],
    ['the same, dropped', '<unknown>u</unknown>', ''],
    ['the same, twice', '</r>', '<unknown>u</unknown></r>'],
    ['a schema location', 'r.xsd', 'evil.xsd'],
    ['the same, dropped', ' xsi:noNamespaceSchemaLocation="r.xsd"', ''],
    ['a comment', 'checked', 'approved'],
    ['the same, dropped', '<!-- checked -->', ''],
    ['the same, moved into a value', /(<!--.*-->)(.*)>n</, '$2>n$1n<'],
    ['the same, turned into text', /(<!--.*-->)(.*)>n</, '$2><![CDATA[$1]]><'],
    ['a blank CDATA section among elements', '<any>', '<![CDATA[ ]]><any>'],
    ['a processing instruction', '<any>', '<?run it?><any>'],
  ])('is refused: %s', async (_, from, to) => {
    const task = desk(particles, xml, options);
    expect((await task.save(xml.replace(from, to))).status).toBe(403);
    expect(await task.stored()).toBe(xml);
  });

  test.each([
    ['a DOCTYPE that is dropped', /<!DOCTYPE.*\n/, ''],
    ['a style sheet', '<!DOCTYPE', '<?xml-stylesheet href="https://evil.test/a.xsl"?><!DOCTYPE'],
    ['another encoding', '"1.0"', '"1.0" encoding="UTF-7"'],
    ['a comment at the end', 'end', 'approved'],
  ])('stays as it was around the root element: %s', async (_, from, to) => {
    const task = desk(particles, xml, options);
    expect((await task.save(xml.replace(from, to).replace('>n<', '>new<'))).status).toBe(200);
    expect(await task.stored()).toBe(xml.replace('>n<', '>new<'));
  });

  test('gets no prolog into a task that came without a payload', async () => {
    const task = desk(el('a'), undefined, { root: { element: 'r' } });
    await task.save('<?xml version="1.0"?>\n<?xml-stylesheet href="a"?><r><a>1</a></r><!-- x -->');
    expect(await task.stored()).toBe('<?xml version="1.0"?>\n<r><a>1</a></r>');
  });

  test('gets no other encoding into a task that came without a payload', async () => {
    const task = desk(el('a'), undefined, { root: { element: 'r' } });
    await task.save('<?xml version="1.0" encoding="UTF-7"?><r><a>1</a></r>');
    expect(await task.stored()).toBe('<r><a>1</a></r>');
  });

  test('includes the place of read-only text, even if an element in it is respelt', async () => {
    const task = desk(el('text', prose), doc({ text: 'Pay <b>1</b>0' }), { readOnly: ['text'] });
    expect((await task.save(doc({ text: 'Pay 0<b >1</b>' }))).status).toBe(403);
  });

  test('includes the white space in an element that must be empty', async () => {
    const task = desk(el('urgent', complex(''), OPTIONAL), '<r/>');
    expect((await task.approve(doc({ urgent: ' ' }))).status).toBe(403);
    expect((await task.approve(doc({ urgent: '' }))).status).toBe(200);
  });

  test('does not pass from a removed row to another', async () => {
    const xml = '<r><line paid="yes"><sku>A</sku></line><line><sku>B</sku></line></r>';
    const task = desk(el('line', complex(el('sku')), MANY), xml, { readOnly: ['line/sku'] });
    const paid = '<r><line paid="yes"><sku>B</sku></line></r>';
    expect((await task.save(paid)).status).toBe(403);
    expect((await task.save(doc({ line: { sku: 'B' } }))).status).toBe(200);
    expect((await task.save(paid)).status).toBe(403);
  });

  test.each([
    ['is', undefined],
    ['is not', (own) => ({ ...own, getInitialPayload: undefined })],
  ])(
    'follows a value that is emptied and entered again, if the first payload %s known',
    async (_, service) => {
      const task = desk(el('n', 'xs:int', OPTIONAL), doc({ n: '<!-- net -->1' }), { service });
      const form = await task.open();
      for (const text of ['', '2']) {
        form.payload.setValue('n', text);
        expect(await form.save()).toBe(true);
        expect(await task.stored()).toContain('<!-- net -->');
      }
    },
  );
});

describe('rows with a read-only cell', () => {
  const cells = el('sku') + el('price', 'xs:int', OPTIONAL) + el('qty', 'xs:int');
  const row = (sku, price, qty = 1) => doc({ sku, price, qty }).slice(3, -4);
  describe.each([
    ['of elements', el('line', complex(cells), MANY), 'line[*]/', (each) => `<line>${each}</line>`],
    ['of a sequence', `<xs:sequence ${MANY}>${cells}</xs:sequence>`, '', (each) => each],
  ])('%s', (_, particles, way, wrap) => {
    const xml = (...rows) => `<r>${rows.map(wrap).join('')}</r>`;
    const open = () =>
      desk(particles, xml(row('A', 1), row('B', 2), row('C', 2)), {
        readOnly: [`${way}sku`, `${way}price`],
      });

    test('can be moved, edited and removed at once', async () => {
      expect((await open().save(xml(row('C', 2, 7), row('A', 1, 8)))).status).toBe(200);
    });

    test.each([
      ['trade it', [row('A', 2), row('B', 1), row('C', 2)]],
      ['be copied', [row('A', 1), row('A', 1), row('B', 2)]],
      ['be copied with an edit', [row('B', 2, 5), row('B', 2, 6)]],
      ['lose it', [row('A'), row('B', 2), row('C', 2)]],
    ])('cannot %s', async (_, rows) => {
      expect((await open().save(xml(...rows))).status).toBe(403);
    });
  });

  test('are found again in a long list that is shuffled and edited throughout', async () => {
    const lines = Array.from({ length: 900 }, (_, at) => ({
      sku: at % 30,
      price: Math.floor(at / 30),
      qty: at,
    }));
    const task = desk(el('line', complex(cells), MANY), doc({ line: lines }), {
      readOnly: ['line/sku', 'line/price'],
    });
    const shuffled = lines.map((_, at) => ({ ...lines[(at * 7) % 900], qty: at }));
    expect((await task.save(doc({ line: shuffled }))).status).toBe(200);
  });

  test('that a rule locks cannot be removed, but their totals follow', async () => {
    const rules = [
      { path: 'line[*]', readOnly: "./sku = 'A'" },
      { path: 'line[*]/price', compute: '../qty * rate' },
    ];
    const xml = (rate, ...skus) =>
      doc({ rate, line: skus.map((sku) => ({ sku, price: rate, qty: 1 })) });
    const task = desk(el('rate', 'xs:int') + el('line', complex(cells), MANY), xml(1, 'A', 'B'), {
      rules,
    });
    expect((await task.save(xml(1, 'B'))).status).toBe(403);
    expect((await task.save(xml(2, 'C', 'A'))).status).toBe(200);
  });
});

describe('what is withheld goes back to its place', () => {
  const optional = (name) => el(name, 'xs:string', OPTIONAL);
  const middle = optional('a') + optional('b') + optional('s') + optional('c') + optional('d');
  test.each([
    ['between new elements', middle, '<a/><s>1</s>', '<a/><b/><c/>', '<a/><b/><s>1</s><c/>'],
    ['when its neighbours go', middle, '<b/><s>1</s><c/>', '<d/>', '<s>1</s><d/>'],
    [
      'after a list that grows',
      el('a', 'xs:string', MANY) + optional('s'),
      '<a/><s>1</s>',
      '<a/><a/>',
      '<a/><a/><s>1</s>',
    ],
    [
      'in each round of a sequence',
      `<xs:sequence ${MANY}>${el('a') + optional('b') + el('s') + optional('c')}</xs:sequence>`,
      '<a/><s>1</s><a/><b/><s>2</s>',
      '<a/><b/><a/><c/>',
      '<a/><b/><s>1</s><a/><s>2</s><c/>',
    ],
    [
      'among the rows of a choice',
      `<xs:choice ${MANY}>${el('a', complex(optional('b'))) + el('s')}</xs:choice>${optional('d')}`,
      '<s>1</s><a/><s>2</s><a/>',
      '<a/><a><b/></a><d/>',
      '<s>1</s><a/><s>2</s><a><b/></a><d/>',
    ],
  ])('%s', async (_, particles, before, sent, after) => {
    const task = desk(particles, `<r>${before}</r>`, { items: { s: WITHHELD } });
    expect((await task.save(`<r>${sent}</r>`)).status).toBe(200);
    expect(await task.stored()).toBe(`<r>${after}</r>`);
  });

  test('as an attribute, with the entity that it uses', async () => {
    const attributes = attr('a') + attr('s') + attr('b');
    const xml = (a) => `<!DOCTYPE r [<!ENTITY pay "900">]><r${a} xmlns:x="urn:x" s='&pay;' b="2"/>`;
    const task = desk('', xml(' a="1"'), { attributes, items: { '@s': WITHHELD } });
    expect((await task.save((await task.seen()).replace('"1"', '"&pay;"'))).status).toBe(422);
    expect((await task.save((await task.seen()).replace(' a="1"', ''))).status).toBe(200);
    expect(await task.stored()).toBe(xml(''));
  });

  test('and cannot be sent, even with its own value', async () => {
    const task = desk(middle, '<r><s>1</s></r>', { items: { s: WITHHELD } });
    const answers = [await task.save('<r><s>1</s></r>'), await task.save('<r><s>2</s></r>')];
    expect(answers[0]).toEqual(answers[1]);
    expect(answers[0].status).toBe(403);
  });
});
