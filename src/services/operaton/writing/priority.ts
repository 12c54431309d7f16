import * as z from 'zod/mini';
import type { PriorityRequest } from '../../../task/task-service.js';
import { checkPriority } from '../../shared/requests.js';
import { route } from '../api/engine-client.js';
import type { SeenTask } from '../reading/seen-by.js';
import { enginePriority } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import type { Write } from './guarded-write.js';

export function prioritising(
  { client }: Visit,
  { task }: SeenTask,
  request: PriorityRequest,
): Promise<Write> {
  checkPriority(task, request);
  const apply = async (): Promise<void> => {
    // The only route for it replaces every property of the task.
    const path = route`/task/${task.id}`;
    const whole = await client.get(path, z.record(z.string(), z.unknown()));
    await client.send('PUT', path, { ...whole, priority: enginePriority(request.priority) });
  };
  return Promise.resolve({ step: { action: 'priority' }, apply });
}
