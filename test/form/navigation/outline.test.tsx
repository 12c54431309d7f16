import { screen, within } from '@testing-library/react';
import { defineRules } from 'human-task-form';
import { expect, test } from 'vitest';
import { at, button, control, renderForm } from '../../support/render-form.js';
import { complex, el } from '../../support/schemas.js';
import { schema, xmlOf } from '../../support/long-document.js';
import { renderLongForm } from './long-form.js';

const outline = () => within(document.querySelector('nav'));
const links = () => outline().getAllByRole('link');
const entries = () => links().map((link) => link.textContent.trim());
const focusedPath = () => document.activeElement.closest('[data-path]').dataset.path;
const faulty = xmlOf()
  .replace('<staff>5', '<staff>few')
  .replace('<count>3', '<count>x')
  .replace('<count>12', '<count>y');

test('the outline names the sections, and a link goes to one', async () => {
  const { user } = await renderLongForm();
  expect(entries()).toEqual(['Seller', 'Buyer', 'Line']);
  await user.click(links()[1]);
  expect(at('buyer')).toContainElement(document.activeElement);
  expect(links()[1]).toHaveAttribute('aria-current', 'location');
});

test('its links are one stop for the Tab key, and the arrows move between them', async () => {
  const { user } = await renderLongForm();
  expect(links().filter((stop) => stop.tabIndex === 0)).toEqual([links()[0]]);
  links()[0].focus();
  await user.keyboard('{ArrowRight}{ArrowRight}{ArrowLeft}');
  expect(links()[1]).toHaveFocus();
});

test('it counts the errors of each section, until they are mended', async () => {
  const form = await renderLongForm({}, faulty);
  expect(await outline().findByRole('link', { name: 'Line 2 errors' })).toBeVisible();
  expect(entries()).toEqual(['Seller 1', 'Buyer', 'Line 2']);
  await form.retype('seller/staff', '3');
  expect(entries()).toEqual(['Seller', 'Buyer', 'Line 2']);
});

test('fields before the first section have an entry too', async () => {
  const xml = xmlOf().replace('<r>', '<r><year>x</year>');
  await renderForm(el('year', 'xs:int') + schema, xml);
  await screen.findByText('1 error');
  expect(entries()).toEqual(['R 1', 'Seller', 'Buyer', 'Line']);
});

test('of many sections, the bar has the largest and those in error, and its button has all', async () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const small = names
    .map((name) => el(name, complex(el('x') + el('y') + el('z', 'xs:int'))))
    .join('');
  const filled = names.map(
    (name) => `<${name}><x>x</x><y>y</y><z>${name === 'd' ? '?' : 1}</z></${name}>`,
  );
  const { user } = await renderForm(
    schema + small,
    xmlOf().replace('</r>', `${filled.join('')}</r>`),
  );
  await screen.findByText('1 error');
  expect(entries()).toEqual(['R', 'Seller', 'Buyer', 'Line', 'D 1']);
  await user.click(button('All sections'));
  expect(entries()).toHaveLength(9);
});

test('it follows a rule that hides a section', async () => {
  const rules = defineRules({ rules: [{ path: 'buyer', hidden: "../seller/name = 'x'" }] });
  const form = await renderLongForm({ rules });
  await form.retype('seller/name', 'x');
  expect(entries()).toEqual(['Seller', 'Line']);
});

test('next and previous error go round in the order of the page', async () => {
  const { user } = await renderLongForm({}, faulty);
  await screen.findByText('3 errors');
  const visited = [];
  for (const name of ['Next', 'Next', 'Next', 'Next', 'Previous', 'Previous']) {
    await user.click(button(`${name} error`));
    visited.push(focusedPath());
  }
  const [a, b, c] = ['seller/staff', 'line[3]/count', 'line[12]/count'];
  expect(visited).toEqual([a, b, c, a, c, b]);
});

test('F8 goes on from the field that has the focus, also once that is mended', async () => {
  const form = await renderLongForm({}, faulty);
  await screen.findByText('3 errors');
  await form.retype('line[3]/count', '3');
  await form.user.keyboard('{F8}');
  expect(control('line[12]/count')).toHaveFocus();
  await form.user.click(control('buyer/city'));
  await form.user.keyboard('{Shift>}{F8}{/Shift}');
  expect(control('seller/staff')).toHaveFocus();
});

test('the order of errors is a layout’s, not the document’s', async () => {
  const rules = defineRules({ layout: { '.': ['line', 'buyer', 'seller'] } });
  const { user } = await renderLongForm({ rules }, faulty);
  await user.click(await screen.findByRole('button', { name: 'Next error' }));
  expect(focusedPath()).toBe('line[3]/count');
});
