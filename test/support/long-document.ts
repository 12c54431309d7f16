import { complex, el, MANY, OPTIONAL } from './schemas.js';

const times = (count, write) => Array.from({ length: count }, (_, at) => write(at + 1)).join('');
const notes = times(12, (n) => el(`note${n}`));
const party = complex(el('name') + el('city') + el('country') + el('staff', 'xs:int') + notes);
const detail = complex(el('colour'));
const line = complex(
  el('article') +
    el('count', 'xs:int') +
    el('price', 'xs:decimal') +
    el('detail', detail, 'minOccurs="0" maxOccurs="9"'),
);

export const schema =
  el('seller', party) +
  el('buyer', party) +
  el('line', line, MANY) +
  el('remark', 'xs:string', OPTIONAL);

const partyXml = (name, city, country) =>
  `<name>${name}</name><city>${city}</city><country>${country}</country><staff>5</staff>` +
  times(12, (n) => `<note${n}>n</note${n}>`);
const details = '<detail><colour>teal</colour></detail><detail><colour>mauve</colour></detail>';
const lineXml = (n) =>
  `<line><article>A-${n}</article><count>${n}</count><price>${n}234.5</price>${n === 9 ? details : ''}</line>`;

export const xmlOf = (lines = 14) =>
  `<r><seller>${partyXml('Lampen', 'München', 'DE')}</seller>` +
  `<buyer>${partyXml('Sklep', 'Łódź', 'PL')}</buyer>${times(lines, lineXml)}</r>`;

/** With so many optional fields that they are offered in a menu. */
export const schemaWithMenus = schema + times(400, (n) => el(`extra${n}`, 'xs:string', OPTIONAL));
