const { fireEvent, render, screen, waitFor } = require('@testing-library/react');
const { HumanTaskForm } = require('human-task-form');
const { de } = require('human-task-form/locales/de');
const { createTestTask, fillField, findField } = require('human-task-form/testing');
require('human-task-form/styles.css');
const { readdirSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { createElement } = require('react');

// As bytes, although this environment has no TextDecoder.
const [xsd, xml] = ['../order.xsd', '../order.xml'].map((file) => readFileSync(file));
const patiently = { timeout: 30_000 };
jest.setTimeout(60_000);

const complaints = jest.spyOn(console, 'error');
afterEach(() => expect(complaints.mock.calls).toEqual([]));

test('a task is filled in and completed', async () => {
  const onComplete = jest.fn();
  const task = createTestTask({ xsd, xml });
  render(createElement(HumanTaskForm, { ...task, onComplete, locale: 'de', messages: de }));
  await fillField('line[2]/quantity', '5');
  fireEvent.click(document.querySelector('[data-outcome="APPROVE"]'));
  await waitFor(() => expect(onComplete).toHaveBeenCalled(), patiently);
  expect(onComplete.mock.calls[0][0].payload).toBe(String(xml).replace('>2<', '>5<'));
});

test('a file is attached', async () => {
  const task = createTestTask({ xsd, xml });
  render(createElement(HumanTaskForm, task));
  await findField('reference');
  const files = [new File(['Quote'], 'quote.txt')];
  fireEvent.change(document.querySelector('[type=file]'), { target: { files } });
  await waitFor(async () => {
    expect(await task.service.getAttachments('1')).toMatchObject([{ name: 'quote.txt', size: 5 }]);
  }, patiently);
  await screen.findAllByText('quote.txt', {}, patiently);
});

test('the names that load on demand do so', async () => {
  const iso = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:iso:std:iso:20022:x"
    elementFormDefault="qualified">
    <element name="Document"><complexType><sequence>
      <element name="ReqdExctnDt" type="date"/>
    </sequence></complexType></element></schema>`;
  render(createElement(HumanTaskForm, createTestTask({ xsd: iso })));
  expect((await findField('ReqdExctnDt')).textContent).toContain('Requested execution date');
});

test('every module loads, whichever entry or later import asks for it', () => {
  const folder = dirname(require.resolve('human-task-form'));
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  expect(files).toEqual(expect.arrayContaining(['operaton.js', 'mui.js', 'element.js']));
  for (const file of files) require(join(folder, file));
});
