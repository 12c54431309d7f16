import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineRules } from 'human-task-form';
import * as z from 'zod/mini';
import { elementsOf, Example, groupType } from './example.js';

const meta: Meta<typeof Example> = { title: 'Validation', component: Example, tags: ['autodocs'] };
export default meta;
type Story = StoryObj<typeof Example>;

export const Field: Story = {
  args: {
    elements: elementsOf({ amount: 'xs:decimal', paidOn: 'xs:date', reference: 'xs:string' }),
    xml: '<example><amount>0</amount><paidOn>2999-01-01</paidOn><reference>17</reference></example>',
    rules: defineRules({
      rules: [
        { path: 'amount', is: 'positive' },
        { path: 'paidOn', is: 'notInFuture' },
        {
          path: 'reference',
          check: z.string().check(z.startsWith('RF', 'A reference starts with RF')),
        },
      ],
    }),
  },
};

/** One rule covers both periods. */
export const Type: Story = {
  args: {
    types: groupType('Period', { from: 'xs:date', to: 'xs:date' }),
    elements: elementsOf({ trip: 'Period', 'extension?': 'Period' }),
    xml: '<example><trip><from>2030-05-08</from><to>2030-05-01</to></trip></example>',
    rules: defineRules({
      rules: [{ type: 'Period', check: 'not(./to < ./from)', message: 'It ends before it starts' }],
    }),
  },
};

/** Submitting asks a slow service, which refuses the name "taken", and warns of over 100 seats. */
export const Submission: Story = {
  args: {
    elements: elementsOf({ name: 'xs:string', seats: 'xs:int' }),
    xml: '<example><name>taken</name><seats>250</seats></example>',
    rules: defineRules({
      rules: [
        {
          check: 'seats <= 100',
          severity: 'warning',
          message: 'Over 100 seats need the large hall',
        },
        {
          async check({ value }) {
            await new Promise((resolve) => setTimeout(resolve, 600));
            return value('name') !== 'taken' || { path: 'name', message: 'This name is in use' };
          },
        },
      ],
    }),
  },
};
