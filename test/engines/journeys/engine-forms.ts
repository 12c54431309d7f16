import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { field, input, violationsIn } from '../../support/chromium.js';
import { camundaForm, model, string, userTask } from '../models.js';
import { decide, openAs, operator, picture, press, start, variablesOf } from './setting.js';

async function begin(title, attributes, { content = '', ...rest } = {}) {
  const steps = [
    userTask('a', `name="${title}" c:assignee="ann" ${attributes}`, content),
    userTask('b', ''),
  ];
  const task = await start({ steps, variables: {}, businessKey: 'R-2041', ...rest });
  return { task, page: await openAs('ann', title) };
}

async function look(page, name) {
  await page.locator('main [data-region="actions"]').waitFor();
  expect(await violationsIn(page)).toEqual([]);
  await picture(page, name);
}

const choose = async (page, path, label) => {
  const select = field(page, path).locator('select');
  await field(page, path).waitFor();
  if (await select.count()) await select.selectOption({ label });
  else await field(page, path).getByLabel(label, { exact: true }).check();
};

test('form fields are saved as a draft, reloaded and completed', async () => {
  const content = `<documentation>Book the room that \${guest} asked for.</documentation>
    <extensionElements><c:formData>
    <c:formField id="guest" label="Guest" type="string"><c:validation><c:constraint name="readonly"/></c:validation></c:formField>
    <c:formField id="room" label="Room" type="enum"><c:value id="s" name="Single"/><c:value id="d" name="Double"/></c:formField>
    <c:formField id="arrival" label="Arrival" type="date"/>
    <c:formField id="nights" label="Nights" type="long" defaultValue="1"><c:validation>
      <c:constraint name="required"/><c:constraint name="max" config="15"/></c:validation></c:formField>
    <c:formField id="breakfast" label="With breakfast" type="boolean"/>
    </c:formData></extensionElements>`;
  const { task, page } = await begin('Book a room', '', {
    content,
    variables: { guest: string('Ada Okafor') },
  });
  await choose(page, 'room', 'Double');
  await input(page, 'arrival').fill('2031-05-06');
  await input(page, 'nights').fill('40');
  await press(page, 'save');
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.reload();
  expect(await input(page, 'nights').inputValue()).toBe('40');
  expect(await variablesOf(task)).not.toHaveProperty('nights');
  await input(page, 'nights').fill('4');
  await look(page, 'form-fields');
  await decide(page, 'COMPLETE');
  expect(await variablesOf(task)).toMatchObject({
    room: string('d'),
    arrival: { type: 'Date', value: expect.stringMatching(/^2031-05-06T00:00/) },
    nights: { type: 'Long', value: 4 },
    breakfast: { type: 'Boolean', value: false },
  });
});

test('a Camunda Form is completed', async () => {
  const row = (name) => ({ layout: { row: name } });
  const verdicts = [
    { label: 'Pay', value: 'pay' },
    { label: 'Refuse', value: 'refuse' },
  ];
  const form = camundaForm(
    'claim',
    { type: 'text', text: '## Claim of {{claimant}}\nCheck each line against its **receipt**.' },
    { type: 'textfield', key: 'claimant', label: 'Claimant', readonly: true, ...row('a') },
    {
      type: 'textfield',
      key: 'centre',
      label: 'Cost centre',
      description: 'Four digits',
      ...row('a'),
    },
    {
      ...{
        type: 'dynamiclist',
        path: 'lines',
        label: 'Lines',
        isRepeating: true,
        allowAddRemove: true,
      },
      components: [
        { type: 'textfield', key: 'what', label: 'What', ...row('b') },
        { type: 'number', key: 'amount', label: 'Amount', ...row('b') },
      ],
    },
    {
      type: 'radio',
      key: 'verdict',
      label: 'Verdict',
      values: verdicts,
      validate: { required: true },
    },
    {
      type: 'textarea',
      key: 'reason',
      label: 'Reason',
      conditional: { hide: '=verdict != "refuse"' },
    },
  );
  const lines = '[{"what":"Train","amount":84.50},{"what":"Hotel","amount":240}]';
  const { task, page } = await begin(
    'Check a claim',
    'c:formRef="claim" c:formRefBinding="latest"',
    {
      files: { 'claim.form': form },
      variables: { claimant: string('Ada Okafor'), lines: { type: 'Json', value: lines } },
    },
  );
  await input(page, 'lines[2]/amount').fill('200');
  await choose(page, 'verdict', 'Refuse');
  await input(page, 'reason').fill('No receipt for the hotel.');
  await look(page, 'camunda-form');
  await decide(page, 'COMPLETE');
  expect(await variablesOf(task)).toMatchObject({
    lines: { type: 'Json', value: lines.replace('240', '200') },
    verdict: string('refuse'),
    reason: string('No receipt for the hotel.'),
  });
});

test('an embedded form is completed, with a file down and one up', async () => {
  const form = `<form><div><label>Invoice</label><a cam-file-download="invoice"></a></div>
    <div><label for="c">Creditor</label><input id="c" cam-variable-name="creditor" cam-variable-type="String" readonly></div>
    <div><label for="a">Amount</label><input id="a" cam-variable-name="amount" cam-variable-type="Double" required></div>
    <div><label for="r">Proof of payment</label><input id="r" type="file" cam-variable-name="proof" cam-variable-type="File"></div>
    <div><label><input type="checkbox" cam-variable-name="paid" cam-variable-type="Boolean"> It has been paid</label></div></form>`;
  const invoice = {
    type: 'File',
    value: btoa('30 chairs'),
    valueInfo: { filename: 'invoice-77.txt' },
  };
  const { task, page } = await begin('Pay an invoice', 'c:formKey="embedded:deployment:pay.html"', {
    files: { 'pay.html': form },
    variables: { invoice, creditor: string('Chairs Ltd') },
  });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    field(page, 'invoice').getByRole('button', { name: 'Download' }).click(),
  ]);
  expect([download.suggestedFilename(), await readFile(await download.path(), 'utf8')]).toEqual([
    'invoice-77.txt',
    '30 chairs',
  ]);
  await input(page, 'amount').fill('1200.5');
  await input(page, 'proof').setInputFiles({
    name: 'Beleg 見積.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('paid'),
  });
  await field(page, 'proof').getByRole('button', { name: 'Download' }).waitFor();
  await input(page, 'paid').check();
  await look(page, 'embedded');
  await decide(page, 'COMPLETE');
  expect(await variablesOf(task)).toMatchObject({
    amount: { type: 'Double', value: 1200.5 },
    paid: { type: 'Boolean', value: true },
    proof: { type: 'File', valueInfo: { filename: 'Beleg 見積.txt' } },
  });
  const route = `/process-instance/${task.processInstanceId}/variables/proof/data`;
  expect(await operator.text('GET', route)).toBe('paid');
});

test("a task with no form is completed with its gateway's variable", async () => {
  const flow = (to, value) => `<sequenceFlow id="to_${to}" sourceRef="fork" targetRef="${to}">
    <conditionExpression>\${decision == '${value}'}</conditionExpression></sequenceFlow>${userTask(to, '')}`;
  const process = `<startEvent id="s"/>${userTask('a', 'name="Decide" c:assignee="ann"')}<exclusiveGateway id="fork"/>
    <sequenceFlow id="f1" sourceRef="s" targetRef="a"/><sequenceFlow id="f2" sourceRef="a" targetRef="fork"/>
    ${flow('pay', 'APPROVED')}${flow('tell', 'REJECTED')}`;
  const customer = {
    type: 'Json',
    value: '{"name":"Ada Okafor","since":2019,"tags":["trade","export"]}',
  };
  const { task, page } = await begin('Decide', '', {
    files: { 'claims.bpmn': model(process) },
    variables: { customer },
  });
  await choose(page, 'decision', 'REJECTED');
  await look(page, 'no-form');
  await decide(page, 'COMPLETE');
  expect(await operator.openTasks(task.processInstanceId)).toMatchObject([
    { taskDefinitionKey: 'tell' },
  ]);
});

test('a task with a form of another application says so, and takes a comment', async () => {
  const { page } = await begin('Check documents', 'c:formKey="app:check.jsf"');
  await page.getByLabel('New comment').fill('I cannot open this here.');
  await press(page, 'comment');
  await page.getByRole('listitem').filter({ hasText: 'cannot open' }).waitFor();
  await look(page, 'foreign');
  expect(await page.getByRole('note').innerText()).toContain('app:check.jsf');
  expect(await page.locator('[data-outcome]').count()).toBe(0);
});
