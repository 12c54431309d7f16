import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { TaskService } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import { inferSchema } from '../xsd/infer-schema.js';
import type { Schema } from '../xsd/schema.js';
import { OWN_DEFAULTS } from '../widgets/query-defaults.js';

const serviceKeys = new WeakMap<TaskService, string>();

/** A service acts for one user, so nothing cached for one service may be shown for another. */
export function keyOfService(service: TaskService): string {
  const key = serviceKeys.get(service) ?? Math.random().toString(36).slice(2);
  serviceKeys.set(service, key);
  return key;
}

export function taskKey(service: TaskService, id: string): readonly string[] {
  return ['human-task-form', keyOfService(service), 'task', id];
}

export function useTask(service: TaskService, id: string): UseQueryResult<Task> {
  return useQuery({
    ...OWN_DEFAULTS,
    queryKey: taskKey(service, id),
    queryFn: ({ signal }) => service.getTask(id, { signal }),
    staleTime: 0,
  });
}

/** The service keeps the compiled schemas, so this query holds one only while its task is open. */
export function useSchema(
  service: TaskService,
  task: Task | undefined,
  mayInfer: boolean,
): UseQueryResult<Schema> {
  return useQuery({
    ...OWN_DEFAULTS,
    queryKey: [
      'human-task-form',
      keyOfService(service),
      'schema',
      task?.id,
      task?.definition.schema,
      mayInfer,
    ],
    queryFn: async ({ signal }) => {
      if (!task) throw new Error('The schema was asked for before its task.');
      try {
        return await service.getSchema(task, { signal });
      } catch (error) {
        if (mayInfer && task.payload && !signal.aborted) return inferSchema(task.payload);
        throw error;
      }
    },
    enabled: task !== undefined,
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
}
