import { TaskError } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';

/** It names what it keeps, so that a member which the port gains later is left out. */
export function readOnly(service: TaskService): TaskService {
  const refuse = (): Promise<never> =>
    Promise.reject(new TaskError('forbidden', 'This preview only reads.'));
  return {
    getTask: async (id, options) => {
      const task = await service.getTask(id, options);
      return { ...task, actions: [], features: task.features?.filter((each) => each === 'chain') };
    },
    getSchema: (task, options) => service.getSchema(task, options),
    saveTask: refuse,
    completeTask: refuse,
    listTasks: service.listTasks?.bind(service),
    getInitialPayload: service.getInitialPayload?.bind(service),
    getPayloadVersion: service.getPayloadVersion?.bind(service),
    getChain: service.getChain?.bind(service),
    getComments: service.getComments?.bind(service),
    getAttachments: service.getAttachments?.bind(service),
    getAttachmentContent: service.getAttachmentContent?.bind(service),
    downloadFile: service.downloadFile?.bind(service),
    getHistory: service.getHistory?.bind(service),
  };
}
