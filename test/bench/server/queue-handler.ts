import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { sampleForm } from '../pages/sample-form.js';
import { xmlOf, xsdOf } from '../pages/sample-xml.js';

/** A handler over one user's tasks of 100 fields, listed in the order of their ids. */
export function queueHandler(length: number, types: number) {
  const form = sampleForm(100, 20);
  const [xsd, payload] = [xsdOf(form), xmlOf(form)];
  const service = createMemoryTaskService({
    user: 'ann',
    read: async (location) => `${xsd}<!-- ${location} -->`,
    tasks: Array.from({ length }, (_, index) => {
      const type = `type${index % types}`;
      return {
        ...{ id: String(index), title: `Task ${index}`, assignee: 'ann', payload },
        createdAt: new Date(Date.UTC(2030, 0, 1, -index)).toISOString(),
        definition: { name: type, schema: `${type}.xsd`, outcomes: ['APPROVE'] },
      };
    }),
  });
  return createTaskHandler({ authenticate: () => ({ id: 'ann' }), service: () => service });
}
