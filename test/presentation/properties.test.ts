import fc from 'fast-check';
import { openPayload } from 'human-task-form/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { translator } from '../../src/i18n/messages.js';
import { planPage } from '../../src/presentation/plan-page.js';
import { keyOf } from '../../src/presentation/plan.js';
import { childrenOf, walk } from '../../src/presentation/walk.js';
import {
  dice,
  editAtRandom,
  instance,
  model,
  named,
  PRICE,
  spaced,
  toXsd,
} from '../support/generated.js';
import { sampleValue } from '../support/sample-value.js';
import { load, xsd, XSI } from '../support/schemas.js';

const seed = Number(process.env.SEED ?? 1);
const t = translator();
const models = fc.sample(model, { seed, numRuns: 40 }).map((each) => named(each));
// With this many more attributes a form is big, and every pass applies to it.
const BULK = Array.from({ length: 151 }, (_, at) => `<xs:attribute name="bulk${at}"/>`).join('');
const declarations = models.map(
  (each, index) =>
    `<xs:element name="small${index}"><xs:complexType>${toXsd(each)}</xs:complexType></xs:element>` +
    `<xs:element name="big${index}"><xs:complexType>${toXsd(each)}${BULK}</xs:complexType></xs:element>`,
);

let schema;
beforeAll(async () => {
  schema = await load(
    xsd(PRICE + declarations.join('\n'), 'targetNamespace="urn:t" xmlns:t="urn:t"'),
  );
});

function* payloads(size, random) {
  for (const [index, each] of models.entries()) {
    const name = `${size}${index}`;
    yield openPayload(schema, undefined, { root: { element: `{urn:t}${name}` } });
    for (const faultEvery of [1, 12]) {
      const content = spaced(instance(each, random, faultEvery), random);
      yield openPayload(schema, `<t:${name} xmlns:t="urn:t" ${XSI}>${content}</t:${name}>`);
    }
  }
}

const visibleIn = (item) => (item.visible ? [item, ...item.children.flatMap(visibleIn)] : []);

const hasText = (item) => item.filled && (!!item.text?.trim() || item.parts.some(hasText));

/** Lays out some groups by paths of any depth, in sections and tabs. */
function layoutsFor(root, { pick, roll }) {
  const layouts = new Map();
  const shapeOf = ({ path }) => path.replace(/\[\d+\]/g, '');
  for (const group of visibleIn(root).filter(({ kind }) => kind === 'group')) {
    const inside = visibleIn(group).filter(
      (item) => item !== group && item.name && !item.path.includes('#'),
    );
    if (inside.length === 0 || roll(2)) continue;
    const path = () => pick(inside).path.slice(group.parent ? group.path.length + 1 : 0);
    const tabs = [{ title: 'Tab', items: [path()] }];
    layouts.set(shapeOf(group), [path(), { title: 'Panel', items: [path(), { tabs }] }, path()]);
  }
  return (item) => layouts.get(shapeOf(item));
}

function expectEachOnce(plan, root, readOnly) {
  const planned = [...walk(plan)].flatMap(({ item }) => item ?? []);
  const counts = new Map();
  for (const item of planned) counts.set(item, (counts.get(item) ?? 0) + 1);
  const times = (item) => counts.get(item) ?? 0;
  const wrong = [
    ...planned.filter((item) => times(item) > 1),
    // A page to read leaves out what is not there, and what came empty.
    ...visibleIn(root).filter((item) => times(item) === 0 && (hasText(item) || !readOnly)),
  ];
  expect(wrong.map((item) => `${item.path} is there ${times(item)} times`)).toEqual([]);
  return planned.length;
}

/** Each node with the nodes around it, which is what React needs to keep an input. */
function placesIn(node, around = '') {
  const place = `${around}/${node.kind} ${keyOf(node)}`;
  return [place, ...childrenOf(node).flatMap((child) => placesIn(child, place))];
}

describe.each(['small', 'big'])('in a %s form', (size) => {
  test.each([
    ['to edit', { readOnly: false }],
    ['to read', { readOnly: true }],
    ['as a tree', { readOnly: false, presentation: 'tree' }],
    ['under any layout', { readOnly: false, isLaidOut: true }],
  ])(
    'every visible item is in the plan %s exactly once, whatever is edited',
    (_, { isLaidOut, ...options }) => {
      const random = dice(seed);
      let count = 0;
      for (const payload of payloads(size, random)) {
        const { root } = payload;
        const layoutOf = isLaidOut ? layoutsFor(root, random) : undefined;
        const xml = payload.toXml();
        const plan = planPage(root, { t, layoutOf, ...options });
        count += expectEachOnce(plan, root, options.readOnly);
        expect(payload.toXml()).toBe(xml);
        for (let round = 0; round < 4; round++) {
          editAtRandom(payload, random);
          expectEachOnce(plan, root, options.readOnly);
        }
      }
      expect(count).toBeGreaterThan(1000);
    },
  );

  test('no input moves while someone types, in it or in another', () => {
    const random = dice(seed);
    let count = 0;
    for (const payload of payloads(size, random)) {
      const plan = planPage(payload.root, { t, readOnly: false });
      for (let round = 0; round < 4; round++) {
        const fields = [...walk(plan)].filter(
          ({ node, item }) => node.kind === 'field' && !item.readOnly,
        );
        const { item } = random.pick(fields) ?? {};
        if (!item) break;
        const inputs = () => placesIn(plan.root).filter((place) => /\/field \w+$/.test(place));
        const before = inputs();
        const known = new Set(before);
        for (const text of ['x'.repeat(120), '', sampleValue(item)]) {
          item.setValue(text);
          const after = inputs();
          expect(
            after.filter((place) => known.has(place)),
            item.path,
          ).toEqual(before);
        }
        count++;
      }
    }
    expect(count).toBeGreaterThan(250);
  });
});
