import { screen } from '@testing-library/react';
import { renderTaskHtml } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { expect, test } from 'vitest';
import { readMarkdown } from '../../src/presentation/notes/read-markdown.js';
import { json, openForm, read, taskFor, typed } from '../services/forms/open-form.js';
import { dice } from '../support/generated.js';
import { renderTask } from '../support/render-task.js';

async function serviceWith(text, variables = {}, more = {}) {
  const components = [
    { type: 'text', text, ...more },
    { type: 'textfield', key: 'name' },
  ];
  const { form } = await openForm(read(JSON.stringify({ components })), variables);
  const { files, task } = taskFor(form);
  return createMemoryTaskService({ user: 'ann', read: async (name) => files[name], tasks: [task] });
}

async function mailOf(service) {
  const task = await service.getTask('1');
  const mail = document.createElement('div');
  mail.innerHTML = renderTaskHtml(task, await service.getSchema(task));
  return mail;
}

const note = () => document.querySelector('.htf-markdown');

test('a note is Markdown, and follows what is typed without reading that as Markdown', async () => {
  const { user } = await renderTask(
    await serviceWith('# Hi\n{{#if name != ""}}Dear **{{name}}**{{/if}}'),
  );
  await screen.findByRole('heading', { name: 'Hi' });
  expect(note()).not.toHaveTextContent('Dear');
  await user.type(screen.getByRole('textbox', { name: 'Name' }), '*Ann*');
  expect(note().querySelector('strong').innerHTML).toBe('*Ann*');
});

test('a note comes and goes with its condition', async () => {
  const service = await serviceWith('Hello', {}, { conditional: { hide: '=name = ""' } });
  const { user } = await renderTask(service);
  expect([note(), (await mailOf(service)).textContent.includes('Hello')]).toEqual([null, false]);
  await user.type(screen.getByRole('textbox', { name: 'Name' }), 'A');
  expect(note()).toHaveTextContent('Hello');
});

test('a loop can make a table, and a variable an address', async () => {
  const text = '| Item |\n|-|\n{{#loop rows}}\n| {{item}} |\n{{/loop}}\n\n[Open]({{url}}) R&amp;D';
  const variables = {
    rows: json([{ item: 'a|b' }, { item: "c'}}" }]),
    url: typed('String', 'https://example.com/a_b'),
  };
  const mail = await mailOf(await serviceWith(text, variables));
  expect([...mail.querySelectorAll('tbody td:only-child')].map((cell) => cell.textContent)).toEqual(
    ['a|b', "c'}}"],
  );
  expect([mail.querySelector('a').href, mail.textContent.includes('R&D')]).toEqual([
    'https://example.com/a_b',
    true,
  ]);
});

test('on the page and in a mail, nothing becomes markup, a picture or a script link', async () => {
  const text = `# End\n\n<script>alert(1)</script>\n\n<div onclick="x()">kept<img src=x onerror=y></div>

[a](javascript:alert(1)) [b](java&#115;cript:x) [c]({{link}}) <a href="javascript:x">d</a> [e](//example.com)
![f](data:text/html,x) {{markup}}`;
  const variables = { link: typed('String', ' javascript:x'), markup: typed('String', '<u>g</u>') };
  const service = await serviceWith(text, variables);
  await renderTask(service);
  await screen.findByRole('heading', { name: 'End' });
  for (const drawn of [note(), await mailOf(service)]) {
    expect(drawn.querySelector('script, img, a, u, [onclick]')).toBeNull();
    expect(drawn.textContent).toMatch(/kept.*a b c d e.*f <u>g<\/u>/s);
  }
});

test('damaged Markdown gives text and safe links, and never throws', () => {
  const { roll, pick } = dice(Number(process.env.SEED ?? 1));
  const pieces = [
    ...'#*_`[]()<>|-!&;\\\n ',
    '](javascript:x)',
    '](https://a)',
    '&#x110000;',
    '\uE0000\uE001',
    '1. ',
  ];
  const links = (all) =>
    all.flatMap((each) => (each.children ? [each.href ?? [], links(each.children)].flat() : []));
  const found = Array.from({ length: 1500 }, () => {
    const markdown = Array.from({ length: roll(30) }, () => pick(pieces)).join('');
    return links(readMarkdown({ markdown, values: ['javascript:x'] }));
  });
  expect(new Set(found.flat().map((href) => href.slice(0, 6)))).toEqual(new Set(['https:']));
});
