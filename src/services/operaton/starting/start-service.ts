import type { TaskAccess } from '../../../task/access.js';
import type { StartService } from '../../../task/start.js';
import type { ReadOptions } from '../../../task/task-service.js';
import type { SchemaSource } from '../deployed/schemas.js';
import type { Visit } from '../visit.js';
import { listProcesses } from './processes.js';
import { openStart } from './start-form.js';
import { startProcess } from './start-process.js';
import { earlierStart, markOf } from './started.js';

export function startServiceOf(begin: (options?: ReadOptions) => Visit): Required<StartService> {
  // By the form's `access`, which outlives a copy of it.
  const schemas = new WeakMap<TaskAccess, SchemaSource>();
  return {
    listProcesses: (options) => listProcesses(begin(options)),
    async getStartForm(process, options) {
      const { task, content } = await openStart(begin(options), process);
      if (task.access) schemas.set(task.access, content.schema);
      return task;
    },
    async getStartSchema({ id, access }, options) {
      const known = access && schemas.get(access);
      return (known ?? (await openStart(begin(options), id)).content.schema).load();
    },
    // No signal may abort it: that would only make its result unknown.
    startProcess: (process, request) => startProcess(begin(), process, request),
    async findStarted(process, requestId, options) {
      const visit = begin(options);
      return earlierStart(visit, await markOf(visit, process, requestId));
    },
  };
}
