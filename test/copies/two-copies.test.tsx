import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { RELEASE } from '../../src/copies/shared.js';

/** Every entry point anew, with the same React, as a second build in one process would be. */
async function loadCopy() {
  vi.resetModules();
  return {
    ...(await import('human-task-form')),
    ...(await import('human-task-form/core')),
    ...(await import('human-task-form/memory')),
    ...(await import('human-task-form/server')),
    ...(await import('human-task-form/testing')),
  };
}
const [first, second] = [await loadCopy(), await loadCopy()];

const [xsd, xml] = ['xsd', 'xml'].map((kind) =>
  readFileSync(`test/package/hosts/order.${kind}`, 'utf8'),
);
const withoutIds = (html) => html.replace(/_r_\w+?_/g, '');

test('the release that copies go by is that of the package', () => {
  expect(RELEASE).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test.for([
  ['first', first, second],
  ['second', second, first],
])('an error of the %s copy is one to the other', ([, one, other]) => {
  expect(one.TaskError).not.toBe(other.TaskError);
  class HostError extends other.TaskError {}
  const error = new one.TaskError('conflict', '');
  expect(error).toBeInstanceOf(other.TaskError);
  expect(error).not.toBeInstanceOf(other.DocumentError);
  expect(error).not.toBeInstanceOf(HostError);
  expect(new HostError('conflict', '')).toBeInstanceOf(HostError);
  expect(new one.DocumentError('syntax', '', { location: '' })).toBeInstanceOf(other.DocumentError);
  for (const value of [null, 'text', new Error()])
    expect(value instanceof other.TaskError).toBe(false);
});

test("one copy opens the other's schema, with its built-in types", async () => {
  const typed = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="decimal"/></schema>`;
  const schema = await first.loadSchema('n.xsd', { read: async () => typed });
  const narrowed = `<n xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="http://www.w3.org/2001/XMLSchema" i:type="s:int">1</n>`;
  expect(second.openPayload(schema, narrowed).validate()).toEqual([]);
});

test("one copy applies rules to the other's payload, and a second call replaces them", async () => {
  const payload = first.openPayload(await second.loadSchema('o', { read: async () => xsd }), xml);
  first.applyRules(payload, { rules: { rules: [{ path: 'reference', compute: "'old'" }] } });
  const rules = { rules: [{ path: 'line[*]/quantity', check: '. < 2', message: 'Many' }] };
  const { errors } = await second.applyRules(payload, { rules, strict: true }).check();
  expect(errors).toMatchObject([{ path: 'line[2]/quantity', message: 'Many' }]);
  payload.setValue('reference', 'new');
  expect(payload.getValue('reference')).toBe('new');
});

test("a handler puts back what the other copy's service withheld", async () => {
  const access = { items: { reference: { assignee: 'none' } } };
  const { service } = first.createTestTask({ xsd, xml, access });
  const handler = second.createTaskHandler({
    authenticate: () => ({ id: 'ann' }),
    service: () => service,
    rules: { rules: [{ path: 'reference', required: true }] },
  });
  const fetch = (url, init) => handler(new Request(url, { ...init, signal: null }));
  const http = first.createHttpTaskService({ baseUrl: 'http://app.test/api/human-tasks', fetch });
  const { version, payload } = await http.getTask('1');
  expect(payload).not.toContain('0006');
  const request = { version, outcome: 'APPROVE', payload: payload.replace('>2<', '>5<') };
  expect(await http.completeTask('1', request)).toMatchObject({ state: 'COMPLETED' });
  await expect(http.getTask('2')).rejects.toMatchObject({ code: 'not-found' });
});

test("a provider and a registry of one copy give the same page as the form's own", async () => {
  const pageWith = async (copy) => {
    const { service } = copy.createTestTask({ xsd, xml });
    const registry = copy.createRegistry([copy.dropDowns({ reference: () => ['A', 'B'] })]);
    const { unmount } = render(
      <copy.HumanTaskProvider {...{ service, registry }} labels={{ wanted: 'By' }}>
        <second.HumanTaskForm taskId="1" />
      </copy.HumanTaskProvider>,
    );
    await copy.fillField('reference', 'B');
    expect(screen.getByLabelText('By')).toHaveValue('2030-07-24');
    const html = document.querySelector('[data-region="payload"]').innerHTML;
    unmount();
    return withoutIds(html);
  };
  expect(await pageWith(first)).toBe(await pageWith(second));
});

test("an inbox follows the other copy's form", async () => {
  const { service } = first.createTestTask({ xsd, xml });
  render(
    <second.HumanTaskProvider service={service}>
      <first.TaskInbox />
      <second.HumanTaskForm taskId="1" />
    </second.HumanTaskProvider>,
  );
  await userEvent.click(await screen.findByRole('button', { name: 'Approve' }));
  await expect
    .poll(() => document.querySelector('[data-task] [data-state="COMPLETED"]'), { timeout: 15_000 })
    .not.toBeNull();
});

test('the element may be defined twice', async () => {
  const load = async () => (vi.resetModules(), import('human-task-form/element'));
  const [, { HumanTaskFormElement }] = [await load(), await load()];
  expect(document.createElement('human-task-form')).toBeInstanceOf(HumanTaskFormElement);
});
