import type { Meta, StoryObj } from '@storybook/react-vite';
import { elementsOf, Example, groupType } from './example.js';
import { labels, languages } from './tasks/demo-languages.js';

const meta: Meta<typeof Example> = { title: 'Languages', component: Example, tags: ['autodocs'] };
export default meta;
type Story = StoryObj<typeof Example>;

const order = {
  types: groupType('Line', {
    description: 'xs:string',
    quantity: 'xs:int',
    unitPrice: 'xs:decimal',
  }),
  elements: elementsOf({ deliverBy: 'xs:date', orderTotal: 'xs:decimal', 'line*': 'Line' }),
  readOnly: ['deliverBy', 'orderTotal'],
  xml: `<example><deliverBy>2030-07-24</deliverBy><orderTotal>1234.50</orderTotal>
    <line><description>A-1</description><quantity>1.5</quantity><unitPrice>1234.50</unitPrice></line></example>`,
};

export const AnyLanguage: Story = {
  args: { ...order, labels, locale: 'de' },
  argTypes: { locale: { control: 'select', options: Object.keys(languages) } },
  render: (args) => <Example {...args} messages={languages[args.locale ?? 'en']} />,
};

/** The labels are model-translated. */
export const RightToLeft: Story = {
  args: {
    ...order,
    locale: 'ar',
    labels: {
      deliverBy: 'موعد التسليم',
      orderTotal: 'الإجمالي',
      line: 'البند',
      description: 'الوصف',
      quantity: 'الكمية',
      unitPrice: 'السعر',
    },
  },
};
