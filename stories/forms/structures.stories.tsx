import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { exampleMeta, type Example } from '../stage/example.js';
import { steps } from '../stage/person.js';
import { elementsOf, exampleXml, groupType, tags } from '../stage/xsd-fragments.js';

/** The form draws these itself, from the schema's content models. */
const meta: Meta<typeof Example> = {
  ...exampleMeta,
  title: 'Forms/Structures',
  args: { ...exampleMeta.args, readOnly: false },
};
export default meta;
type Story = StoryObj<typeof Example>;

/** A value that repeats. */
export const Repeat: Story = {
  args: {
    elements: elementsOf({ 'keyword+': 'xs:string' }),
    xml: exampleXml({ keyword: 'tents' }, { keyword: 'stoves' }),
  },
  play: steps(async (person) => {
    await person.press('add');
    await person.enter('keyword[3]', 'lamps');
    await person.seesInXml('<keyword>stoves</keyword> <keyword>lamps</keyword>');
  }),
};

const line = (article: string, quantity: number): string =>
  tags({ line: tags({ article, quantity: String(quantity) }) });
const lines = {
  types: groupType('Line', { article: 'xs:string', quantity: 'xs:int', 'neededBy?': 'xs:date' }),
  elements: elementsOf({ 'line*': 'Line' }),
  xml: exampleXml(line('Tent', 24), line('Stove', 120), line('Lamp', 8)),
};

/** Rows of up to 12 plain values are a table. They can be moved, and a removal can be undone. */
export const Table: Story = {
  args: lines,
  play: steps(async (person) => {
    await person.press('moveDown', '[data-path="line[1]"]');
    await person.seesInXml(/Stove.*Tent.*Lamp/);
    await person.press('removeNamed', '[data-path="line[3]"]');
    await person.findsNo('[data-path="line[3]"]');
    await person.reads('undo');
  }),
};

/** The same table, with nothing to press. */
export const ReadOnlyTable: Story = {
  args: { ...lines, readOnly: true },
  play: steps(async (person) => {
    await person.sees('Stove', 'table');
    await person.findsNo('table :is(input, button)');
  }),
};

/** A list is paged at 250 rows. */
export const LongTable: Story = {
  // A docs page draws all its stories at once.
  tags: ['!autodocs'],
  args: {
    ...lines,
    readOnly: true,
    xml: exampleXml(...Array.from({ length: 260 }, (_, at) => line(`Article ${at + 1}`, at))),
  },
  play: steps(async (person) => {
    await person.press('nextPage');
    await person.sees('Article 260', 'table');
  }),
};

/** A row that holds a group or a list is a section. */
export const NestedRows: Story = {
  args: {
    types: lines.types + groupType('Parcel', { recipient: 'xs:string', 'line+': 'Line' }),
    elements: elementsOf({ 'parcel+': 'Parcel' }),
    xml: exampleXml(
      tags({ parcel: tags({ recipient: 'Leipzig' }) + line('Tent', 2) + line('Lamp', 4) }),
      tags({ parcel: tags({ recipient: 'York' }) + line('Stove', 1) }),
    ),
  },
  play: steps(async (person) => {
    await person.enter('parcel[2]/line[1]/quantity', '7');
    await person.seesInXml('Stove</article><quantity>7<');
  }),
};

/** Only the chosen branch is written. What was typed in another comes back with it. */
export const Choice: Story = {
  args: {
    types: groupType('Card', { holder: 'xs:string', expires: 'xs:gYearMonth' }),
    elements: `<xs:choice>\n${elementsOf({ invoiceNumber: 'xs:string', card: 'Card' })}\n</xs:choice>`,
    xml: exampleXml({ invoiceNumber: 'R-17' }),
  },
  play: steps(async (person) => {
    await person.click('[type="radio"]:not(:checked)');
    await person.enter('card/holder', 'Ann');
    await person.seesInXml('<holder>Ann</holder>');
    await person.click('[type="radio"]:not(:checked)');
    await person.seesInXml('<invoiceNumber>R-17</invoiceNumber>');
  }),
};

const ways = ['post', 'courier', 'locker', 'shop', 'neighbour', 'office'];

/** Over five branches are a select. */
export const LongChoice: Story = {
  args: {
    elements: `<xs:choice>\n${elementsOf(Object.fromEntries(ways.map((way) => [way, 'xs:string'])))}\n</xs:choice>`,
  },
  play: steps(async (person) => {
    await userEvent.selectOptions(await person.find('select'), 'Locker');
    await person.enter('locker', '114');
    await person.seesInXml('<locker>114</locker>');
  }),
};

/** A type that holds itself opens one level at a time. */
export const Recursion: Story = {
  args: {
    types: groupType('Part', { name: 'xs:string', 'part?': 'Part' }),
    elements: elementsOf({ part: 'Part' }),
    xml: exampleXml(`<part><name>Bicycle</name>${tags({ part: tags({ name: 'Wheel' }) })}</part>`),
  },
  play: steps(async (person) => {
    await person.press('add');
    await person.enter('part/part/part/name', 'Hub');
    await person.seesInXml('<name>Hub</name>');
  }),
};

/** `xs:any` keeps what it was given, and takes more as XML. */
export const Wildcard: Story = {
  args: {
    elements: `${elementsOf({ subject: 'xs:string' })}
<xs:any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>`,
    xml: exampleXml(tags({ subject: 'Audit' }), '<ticket xmlns="urn:example:desk">4471</ticket>'),
  },
  play: steps(async (person) => {
    await person.click('form summary');
    await person.click('form details textarea');
    await userEvent.paste('<queue xmlns="urn:example:desk">Tax</queue>');
    await person.press('addXml');
    await person.seesInXml('>Tax</queue>');
  }),
};

const extension = (name: string, parts: Readonly<Record<string, string>>): string =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="Vehicle"><xs:sequence>${elementsOf(parts)}</xs:sequence></xs:extension></xs:complexContent></xs:complexType>\n`;

/** The person picks among the derived types. What they share moves over, and `xsi:type` is written. */
export const DerivedTypes: Story = {
  args: {
    types:
      groupType('Vehicle', { plate: 'xs:string' }) +
      extension('Bus', { seats: 'xs:int' }) +
      extension('Lorry', { tonnes: 'xs:decimal' }),
    elements: elementsOf({ vehicle: 'Vehicle' }),
    xml: exampleXml('<vehicle xsi:type="Bus"><plate>L-AB 12</plate><seats>40</seats></vehicle>'),
  },
  play: steps(async (person) => {
    await userEvent.selectOptions(await person.find('select'), 'Lorry');
    await person.seesInXml(/xsi:type="Lorry".*L-AB 12/);
  }),
};

/** A value's attributes stand beside it. */
export const Attributes: Story = {
  args: {
    types: `<xs:complexType name="Measure"><xs:simpleContent><xs:extension base="xs:decimal">
<xs:attribute name="unit" type="xs:token" use="required"/></xs:extension></xs:simpleContent></xs:complexType>\n`,
    elements: elementsOf({ weight: 'Measure' }),
    xml: exampleXml('<weight unit="kg">12</weight>'),
  },
  play: steps(async (person) => {
    await person.enter('weight/@unit', 'lb');
    await person.seesInXml('<weight unit="lb">12<');
  }),
};

/** With over 150 fields, the form shows what is present or required and offers the rest. */
export const BigSchema: Story = {
  args: {
    elements: elementsOf(
      Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`box${at + 1}?`, 'xs:string'])),
    ),
    xml: exampleXml({ box7: 'Filled in', box42: 'So is this' }),
  },
  play: steps(async (person) => {
    await person.field('box42');
    await person.findsNo('[data-path="box43"]');
    await userEvent.click(await person.find('form [aria-expanded]'));
    await person.reads('moreMatches');
  }),
};

/** An `example` says which optional fields to offer. Its values are not used. */
export const FromAnExample: Story = {
  args: {
    elements: ['name', 'email', 'phone', 'fax', 'telex']
      .map((name) => `<xs:element name="${name}" type="xs:string" minOccurs="0"/>`)
      .join(''),
    xml: '',
    example: '<example><name>Ann</name><email/></example>',
  },
  play: steps(async (person) => {
    await person.enter('email', 'bob@example.com');
    await person.findsNo('[data-path="fax"]');
    await person.seesInXml(/<example>\s*<email>/);
  }),
};
