import { exampleOf } from '../../src/i18n/value-messages.js';
import { roleOf } from '../../src/rules/conventions/roles.js';
import { enumerationOf } from '../../src/xsd/derivation.js';

const BY_ROLE = {
  iban: 'DE89370400440532013000',
  email: 'ann@example.com',
  phone: '123456',
  url: 'https://example.com',
};
const COMMON = [
  'Sample',
  'S',
  'en',
  '7',
  '1',
  '0',
  '-1',
  '12.5',
  '2030-01-15',
  '2030-01-15T12:30:00',
  '2030-01-15T12:30:00Z',
  '12:30:00',
  'true',
  'P1Y',
  '2030',
  '2030-01',
  '--01-15',
  '---15',
  '--01',
  'c2FtcGxl',
  'AB',
];

function candidates(type) {
  const { facets } = type;
  return [
    ...(enumerationOf(type) ?? []).map(({ text }) => text),
    ...COMMON,
    exampleOf(type),
    facets.lower?.text,
    facets.upper?.text,
    'S'.repeat(facets.length ?? facets.minLength ?? 1),
    ...(type.members ?? (type.itemType ? [type.itemType] : [])).flatMap(candidates),
  ];
}

/** A valid value for an item, other than the one it has. */
export function sampleValue(item): string | undefined {
  return [BY_ROLE[roleOf(item)], ...candidates(item.valueType)].find(
    (text) => text && text !== item.value && item.accepts(text),
  );
}
