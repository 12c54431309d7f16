import type { WriteQueue } from '../shared/write-queue.js';
import type { Deployments } from './deployed/deployments.js';
import type { Directory, OperatonUser } from './api/directory.js';
import type { EngineClient } from './api/engine-client.js';

export interface Settings {
  readonly creatorVariable: string;
  readonly adminGroups: readonly string[];
  readonly tenant: string | undefined;
  readonly maxAttachmentSize: number;
}

/** All that one call on behalf of one user works with. */
export interface Visit {
  readonly user: OperatonUser & { readonly groups: readonly string[] };
  readonly client: EngineClient;
  readonly directory: Directory;
  readonly deployments: Deployments;
  readonly queue: WriteQueue;
  readonly settings: Settings;
}

export function isAdmin({ user, settings }: Visit): boolean {
  return settings.adminGroups.some((group) => user.groups.includes(group));
}

/** The filter that keeps a query of tasks to the service's tenant. */
export function inTenant({ settings: { tenant } }: Visit): { tenantIdIn?: string[] } {
  return tenant === undefined ? {} : { tenantIdIn: [tenant] };
}
