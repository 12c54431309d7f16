export const schemaWith = (particles, globals = '') =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema">${globals}
    <element name="r"><complexType><sequence>${particles}</sequence></complexType></element>
  </schema>`;

const of = (type) => `<simpleType><restriction base="${type}"/></simpleType>`;
const among = (values) =>
  `<simpleType><restriction base="token">${values.map((each) => `<enumeration value="${each}"/>`).join('')}</restriction></simpleType>`;

/** An element's name and type, what it is filled with, and what is stored where that differs. */
export const EVERY_KIND = [
  ['text', of('string'), '0006'],
  ['lines', of('string').replace('"/>', '"><maxLength value="999"/></restriction>'), 'a\nb'],
  ['decimal', of('decimal'), '1234.500'],
  ['long', of('long'), '9007199254740993'],
  ['yes', of('boolean'), true, 'true'],
  ['no', of('boolean'), 'false'],
  ['date', of('date'), '2030-07-24'],
  ['time', of('time'), '09:30:15'],
  ['moment', of('dateTime'), '2030-07-24T09:30:00'],
  ['zoned', of('dateTime'), '2030-07-24T09:30:00+02:00'],
  ['duration', of('duration'), 'P1Y2DT3.5S'],
  ['option', among(['a', 'b']), 'b'],
  ['longList', among(Array.from({ length: 300 }, (_, at) => `v${at}`)), 'v299'],
  ['options', `<simpleType><list>${among(['a', 'b'])}</list></simpleType>`, 'a b'],
  ['file', of('base64Binary'), 'aGk='],
  ['email', of('string'), 'ann@example.com'],
  ['iban', of('string'), 'DE89370400440532013000'],
  ['country', of('string'), 'NO'],
  ['marker', '<complexType/>', true, ''],
];

export const everyKind = {
  xsd: schemaWith(
    EVERY_KIND.map(
      ([name, type]) => `<element name="${name}" minOccurs="0">${type}</element>`,
    ).join(''),
  ),
  xml: '<r/>',
};
