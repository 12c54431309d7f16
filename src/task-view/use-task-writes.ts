import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef } from 'react';
import type { TaskService } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import { taskKey } from './task-queries.js';
import { writeTask, type Write } from './write-task.js';
import { OWN_DEFAULTS } from '../widgets/query-defaults.js';

export interface TaskWrites {
  /** The write that is under way, or else the last one. */
  readonly last: Write | undefined;
  readonly status: 'idle' | 'pending' | 'success' | 'error';
  readonly error: Error | null;
  /**
   * Sends what `prepare` gives, unless it gives nothing or another write has begun. Resolves to the
   * task if the engine took it.
   */
  readonly send: (
    basis: Task,
    outcome: string | undefined,
    prepare: () => Promise<string | undefined> | string | undefined,
    onStored: (write: Write, answer: Task) => void,
  ) => Promise<Task | undefined>;
}

/** Saves and completes one task, one write at a time, and keeps the cache in step. */
export function useTaskWrites(service: TaskService, id: string): TaskWrites {
  const client = useQueryClient();
  const queryKey = taskKey(service, id);
  const mutation = useMutation({
    ...OWN_DEFAULTS,
    gcTime: 0,
    async mutationFn(write: Write & { onStored: (write: Write, answer: Task) => void }) {
      const answer = await writeTask(service, write, (fresh) =>
        client.setQueryData(queryKey, fresh),
      );
      // A refetch that began before the write would bring the old task back.
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, answer);
      write.onStored(write, answer);
      return answer;
    },
  });

  // Refs, because the second half of a double click comes before the next render.
  const busy = useRef(false);
  const completed = useRef<Task | undefined>(undefined);
  return {
    last: mutation.variables,
    status: mutation.status,
    error: mutation.error,
    async send(basis, outcome, prepare, onStored) {
      if (busy.current || completed.current === basis) return undefined;
      busy.current = true;
      mutation.reset();
      try {
        const payload = await prepare();
        if (payload === undefined) return undefined;
        const answer = await mutation
          .mutateAsync({ basis, payload, outcome, onStored })
          .catch(() => undefined);
        if (answer && outcome !== undefined) completed.current = basis;
        return answer;
      } finally {
        busy.current = false;
      }
    },
  };
}
