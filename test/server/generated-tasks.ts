import fc from 'fast-check';
import { holdsProtected } from '../../src/presentation/shown-parts.js';
import { dice, instance, model, named, PRICE, spaced, toXsd } from '../support/generated.js';
import { sampleValue } from '../support/sample-value.js';
import { el, XSI, xsd } from '../support/schemas.js';
import { desk, ONLY_READ, WITHHELD } from './desk.js';

const SEED = Number(process.env.SEED ?? 1);
const KEYS = ['on', 'off', 'once'];

/** Each element and attribute of a model, with its path as a rule writes it. */
function placesIn(particle, way = '') {
  if (particle.parts) return particle.parts.flatMap((part) => placesIn(part, way));
  const path = way + particle.name;
  const own = { path, type: particle.type, isList: particle.occurs[1] > 1 };
  if (!particle.content) return [own];
  return [
    own,
    { path: `${path}/@a`, type: particle.attribute },
    ...placesIn(particle.content, `${path}/`),
  ];
}

function rulesFor(places, { pick, roll }) {
  const ints = places.filter(({ type }) => type === 'xs:int');
  const conditions = [
    true,
    ...KEYS,
    'not(on)',
    'on and off',
    "on or $roles = 'clerk'",
    'count > 3',
  ];
  const rules = [{ path: 'once', readOnly: '.' }];
  const computed = new Set();
  for (let left = roll(5); left > 0; left--) {
    const place = pick(places);
    const path = place.isList && roll(2) ? `${place.path}[*]` : place.path;
    const kind = roll(7);
    if (kind < 2) rules.push({ path, readOnly: pick(conditions) });
    else if (kind < 4) rules.push({ path, visible: pick([false, ...conditions.slice(1)]) });
    else if (kind === 4) rules.push({ path, required: pick(KEYS) });
    else if (kind === 5 && place.type === 'xs:string')
      rules.push({ path: `${place.path}[*]`, options: "if (on) then ('Sample', 'S') else 'en'" });
    else if (place.type === 'xs:int' && !place.isList) {
      rules.push({ path: `${place.path}[*]`, compute: 'count * 2' });
      computed.add(place);
    }
  }
  const summed = pick(ints.filter((place) => !computed.has(place)));
  if (summed && roll(2)) rules.push({ path: 'total', compute: `sum(${summed.path})` });
  return rules;
}

/** Tasks with a schema, a payload, rules and access rules that all follow from the seed. */
export function generatedTasks(count) {
  return fc.sample(model, { seed: SEED, numRuns: count }).map((sample, index) => {
    const random = dice(SEED * 100_000 + index);
    const { pick, roll } = random;
    const content = named(sample);
    const places = placesIn(content);
    const head =
      KEYS.map((key) => el(key, 'xs:boolean')).join('') +
      el('count', 'xs:int') +
      el('total', 'xs:int');
    const schema = xsd(
      `${PRICE}<xs:element name="r"><xs:complexType><xs:sequence>${head}${toXsd(content)}</xs:sequence></xs:complexType></xs:element>`,
      'targetNamespace="urn:t" xmlns:t="urn:t"',
    );
    const body = spaced(instance(content, random, 1), random);
    const payload = `<t:r xmlns:t="urn:t" ${body.includes('xsi:') ? XSI : ''}><on>true</on><off>false</off><once>false</once><count>2</count><total>0</total>${body}</t:r>`;
    const rules = rulesFor(places, random);
    const some = (most) => Array.from({ length: roll(most + 1) }, () => pick(places).path);
    const items = Object.fromEntries(some(2).map((path) => [path, pick([WITHHELD, ONLY_READ])]));
    const options = {
      xsd: schema,
      rules,
      readOnly: [...some(1), ...(roll(4) ? [] : ['count'])],
      items,
    };
    const about = `${toXsd(content).replaceAll('xs:', '')}\n${payload}\n${JSON.stringify({ ...options, xsd: undefined })}`;
    return { index, random, about, items, open: () => desk('', payload, options) };
  });
}

export const walk = (items) => items.flatMap((item) => [item, ...walk(item.children)]);

/** Does one thing that the form offers, and says what. */
export function editAsAllowed(payload, { pick, roll }) {
  const offered = walk(payload.items).filter((item) => item.visible && !item.readOnly);
  const item = pick(roll(4) ? offered : offered.filter(({ name }) => KEYS.includes(name)));
  if (!item) return 'nothing';
  const { path } = item;
  const isFree = !holdsProtected(item);
  if (item.kind === 'choice') {
    const branch = roll(item.particle.parts.length);
    if (isFree && !item.isConcealed(branch)) item.choose(branch);
    return `choose ${branch} in ${path}`;
  }
  if (item.kind === 'repeat') {
    const row = pick(item.children.filter(({ concealed }) => !concealed));
    if (item.pinned) return 'nothing';
    const at = item.parts.indexOf(row) + 1;
    if (!row || roll(3) === 0)
      return (item.parts.length < item.max && item.addRow(), `add to ${path}`);
    if (roll(2) && item.parts.length > item.min && !row.locked)
      return (item.removeRow(row), `remove row ${at} of ${path}`);
    const to = roll(item.parts.length);
    return (item.moveRow(row, to), `move row ${at} of ${path} to ${to + 1}`);
  }
  if (!item.required && isFree && roll(4) === 0) return (item.remove(), `remove ${path}`);
  if (item.declaration?.nillable && isFree && roll(4) === 0)
    return (item.setNil(!item.nil), `toggle nil of ${path}`);
  if (item.kind !== 'value') return 'nothing';
  const isPicked = item.options ?? item.type.builtIn === 'boolean';
  const sample = item.options
    ? pick(item.options)
    : item.type.builtIn === 'boolean'
      ? pick(['true', 'false'])
      : sampleValue(item);
  const text = isPicked || roll(5) ? sample : pick(['', 'x<']);
  item.setValue(text ?? '');
  return `set ${path} to "${text}"`;
}
