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
  restriction,
  xsd,
  XSI,
} from '../support/schemas.js';

describe('an edit changes only that value', () => {
  test.each([
    ['<r><a>1</a></r>', '<r><a>2</a></r>'],
    [
      '\uFEFF<?xml version="1.0"?>\r\n<!-- c -->\r\n<r\r\n>\r\n\t<a  >1</a >\r\n</r>\r\n<?p?>',
      '\uFEFF<?xml version="1.0"?>\r\n<!-- c -->\r\n<r\r\n>\r\n\t<a  >2</a >\r\n</r>\r\n<?p?>',
    ],
    ['<r><a><!-- was 0 -->1<?p?></a></r>', '<r><a><!-- was 0 -->2<?p?></a></r>'],
    ['<r><a><![CDATA[1]]></a></r>', '<r><a><![CDATA[2]]></a></r>'],
    [
      "<r x='&#49;'><z  y = '1'/>t<a q=\"\"/></r>",
      "<r x='&#49;'><z  y = '1'/>t<a q=\"\">2</a></r>",
    ],
  ])('%j', async (before, after) => {
    const payload = await open(el('a'), before);
    const loaded = payload.getValue('a');
    expect(payload.toXml()).toBe(before);
    payload.setValue('a', '2');
    expect(payload.toXml()).toBe(after);
    payload.setValue('a', loaded);
    expect(payload.toXml()).toBe(before);
  });

  test.each(['0006', '0E68', '+4412', '9007199254740993', '  a  ', 'Ren&#233;&#xD;'])(
    '%j beside the edit is kept',
    async (text) => {
      const payload = await open(el('code') + el('b'), `<r><code>${text}</code><b>1</b></r>`);
      payload.setValue('b', '2');
      expect(payload.getValue('code')).toBe(text.replace('&#233;&#xD;', 'é\r'));
      expect(payload.toXml()).toBe(`<r><code>${text}</code><b>2</b></r>`);
    },
  );

  test('an attribute keeps its place, its quotes and its spacing', async () => {
    const payload = await open('', '<r b = \'1\'\n   a="2" />', {
      attributes: attr('a') + attr('b') + attr('c'),
    });
    payload.setValue('@b', 'it\'s "x"\n');
    payload.setValue('@c', '<');
    expect(payload.toXml()).toBe('<r b = \'it&apos;s "x"&#xA;\'\n   a="2" c="&lt;" />');
    expect(Object.keys(payload.getValues())).toEqual(['@b', '@a', '@c']);
  });
});

test('typed markup is escaped once, however often it is saved', async () => {
  const typed = 'R&D <1> &amp; ]]>\r\n';
  const first = await open(el('a') + el('b'), '<r><a><![CDATA[x]]></a><b/></r>');
  first.setValue('a', typed);
  const second = await open(el('a') + el('b'), first.toXml());
  second.setValue('b', '1');
  expect(second.getValue('a')).toBe(typed);
  expect(second.toXml()).toBe('<r><a>R&amp;D &lt;1&gt; &amp;amp; ]]&gt;&#xD;\n</a><b>1</b></r>');
});

test('text that the declared encoding may lack is written as references', async () => {
  const payload = await open(el('a'), '<?xml version="1.0" encoding="ISO-8859-1"?><r><a/></r>');
  payload.setValue('a', '€😀');
  expect(payload.toXml()).toContain('<a>&#x20AC;&#x1F600;</a>');
});

test('a character that XML cannot hold is a fault, and never breaks the document', async () => {
  const payload = await open(el('a'), '<r><a/></r>');
  payload.setValue('a', 'x\u000By');
  expect([faultsOf(payload), payload.toXml()]).toEqual([['a character'], '<r><a>x\uFFFDy</a></r>']);
});

test('new elements go in schema order, indented like their neighbours', async () => {
  const particles =
    el('a', 'xs:int', OPTIONAL) + el('b') + el('g', complex(el('x')), OPTIONAL) + el('c');
  const payload = await open(
    particles,
    '<r>\r\n\t<b/> <!-- b -->\r\n\t<!-- c -->\r\n\t<c/>\r\n</r>',
  );
  payload.setValue('g/x', '2');
  payload.setValue('a', '1');
  expect(payload.toXml()).toBe(
    '<r>\r\n\t<a>1</a>\r\n\t<b/> <!-- b -->\r\n\t<g>\r\n\t\t<x>2</x>\r\n\t</g>\r\n\t<!-- c -->\r\n\t<c/>\r\n</r>',
  );
});

test('rows take their unknown attributes with them when others are removed or moved', async () => {
  const payload = await open(
    el('l', 'xs:int', MANY),
    '<r>\n <l>1</l>\n <l>2</l>\n <!-- x -->\n <l u="?">3</l>\n</r>',
  );
  payload.remove('l[2]');
  expect(payload.add('l')).toBe('l[3]');
  payload.move('l[2]', 1);
  expect(payload.toXml()).toBe('<r>\n <l u="?">3</l>\n <!-- x -->\n <l>1</l>\n <l/>\n</r>');
});

describe('namespaces', () => {
  const qualified = xsd(
    el(
      'o',
      complex(
        el('id') +
          el('n', 'xs:int', OPTIONAL) +
          el('u', 'xs:int', `${OPTIONAL} form="unqualified"`),
      ),
    ),
    'targetNamespace="urn:a" elementFormDefault="qualified"',
  );
  test.each([
    ['<o xmlns="urn:a"><id>1</id></o>', '<o xmlns="urn:a"><id>1</id><n>2</n><u xmlns="">3</u></o>'],
    [
      '<p:o xmlns:p="urn:a"><p:id>1</p:id></p:o>',
      '<p:o xmlns:p="urn:a"><p:id>1</p:id><p:n>2</p:n><u>3</u></p:o>',
    ],
  ])('%s gives the same form, and new elements follow its prefixes', async (before, after) => {
    const payload = openPayload(await load(qualified), before);
    expect(payload.getValues()).toEqual({ id: '1' });
    payload.setValue('n', '2');
    payload.setValue('u', '3');
    expect(payload.toXml()).toBe(after);
  });

  test("a QName may use the schema's prefix, which is then declared", async () => {
    const payload = await open(
      el('q', restriction('xs:QName', { enumeration: 'xs:int' })),
      '<r><q/></r>',
    );
    payload.setValue('q', 'xs:int');
    expect([payload.toXml(), payload.validate()]).toEqual([
      '<r><q xmlns:xs="http://www.w3.org/2001/XMLSchema">xs:int</q></r>',
      [],
    ]);
  });
});

describe('nil and clearing', () => {
  const due = el(
    'due',
    '<xs:complexType><xs:simpleContent><xs:extension base="xs:date"><xs:attribute name="urgent"/></xs:extension></xs:simpleContent></xs:complexType>',
    'nillable="true"',
  );

  test('nil declares xsi and keeps the attributes, and can be taken back', async () => {
    const xml = '<r><due urgent="true">2024-07-24</due></r>';
    const payload = await open(due, xml);
    payload.setNil('due', true);
    expect(payload.toXml()).toBe(`<r><due urgent="true" xsi:nil="true" ${XSI}/></r>`);
    expect([payload.getValues(), payload.validate()]).toEqual([{ 'due/@urgent': 'true' }, []]);
    payload.setNil('due', false);
    expect(payload.toXml()).toBe(xml);
  });

  test('a value ends nil, and clearing it brings nil back', async () => {
    const xml = `<r ${XSI}><due xsi:nil="1"/></r>`;
    const payload = await open(due, xml);
    payload.setValue('due', '2024-07-24');
    expect(payload.toXml()).toBe(`<r ${XSI}><due>2024-07-24</due></r>`);
    payload.setValue('due', '');
    expect(payload.toXml()).toBe(xml);
  });

  test('a cleared optional element stays only where empty is a value', async () => {
    const payload = await open(
      el('s', 'xs:string', OPTIONAL) + el('n', 'xs:int', OPTIONAL),
      '<r>\n <s>a</s>\n <n>1</n>\n</r>',
    );
    payload.setValue('s', '');
    payload.setValue('n', '');
    expect([payload.toXml(), payload.validate()]).toEqual(['<r>\n <s></s>\n</r>', []]);
  });

  test('a cleared element that holds a comment or unknown attributes loses neither', async () => {
    const payload = await open(
      el('n', 'xs:int', OPTIONAL) + el('m', 'xs:int', OPTIONAL),
      '<r><n u="1">1</n><m><!-- c -->2</m></r>',
    );
    payload.setValue('n', '');
    payload.setValue('m', '');
    expect(payload.toXml()).toBe('<r><n u="1"></n><!-- c --></r>');
  });
});

test('a new payload holds only what goes without saying', async () => {
  const payload = await open(
    el('g', complex(el('name') + el('ok', 'xs:boolean') + el('maybe', 'xs:boolean', OPTIONAL))) +
      el('unit', 'xs:string', 'default="kg"'),
    undefined,
    { attributes: attr('v', 'xs:int', 'use="required" fixed="2"') },
  );
  expect(compact(payload.toXml())).toBe('<r v="2"><g><ok>false</ok></g><unit>kg</unit></r>');
  expect(faultsOf(payload)).toEqual(['g/name required']);
});
