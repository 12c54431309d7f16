import {
  accountLookup,
  createRegistry,
  defineRules,
  dropDowns,
  searchField,
} from 'human-task-form';

/** Stands in for the host's own back end. */
function later<T>(answer: T): Promise<T> {
  return new Promise((resolve) => setTimeout(resolve, 250, answer));
}

const PAGE_SIZE = 5;
const SUPPLIERS = [
  'Outdoor Supplies',
  'Paper Mill',
  'Tool Works',
  'Textiles',
  'Lighting',
  'Packaging',
  'Cycles',
].map((trade, index) => ({
  number: `S-${101 + index}`,
  name: `Example ${trade}`,
}));
const CAUSES: Record<string, string[]> = {
  Modem: ['No coverage', 'Loose antenna', 'Failed SIM'],
  Housing: ['Cracked', 'Seal broken'],
  Battery: ['Flat', 'Leaking'],
};

const supplierSearch = searchField({
  columns: { number: 'Number', name: 'Name' },
  fill: { '.': 'number', '../supplier': 'name' },
  search({ query, page }) {
    const found = SUPPLIERS.filter(({ number, name }) =>
      `${number} ${name}`.toLowerCase().includes(query.toLowerCase()),
    );
    return later({
      rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      hasMore: found.length > page * PAGE_SIZE,
    });
  },
});

export const registry = createRegistry([
  { path: 'supplierNumber', widget: supplierSearch },
  dropDowns({
    ddlComponent: () => later(Object.keys(CAUSES)),
    ddlCause: {
      dependsOn: ['../ddlComponent'],
      load: ({ values: [component = ''] }) => later(CAUSES[component] ?? []),
    },
  }),
  accountLookup((account) =>
    later(account.startsWith('FR') ? 'Example Bank, Strasbourg' : undefined),
  ),
]);

export const rules = [
  defineRules({
    process: 'Purchasing',
    rules: [
      { path: 'line[*]/lineTotal', compute: '../quantity * ../unitPrice' },
      { path: 'orderTotal', compute: 'sum(line/lineTotal)' },
      {
        path: 'orderTotal',
        check: '. <= 20000',
        severity: 'warning',
        message: 'This is over the monthly budget',
      },
      { outcome: 'REJECT', path: 'note', required: true, skipChecks: true },
    ],
  }),
  defineRules({
    process: 'Purchasing',
    task: 'RaiseOrder',
    rules: [{ path: 'deliverBy', is: 'notInPast' }],
  }),
  defineRules({
    process: 'Payables',
    task: 'CheckInvoice',
    rules: [
      { path: 'lines/line[*]/netAmount', compute: '../quantity * ../pricing/unitPrice' },
      {
        path: 'totals/sumOfLines',
        check: '. = sum(../../lines/line/netAmount)',
        message: 'The lines do not add up to this',
      },
    ],
  }),
  defineRules({
    process: 'MeterFaults',
    rules: [
      { outcome: 'NEEDS_SECOND_VISIT', path: 'visit/findings', required: true, skipChecks: true },
    ],
  }),
];
