import { pdfOf, type PdfText } from './pdf.js';

// The documents of the demo's day. Sums are in cents, so that they are exact.

const SUPPLIERS = [
  ['Outdoor Supplies', 'TN', 'Dome tent, two berths', 'Trekking poles, pair', 'Head torch'],
  ['Paper Mill', 'PM', 'Till rolls, box of 50', 'Carrier bags, 500', 'Price labels, roll'],
  ['Tool Works', 'TW', 'Folding saw', 'Multi-tool', 'Hatchet with sheath'],
  ['Textiles', 'TX', 'Fleece jacket', 'Merino socks, three pairs', 'Rain poncho'],
  ['Lighting', 'LG', 'Camping lantern', 'Solar string lights', 'Bicycle lamp set'],
  ['Packaging', 'PK', 'Cartons, bundle of 25', 'Paper tape, 36 rolls', 'Pallet wrap'],
  ['Cycles', 'CY', 'Pannier bag', 'Floor pump', 'Touring helmet'],
] as const;
const STORES = [
  ['Lagerstraße 12', '04103', 'Leipzig'],
  ['Am Hafen 3', '28195', 'Bremen'],
  ['Marktplatz 9', '79098', 'Freiburg'],
] as const;
const TRIPS = [
  ['Dana Muster', 'Trade fair', 'Munich'],
  ['Emil Beispiel', 'Store opening', 'Bremen'],
  ['Farah Exemple', 'Supplier audit', 'Brno'],
  ['Goran Primer', 'Stocktaking', 'Freiburg'],
  ['Hana Vzor', 'Safety course', 'Kassel'],
] as const;

type Expense = readonly [kind: string, description: string, cents: number];

const money = (cents: number): string => (cents / 100).toFixed(2);
const sum = (cents: readonly number[]): number => cents.reduce((a, b) => a + b, 0);
const day = (days: number): string =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
const nth = <T>(all: readonly [T, ...T[]], n: number): T => all[n % all.length] ?? all[0];
const tags = (values: Record<string, string | number>, prefix = ''): string =>
  Object.entries(values)
    .map(([name, value]) => `<${prefix}${name}>${value}</${prefix}${name}>`)
    .join('');

export const orderNumberOf = (n: number): string => String(4200 + n * 3).padStart(7, '0');

export function orderOf(n: number): string {
  const [trade, code, ...articles] = nth<readonly [string, string, ...string[]]>(SUPPLIERS, n);
  const [street, postalCode, city] = nth<readonly [string, string, string]>(STORES, n);
  const lines = articles.slice(0, 1 + (n % 3)).map((description, at) => {
    const quantity = 6 * (2 + ((n * 7 + at * 5) % 17));
    return { description, quantity, cents: 890 + ((n * 613 + at * 1271) % 50) * 95 };
  });
  return [
    '<purchaseOrder xmlns="urn:example:retail" xmlns:s="urn:example:shared">',
    tags({
      orderNumber: orderNumberOf(n),
      supplierNumber: `S-${101 + (n % SUPPLIERS.length)}`,
      supplier: `Example ${trade}`,
      deliverBy: day(10 + ((n * 5) % 30)),
      shipping: n % 4 === 0 ? 'Parcel' : 'Road freight',
      allowPartialDelivery: String(n % 3 > 0),
    }),
    ...lines.map(({ description, quantity, cents }, at) => {
      const prices = { unitPrice: money(cents), lineTotal: money(quantity * cents) };
      return `<line article="${code}-${1010 + at * 130}">${tags({ description, quantity, ...prices })}</line>`;
    }),
    tags({
      orderTotal: money(sum(lines.map(({ quantity, cents }) => quantity * cents))),
      deliveryAddress: tags({ street, postalCode, city, country: 'DE' }, 's:'),
    }),
    '</purchaseOrder>',
  ].join('\n');
}

function claim(employeeName: string, purpose: string, ago: number, expenses: Expense[]): string {
  return [
    '<expenseClaim xmlns="urn:example:expenses">',
    tags({ employeeName, purpose, returnDate: day(-ago) }),
    ...expenses.map(([kind, description, cents]) =>
      tags({ expense: tags({ kind, description, amount: money(cents) }) }),
    ),
    tags({ totalAmount: money(sum(expenses.map(([, , cents]) => cents))) }),
    '</expenseClaim>',
  ].join('\n');
}

export function claimOf(n: number): string {
  const [name, occasion, city] = nth<readonly [string, string, string]>(TRIPS, n);
  return claim(name, `${occasion} in ${city}`, 3 + n, [
    ['Travel', `Train to ${city} and back`, 6_480 + n * 1_130],
    ['Meals', 'Daily allowance', 2_800 * (1 + (n % 3))],
  ]);
}

const STAY: readonly (readonly [text: string, cents: number])[] = [
  ['Single room, 3 nights at 129.00', 38_700],
  ['Breakfast, 3 at 16.50', 4_950],
  ['Car park, 3 days at 12.00', 3_600],
];
const STAY_TOTAL = sum(STAY.map(([, cents]) => cents));
const TRAIN: Expense = ['Travel', 'Train to Hamburg and back', 14_380];
const hamburg = (...expenses: Expense[]): string =>
  claim('Ines Ejemplo', "Buyers' conference in Hamburg", 4, [TRAIN, ...expenses]);

/** A claim whose hotel bill was mistyped, the same claim put right, and that bill. */
export const hotelClaim = {
  asMade: hamburg(['Hotel', 'Example Hotel, three nights', 42_750]),
  corrected: hamburg(
    ['Hotel', 'Example Hotel, three nights', STAY_TOTAL],
    ['Fees', 'Conference ticket', 19_000],
  ),
  bill: (): Blob =>
    pdfOf([
      { at: [60, 90], text: 'Example Hotel', size: 24, isBold: true },
      { at: [60, 110], text: 'Beispielkai 1, 20457 Hamburg' },
      { at: [60, 180], text: 'Invoice H-20931', size: 16, isBold: true },
      { at: [60, 204], text: 'Guest: Ines Ejemplo' },
      { at: [60, 222], text: `Stay: ${day(-7)} to ${day(-4)}` },
      ...[...STAY, ['Total in EUR, paid by card', STAY_TOTAL] as const].flatMap(
        ([text, cents], row): PdfText[] => {
          const look = { size: 13, isBold: row === STAY.length };
          const y = 290 + row * 28;
          // Every digit of Helvetica is 0.556 em wide.
          const x = 530 - money(cents).length * 0.556 * look.size;
          return [
            { at: [60, y], text, ...look },
            { at: [Math.round(x), y], text: money(cents), ...look },
          ];
        },
      ),
    ]),
};
