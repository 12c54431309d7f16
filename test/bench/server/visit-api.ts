import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { sampleForm } from '../pages/sample-form.js';
import { byName, dataOf, objectSchema } from '../pages/sample-json.js';
import { xmlOf, xsdOf } from '../pages/sample-xml.js';

const INVOICE = '{urn:oasis:names:specification:ubl:schema:xsd:Invoice-2}Invoice';

/** The handler with two tasks of each kind, and the same 30 fields for the other pages. */
export function visitApi(invoice): (request: Request) => Promise<Response> {
  const form = sampleForm(30, 10);
  const files = { ...invoice.files, 'form.xsd': xsdOf(form) };
  const twoTasks = (name, schema, element, payload) =>
    [1, 2].map((number) => ({
      id: `${name}-${number}`,
      assignee: 'ann',
      payload,
      definition: { name, schema, root: { element }, outcomes: ['APPROVE', 'REJECT'] },
    }));
  const service = createMemoryTaskService({
    user: 'ann',
    read: async (location) => files[location],
    tasks: [
      ...twoTasks('fields', 'form.xsd', 'form', xmlOf(form)),
      ...twoTasks('invoice', invoice.entry, INVOICE, invoice.xml),
    ],
  });
  const handler = createTaskHandler({
    authenticate: () => ({ id: 'ann' }),
    service: () => service,
  });
  const properties = byName(form.sections, ({ label, fields }) => ({
    ...objectSchema(fields),
    title: label,
  }));
  const others = {
    '/api/fields': form.fields,
    '/api/json-form': { schema: { type: 'object', properties }, formData: dataOf(form) },
  };
  return async (request) => {
    const other = others[new URL(request.url).pathname];
    return other ? Response.json(other) : handler(request);
  };
}
