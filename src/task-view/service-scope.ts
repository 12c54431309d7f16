import { QueryClient, QueryClientContext } from '@tanstack/react-query';
import { useContext, useState } from 'react';
import { shared } from '../copies/shared.js';
import { Listeners } from '../payload/document-state.js';
import { createHttpTaskService } from '../services/http/http-service.js';
import type { TaskService } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import { ServiceContext } from './human-task-provider.js';

interface ServiceScope {
  readonly key: number;
  /** Fires when a form has changed a task, so that an inbox can follow. */
  readonly writes: Listeners;
  /** Fires with each version of a task that a form shows. */
  readonly reads: Listeners<Task>;
  /** Fires with the id of a task that was changed from outside its form, which then reads it again. */
  readonly stale: Listeners<string>;
}

const scopes = shared('serviceScopes', new WeakMap<TaskService, ServiceScope>());
const defaults = shared<{ service?: TaskService }>('defaults', {});

export function scopeOf(service: TaskService): ServiceScope {
  const scope = scopes.get(service) ?? {
    key: Math.random(),
    writes: new Listeners(),
    reads: new Listeners(),
    stale: new Listeners(),
  };
  scopes.set(service, scope);
  return scope;
}

export function useService(given: TaskService | undefined): TaskService {
  const provided = useContext(ServiceContext);
  return given ?? provided ?? defaultService();
}

/** The host's client if there is one. */
export function useClient(): QueryClient {
  const hostClient = useContext(QueryClientContext);
  const [ownClient] = useState(
    () => new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } }),
  );
  return hostClient ?? ownClient;
}

function defaultService(): TaskService {
  return (defaults.service ??= createHttpTaskService());
}
