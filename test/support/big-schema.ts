import { translator } from '../../src/i18n/messages.js';
import { planPage } from '../../src/presentation/plan-page.js';
import { walk } from '../../src/presentation/walk.js';
import { attr, complex, el, open, OPTIONAL } from './schemas.js';

const OCCURS = {
  '': '',
  '?': OPTIONAL,
  '*': 'minOccurs="0" maxOccurs="unbounded"',
  '+': 'maxOccurs="unbounded"',
};

/** Elements in short: `id note? line+:Line day:xs:date`. */
export const els = (text) =>
  text
    .split(' ')
    .map((each) => /^([^?*+:]+)([?*+]?)(?::(.+))?$/.exec(each))
    .map(([, name, occurs, type]) => el(name, type, OCCURS[occurs]))
    .join('');

const valueWith = (name, base, attribute) =>
  `<xs:complexType name="${name}"><xs:simpleContent><xs:extension base="${base}">${attribute}</xs:extension></xs:simpleContent></xs:complexType>`;

/** Optional fields that nobody wants, which make a group too big to be shown whole. */
export const spare = (count) => Array.from({ length: count }, (_, at) => `spare${at}?`).join(' ');

/** A schema too big to be shown whole, with `Sum` (`@ccy`), `Typed` (`@type`) and the given types. */
export function bigSchema(root, types = {}, more = '') {
  const globals =
    valueWith('Sum', 'xs:decimal', attr('ccy', 'xs:string', 'use="required"')) +
    valueWith('Typed', 'xs:string', attr('type')) +
    Object.entries({ ...types, Extensions: spare(151) })
      .map(([name, text]) => complex(text.startsWith('<') ? text : els(text), '', name))
      .join('') +
    more;
  return { particles: els(`${root} extensions?:Extensions`), globals };
}

/** XML from an object. An array repeats its element, and `@` starts an attribute. */
export const xmlOf = (content) =>
  Object.entries(content)
    .flatMap(([name, values]) => [values].flat().map((value) => elementOf(name, value)))
    .join('');

function elementOf(name, value) {
  if (typeof value !== 'object') return `<${name}>${value}</${name}>`;
  const { text, ...parts } = value;
  const entries = Object.entries(parts);
  const attributes = entries.flatMap(([key, each]) =>
    key[0] === '@' ? ` ${key.slice(1)}="${each}"` : [],
  );
  const children = Object.fromEntries(entries.filter(([key]) => key[0] !== '@'));
  return `<${name}${attributes.join('')}>${text ?? xmlOf(children)}</${name}>`;
}

export const eur = (text) => ({ '@ccy': 'EUR', text });

export async function planOf({ particles, globals }, content?, options = {}) {
  const payload = await open(particles, content && xmlOf({ r: content }), { globals });
  const plan = planPage(payload.root, { t: translator(), readOnly: false, ...options });
  const nodes = (kind) => [...walk(plan)].flatMap(({ node }) => (node.kind === kind ? node : []));
  return { payload, plan, nodes };
}
