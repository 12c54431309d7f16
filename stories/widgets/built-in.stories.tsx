import type { Meta, StoryObj } from '@storybook/react-vite';
import { groupType, simpleType, tags } from '../stage/xsd-fragments.js';
import { showsEachState, statesMeta, type WidgetStates } from './widget-states.js';

/**
 * The widgets that the XSD types get. Each story has one field for each state, and shows the XML
 * that they write. The controls change the type, the values and the states.
 */
const meta: Meta<typeof WidgetStates> = {
  ...statesMeta,
  title: 'Widgets/Built in',
  tags: ['widget-states'],
  play: showsEachState,
};
export default meta;
type Story = StoryObj<typeof WidgetStates>;

/** A value is text, so leading zeros stay. For a pattern, the error gives an example. */
export const OneLine: Story = {
  name: 'String',
  args: {
    type: 'Code',
    types: simpleType('Code', 'xs:string', { pattern: '[0-9]{4}-[A-Z]{2}' }),
    value: '0006-AB',
    invalid: '6 ab',
  },
};

/** For a type named `text`, or a string whose `maxLength` is over 255. */
export const Text: Story = {
  args: {
    type: 'Report',
    types: simpleType('Report', 'xs:string', { minLength: 10, maxLength: 2000 }),
    value: 'The seal was broken.\nA new one is fitted.',
    invalid: 'Fixed',
  },
};

/** No digit is lost, as the value never passes through a JavaScript number. */
export const Integer: Story = {
  args: { type: 'xs:positiveInteger', value: '9007199254740993', invalid: '0' },
};

/** Also for `float` and `double`. It is shown with the separators of the toolbar's language. */
export const Decimal: Story = {
  args: {
    type: 'Price',
    types: simpleType('Price', 'xs:decimal', { fractionDigits: 2 }),
    value: '1234.50',
    invalid: '0.125',
  },
};

/** A payload that says `1` and `0` goes on saying so. An optional box can be cleared again. */
export const Checkbox: Story = {
  name: 'Boolean',
  args: { type: 'xs:boolean', value: '1', invalid: 'maybe' },
};

/** A date that the browser's control cannot hold is edited as text. */
export const Day: Story = {
  name: 'Date',
  args: { type: 'xs:date', value: '2030-07-24', invalid: '24.07.2030' },
};

/** An edit keeps the value's offset, or its lack of one. */
export const Time: Story = { args: { type: 'xs:time', value: '09:30:00', invalid: '25:00:00' } };

/** The time is shown in the offset that it came with, and never moved to another zone. */
export const DateTime: Story = {
  args: {
    type: 'xs:dateTime',
    value: '2030-07-24T09:30:00+02:00',
    invalid: '2030-02-30T09:30:00',
  },
};

/** An `xs:duration`, by its parts. */
export const Duration: Story = {
  args: { type: 'xs:duration', value: 'P2DT4H', invalid: 'two days' },
};

const union = (name: string, members: string): string =>
  `<xs:simpleType name="${name}"><xs:union memberTypes="${members}"/></xs:simpleType>\n`;

/** A union with dates. With the focus, a link lets you type its other values. */
export const DateOrText: Story = {
  args: {
    type: 'Start',
    types:
      simpleType('Open', 'xs:token', { enumeration: ['unknown'] }) + union('Start', 'xs:date Open'),
    value: '2030-07-24',
    invalid: 'soon',
  },
};

/** A union with durations. It takes `8:30`, `2 days` and the union's other values. */
export const DurationOrText: Story = {
  args: {
    type: 'Worked',
    types: union('Worked', 'xs:duration xs:decimal'),
    value: 'PT8H30M',
    invalid: 'all day',
  },
};

/** For `base64Binary`. The type's `maxLength` limits the file's size. */
export const Binary: Story = {
  name: 'File',
  args: { type: 'xs:base64Binary', value: 'SGVsbG8=', invalid: 'not Base64!' },
};

/** A loaded value that the list lacks is shown and kept. */
export const Enumeration: Story = {
  args: {
    type: 'Size',
    types: simpleType('Size', 'xs:token', { enumeration: ['Small', 'Medium', 'Large'] }),
    value: 'Medium',
    invalid: 'Huge',
  },
};

/** For options whose rule says `widget: 'radio'`. */
export const Radio: Story = { args: { ...Enumeration.args, widget: 'radio' } };

/** An `xs:list` of up to 30 enumerated values. */
export const EnumerationList: Story = {
  args: {
    type: 'Days',
    types: `${simpleType('Day', 'xs:token', { enumeration: ['Mon', 'Wed', 'Fri'] })}<xs:simpleType name="Days"><xs:list itemType="Day"/></xs:simpleType>\n`,
    value: 'Mon Fri',
    invalid: 'Mon Sun',
  },
};

/** A complex type that no entry of the registry fits. */
export const Group: Story = {
  args: {
    type: 'Room',
    types: groupType('Room', { name: 'xs:string', seats: 'xs:int' }),
    value: tags({ name: 'Library', seats: '12' }),
    invalid: tags({ name: 'Hall', seats: 'many' }),
  },
};
