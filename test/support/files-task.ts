import { createMemoryTaskService } from 'human-task-form/memory';
import { el, OPTIONAL, reader, rootXsd } from './schemas.js';

const PATHS = ['receipt', 'offer', 'secret'];

/** Ann's task 1, with three files beside its payload, and a service that checks nothing of them. */
export function filesService() {
  const definition = {
    name: 'files',
    outcomes: ['OK'],
    schema: 'a.xsd',
    readOnly: ['offer'],
    access: { items: { secret: { admin: 'read' } } },
    rules: { version: 1, rules: PATHS.map((path) => ({ path, widget: 'stored file' })) },
  };
  const memory = createMemoryTaskService({
    user: 'ann',
    maxAttachmentSize: 10,
    read: reader({
      'a.xsd': rootXsd(PATHS.map((name) => el(name, 'xs:string', OPTIONAL)).join('')),
    }),
    tasks: [{ id: '1', definition, assignee: 'ann', payload: '<r><receipt>old.txt</receipt></r>' }],
  });
  return {
    ...memory,
    downloadFile: async (_, { path }) => new Blob([`<b>${path}</b>`], { type: 'text/html' }),
    uploadFile: async (_, { name, content }) => `${name} ${content.type} ${await content.text()}`,
  };
}
