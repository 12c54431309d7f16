import type { Meta, StoryObj } from '@storybook/react-vite';
import { elementsOf, Example, groupType, textType } from './example.js';

const meta: Meta<typeof Example> = {
  title: 'Widgets/XSD types',
  component: Example,
  tags: ['autodocs'],
};
export default meta;
type Story = StoryObj<typeof Example>;

const everyType = {
  types: textType('text') + textType('Size', 'Small', 'Medium', 'Large'),
  elements: elementsOf({
    string: 'xs:string',
    integer: 'xs:int',
    decimal: 'xs:decimal',
    boolean: 'xs:boolean',
    date: 'xs:date',
    time: 'xs:time',
    dateTime: 'xs:dateTime',
    enumeration: 'Size',
    file: 'xs:base64Binary',
    duration: 'xs:duration',
    text: 'text',
  }),
};
const xml = `<example><string>0006</string><integer>12</integer><decimal>1234.50</decimal><boolean>1</boolean>
  <date>2030-07-24</date><time>09:30:00</time><dateTime>2030-07-24T09:30:00+02:00</dateTime><enumeration>Medium</enumeration>
  <file>SGVsbG8=</file><duration>P2DT4H</duration><text>Two\nlines</text></example>`;

export const Empty: Story = { args: everyType };

export const Filled: Story = { args: { ...everyType, xml } };

export const ReadOnly: Story = { args: { ...everyType, xml, readOnly: true } };

/** Faults that the payload arrives with are shown at their fields, and nothing is dropped. */
export const Faulty: Story = {
  args: {
    ...everyType,
    xml: xml
      .replace('>12<', '>twelve<')
      .replace('2030-07-24<', '24.07.2030<')
      .replace('<text>', '<extra>kept</extra><text>'),
  },
};

export const Structures: Story = {
  args: {
    types:
      groupType('Part', { name: 'xs:string', 'subPart?': 'Part' }) +
      groupType('Line', { article: 'xs:string', quantity: 'xs:int' }),
    elements: `${elementsOf({ 'line*': 'Line', 'tag*': 'xs:string', 'part?': 'Part' })}
      <xs:choice>${elementsOf({ invoiceNumber: 'xs:string', paidOn: 'xs:date' })}</xs:choice>`,
  },
};
