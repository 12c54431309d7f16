import { createMemoryTaskService } from 'human-task-form/memory';
import { el, OPTIONAL, rootXsd } from './schemas.js';

export const FIELDS = el('reason') + el('days', 'xs:int') + el('note', 'xs:string', OPTIONAL);

/** Ann may ask for leave, which Olga decides. `deploy` puts a new version in the place of the old. */
export function leaveService(changes = {}, others = []) {
  let xsd = rootXsd(FIELDS);
  let process = {
    id: 'leave',
    title: 'Leave',
    description: 'Ask for days off.',
    startableBy: { groups: ['staff'] },
    form: { schema: 'leave.xsd' },
    version: 1,
    task: {
      assignee: 'olga',
      definition: { name: 'ApproveLeave', outcomes: ['APPROVE'], schema: 'leave.xsd' },
    },
    ...changes,
  };
  const service = createMemoryTaskService({
    user: 'ann',
    users: { ann: { groups: ['staff'] }, bob: { groups: ['staff'] }, olga: {}, eve: {} },
    read: async () => xsd,
    tasks: [],
    processes: () => [process, ...others],
  });
  const olga = service.as('olga');
  return {
    service,
    deploy({ fields = FIELDS, schema = rootXsd(fields), ...more }) {
      xsd = schema;
      process = { ...process, version: process.version + 1, ...more };
    },
    /** The payloads of all that was started, without their declarations and layout. */
    async started() {
      const { tasks } = await olga.listTasks();
      const all = await Promise.all(tasks.map(({ id }) => olga.getTask(id)));
      return all.map(({ payload }) => payload?.replace(/<\?.*?\?>|\n\s*/g, ''));
    },
  };
}
