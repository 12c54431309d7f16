import { instancesShape } from '../api/shapes.js';
import type { Instance, Visit } from '../visit.js';
import type { TaskRow } from './task-row.js';

/** The business key of each of these process instances that has not ended, or that the history has. */
export async function businessKeys(
  { client }: Visit,
  where: 'running' | 'history',
  processInstanceIds: readonly string[],
): Promise<Map<string, string | undefined>> {
  const path = where === 'history' ? '/history/process-instance' : '/process-instance';
  const range = { most: processInstanceIds.length };
  const found = await client.list(path, { processInstanceIds }, instancesShape, range);
  return new Map(found.map(({ id, businessKey }) => [id, businessKey]));
}

export async function instanceOf(visit: Visit, { id, instanceId }: TaskRow): Promise<Instance> {
  const { memory } = visit;
  const known = memory.instances.get(id);
  if (known) return known;
  const running = (): ReturnType<typeof businessKeys> =>
    businessKeys(visit, 'running', [instanceId]);
  const [past, early] = await Promise.all([
    businessKeys(visit, 'history', [instanceId]),
    memory.lackedHistory ? running() : undefined,
  ]);
  const hasHistory = past.has(instanceId);
  const keys = hasHistory ? past : (early ?? (await running()));
  const instance = { businessKey: keys.get(instanceId), hasHistory };
  memory.lackedHistory = !hasHistory;
  memory.instances.set(id, instance);
  return instance;
}
