import type { TaskSummary } from '../../../task/task.js';
import { openVariablesShape } from '../api/shapes.js';
import { businessKeys } from '../reading/instance.js';
import { outcomesOf } from '../reading/outcomes.js';
import { offeredTo, summarising, type Summarised } from '../reading/summary.js';
import type { TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import { candidatesOf } from './candidates.js';

/** Each kind of fact takes one query for the whole page. A page of open tasks needs no history. */
export async function summariesOf(visit: Visit, rows: readonly TaskRow[]): Promise<TaskSummary[]> {
  if (rows.length === 0) return [];
  const where = rows.some(({ end }) => end) ? 'history' : 'running';
  const instanceIds = [...new Set(rows.map(({ instanceId }) => instanceId))];
  const [numbers, creators, candidates, outcomes] = await Promise.all([
    businessKeys(visit, where, instanceIds),
    creatorsOf(visit, where, instanceIds),
    candidatesOf(visit, rows),
    outcomesOf(visit, rows),
  ]);
  const whole = rows.map((row): Summarised => {
    const own = candidates.get(row.id);
    const creator = creators.get(row.instanceId);
    return { ...row, creator, candidates: own && offeredTo(visit, row, own) };
  });
  const summarise = await summarising(visit, whole);
  return Promise.all(
    whole.map(async (row) => ({
      ...(await summarise(row)),
      number: numbers.get(row.instanceId),
      outcome: outcomes.get(row.id),
    })),
  );
}

/** By process instance. Its own variable counts before one of an inner scope. */
async function creatorsOf(
  { client, settings }: Visit,
  where: 'running' | 'history',
  processInstanceIdIn: readonly string[],
): Promise<Map<string | undefined, string>> {
  const found = await client.list(
    `${where === 'history' ? '/history' : ''}/variable-instance?deserializeValues=false`,
    { variableName: settings.creatorVariable, processInstanceIdIn },
    openVariablesShape,
  );
  const creators = new Map<string | undefined, string>();
  for (const { value, processInstanceId, executionId } of found) {
    const counts = executionId === processInstanceId || !creators.has(processInstanceId);
    if (counts && typeof value === 'string' && value !== '') creators.set(processInstanceId, value);
  }
  return creators;
}
