import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineRules } from 'human-task-form';
import { elementsOf, Example, groupType } from './example.js';

const meta: Meta<typeof Example> = { title: 'Rules', component: Example, tags: ['autodocs'] };
export default meta;
type Story = StoryObj<typeof Example>;

export const Visibility: Story = {
  args: {
    elements: elementsOf({ isGift: 'xs:boolean', 'greeting?': 'xs:string', wrapping: 'xs:string' }),
    rules: defineRules({
      rules: [
        { path: 'greeting', visible: 'isGift', required: true },
        { path: 'wrapping', options: "if (isGift) then ('Paper', 'Box') else 'None'" },
      ],
    }),
  },
};

export const ByRole: Story = {
  args: {
    user: { id: 'ann', roles: ['clerk'] },
    elements: elementsOf({ discount: 'xs:decimal' }),
    xml: '<example><discount>2.5</discount></example>',
    rules: defineRules({ rules: [{ path: 'discount', readOnly: "not($roles = 'manager')" }] }),
  },
};

export const Totals: Story = {
  args: {
    types: groupType('Line', { quantity: 'xs:int', price: 'xs:decimal', total: 'xs:decimal' }),
    elements: elementsOf({ 'line*': 'Line', total: 'xs:decimal' }),
    xml: '<example><line><quantity>3</quantity><price>0.10</price></line></example>',
    rules: defineRules({
      rules: [
        { path: 'line[*]/total', compute: '../quantity * ../price' },
        { path: 'total', compute: 'sum(line/total)' },
      ],
    }),
  },
};

export const Layout: Story = {
  args: {
    elements: elementsOf({
      title: 'xs:string',
      from: 'xs:date',
      to: 'xs:date',
      venue: 'xs:string',
      seats: 'xs:int',
      costCentre: 'xs:string',
    }),
    rules: defineRules({
      layout: {
        '.': [
          'title',
          {
            tabs: [
              { title: 'When', columns: 2, items: ['from', 'to'] },
              { title: 'Where', items: ['venue', 'seats'] },
            ],
          },
          { title: 'Accounting', collapsed: true, items: ['costCentre'] },
        ],
      },
    }),
  },
};

export const AppInfo: Story = {
  args: {
    elements: `<xs:element name="rsn" type="xs:string"><xs:annotation><xs:appinfo>
      <form xmlns="urn:human-task-form" label="Reason" help="The customer sees this." widget="text"/>
    </xs:appinfo></xs:annotation></xs:element>`,
  },
};
