import { screen } from '@testing-library/react';
import { createRegistry } from 'human-task-form';
import { expect, test, vi } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { complex, el, extension, MANY, open, restriction } from '../support/schemas.js';

const globals =
  complex(el('city'), '', 'Place') +
  extension('Site', 'Place', '') +
  extension('Depot', 'Site', '') +
  restriction('xs:int', { maxInclusive: 5 }, 'Rating');
const entry = (name, selector) => ({ name, widget: () => null, ...selector });
const firstItem = async (particles, xml?) => (await open(particles, xml, { globals })).items[0];

test('a path beats a named type, which beats a test, which beats a built-in type', async () => {
  const item = await firstItem(el('v', 'Rating'));
  const entries = [
    entry('by path', { path: 'v' }),
    entry('by type', { type: 'rating' }),
    entry('by test', { when: ({ type }) => type.facets.maxInclusive === '5' }),
    entry('by built-in', { builtIn: 'int' }),
  ];
  expect(createRegistry(entries).explain(item)).toMatchObject({
    name: 'by path',
    reason: 'v gets by path because its path is v.',
    passedOver: ['by type', 'by test', 'by built-in', 'integer', 'decimal'],
  });
});

test('the nearest base type wins, and then the later entry', async () => {
  const item = await firstItem(el('v', 'Depot'));
  const registry = createRegistry([
    entry('site', { type: '{}Site' }),
    entry('place', { type: 'Place' }),
  ]);
  expect(registry.explain(item).reason).toBe('v gets site because its type derives from {}Site.');
  expect(registry.with([entry('later', { type: 'Site' })]).explain(item).name).toBe('later');
  expect(registry.explain(item).name).toBe('site');
  expect(createRegistry().explain(item)).toMatchObject({ name: 'group', by: 'fallback' });
});

test('a path with an index beats one for every row', async () => {
  const list = await firstItem(el('l', 'Place', MANY), '<r><l/><l/></r>');
  const registry = createRegistry([
    entry('second', { path: 'l[2]/city' }),
    entry('all', { path: 'l[*]/city' }),
  ]);
  expect(list.children.map((row) => registry.explain(row.children[0]).name)).toEqual([
    'all',
    'second',
  ]);
});

test('an entry that selects nothing is refused', () => {
  expect(() => createRegistry([entry(undefined, {})])).toThrow(/needs a name, or one of/);
});

test("a host's widget for a group arranges its parts", async () => {
  const Place = ({ item, renderItem }) => <address>{item.children.map(renderItem)}</address>;
  const form = await renderForm(el('v', 'Site'), undefined, {
    globals,
    registry: createRegistry([{ type: 'Place', widget: Place }]),
  });
  await form.retype('v/city', 'York');
  expect(document.querySelector('address')).toContainElement(control('v/city'));
  expect(await form.submit()).toBe('<r><v><city>York</city></v></r>');
});

test('a widget that throws gives way to a plain control, and the rest of the form stands', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const Broken = () => {
    throw new Error('broken');
  };
  const form = await renderForm(el('a') + el('b'), '<r><a>1</a><b>2</b></r>', {
    registry: createRegistry([{ path: 'a', widget: Broken }]),
  });
  expect(at('a')).toContainElement(screen.getByText(/plain one is shown/));
  await form.retype('a', '3');
  expect(await form.submit()).toBe('<r><a>3</a><b>2</b></r>');
});
