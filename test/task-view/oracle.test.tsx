import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { overHttp } from '../services/oracle/definitions/deployed.js';
import { payloadXsd, setUp, taskFile } from '../services/oracle/setup.js';
import { TASK } from '../services/oracle/stand-in/xml.js';
import { button } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';
import { el, reader } from '../support/schemas.js';

const readWith = (rules = '') =>
  reader({
    'Shop/Refund.task': taskFile('P.xsd', '<messageAttribute name="salary"/>', rules),
    'Shop/P.xsd': payloadXsd().replace(el('note'), el('note') + el('salary')),
  });
const read = readWith();
const unreadRules = readWith('<accessRules><rule>odd</rule></accessRules>');
const payload = `<payload xmlns="${TASK}"><note>first</note><salary>90</salary></payload>`;

async function open(setup, props = {}) {
  const { oracle, stored, id } = await setUp(setup);
  const { user } = await renderTask(overHttp(oracle), { taskId: id, ...props });
  return { stored, user };
}

const confirm = (user) => user.click(document.querySelector('dialog .htf-primary'));

test('a clerk approves past a withheld parameter, with her password at the second try', async () => {
  const { stored, user } = await open({
    reading: { isBpelProcess: false },
    seed: { payload, hidden: { ann: ['salary'] }, needsPassword: true },
    options: { read: unreadRules },
  });
  expect(await screen.findByText(/cannot be shown here: Salary/)).toBeVisible();
  await user.type(await screen.findByLabelText(/^Note/), '!');
  await user.click(button('Approve'));
  await user.type(await screen.findByLabelText(/Your password/), 'guess');
  await confirm(user);
  await screen.findByText(/password is not correct/);
  await user.type(screen.getByLabelText(/Your password/), 'ann-password');
  await confirm(user);
  await waitFor(() => expect(stored.outcome).toBe('APPROVE'));
  expect(stored.payload).toBe(payload.replace('first', 'first!'));
});

test('she dismisses an FYI task, though its payload lacks a required value', async () => {
  const { stored, user } = await open({
    reading: { fyiHasOutcome: false },
    seed: { isFyi: true },
    options: { read },
  });
  await user.click(await screen.findByRole('button', { name: 'Dismiss' }));
  await waitFor(() => expect(stored.isDeleted).toBe(true));
  await waitFor(() => expect(screen.queryByRole('button', { name: 'Dismiss' })).toBeNull());
  expect(screen.queryByRole('alert')).toBeNull();
});

test("she sees Oracle's name for an outcome in her language", async () => {
  await open({ seed: { outcomeNames: { en_GB: { APPROVE: 'Authorise' } } } }, { locale: 'en-GB' });
  expect(await screen.findByRole('button', { name: 'Authorise' })).toBeVisible();
});

test('she sees the priority that she has set, though the version stays the same', async () => {
  const { user } = await open({});
  await screen.findByLabelText(/^Note/);
  await user.click(button('More actions'));
  await user.click(button('Change priority…'));
  await user.click(await screen.findByLabelText('Highest'));
  await confirm(user);
  await waitFor(() => expect(region('header')).toHaveTextContent('Highest'));
});
