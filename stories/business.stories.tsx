import type { Meta, StoryObj } from '@storybook/react-vite';
import { elementsOf, Example, groupType, textType } from './example.js';
import { registry } from './tasks/demo-host.js';

const meta: Meta<typeof Example> = {
  title: 'Widgets/Business types',
  component: Example,
  tags: ['autodocs'],
};
export default meta;
type Story = StoryObj<typeof Example>;

export const Address: Story = {
  args: {
    types: groupType('Address', {
      'address?': 'xs:string',
      'city?': 'xs:string',
      'state?': 'xs:string',
      'postalCode?': 'xs:string',
      'country?': 'xs:string',
      'doorCode?': 'xs:string',
    }),
    elements: elementsOf({ home: 'Address' }),
  },
};

/** With a lookup that knows only French accounts. */
export const Account: Story = {
  args: {
    registry,
    types: groupType('Account', { number: 'xs:string', 'holder?': 'xs:string' }),
    elements: elementsOf({ payee: 'Account' }),
    xml: '<example><payee><number>FR1420041010050500013M02606</number></payee></example>',
  },
};

export const Money: Story = {
  args: {
    types: groupType('Money', { amount: 'xs:decimal', currency: 'xs:string' }),
    elements: elementsOf({ price: 'Money' }),
  },
};

export const Contact: Story = {
  args: {
    types: ['Email', 'Phone', 'URL'].map((name) => textType(name)).join(''),
    elements: elementsOf({ email: 'Email', phone: 'Phone', website: 'URL' }),
  },
};

/** The second list is loaded for the value of the first. */
export const DropDowns: Story = {
  args: { registry, elements: elementsOf({ ddlComponent: 'xs:string', ddlCause: 'xs:string' }) },
};

export const SearchField: Story = {
  args: { registry, elements: elementsOf({ supplierNumber: 'xs:string', supplier: 'xs:string' }) },
};
