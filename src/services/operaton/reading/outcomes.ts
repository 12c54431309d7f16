import { DocumentError } from '../../../xml/document-error.js';
import { updatesShape } from '../api/shapes.js';
import type { Visit } from '../visit.js';
import { ONLY_OUTCOME, outcomeVariableOf } from './form-content.js';
import type { StoredTask } from './stored-task.js';
import type { TaskRow } from './task-row.js';

/** Below history level `full`, the step on record still tells. */
export async function outcomeOf(visit: Visit, stored: StoredTask): Promise<string | undefined> {
  if (stored.state !== 'COMPLETED') return undefined;
  const noted = stored.journal.findLast(({ action }) => action === 'complete')?.outcome;
  return (
    (await outcomesOf(visit, [stored])).get(stored.id) ?? (stored.hasValues ? undefined : noted)
  );
}

/** By the id of the task, in one query. */
export async function outcomesOf(
  visit: Visit,
  rows: readonly TaskRow[],
): Promise<Map<string, string | undefined>> {
  const { client, memory } = visit;
  const completed = rows.filter(({ state }) => state === 'COMPLETED');
  const unknown = completed.filter(({ id }) => !memory.outcomes.get(id));
  const sought = (await Promise.all(unknown.map((row) => soughtFor(visit, row)))).flat();
  const names = [...new Set(sought.map(({ variable }) => variable))];
  const filter = {
    processInstanceIdIn: sought.map(({ row }) => row.instanceId),
    ...{ variableUpdates: true, excludeTaskDetails: true, variableTypeIn: ['string'] },
    ...(names.length === 1 && { variableNameLike: names[0] }),
    sorting: [{ sortBy: 'occurrence', sortOrder: 'desc' }],
  };
  const path = '/history/detail?deserializeValues=false';
  const updates = sought.length > 0 ? await client.list(path, filter, updatesShape) : [];
  for (const { row, variable } of sought) {
    // Only what this very task set: the variable's value may be an earlier task's outcome.
    const { value } =
      updates.find(
        (each) => each.activityInstanceId === row.end?.activityId && each.variableName === variable,
      ) ?? {};
    memory.outcomes.set(row.id, { outcome: typeof value === 'string' ? value : undefined });
  }
  return new Map(completed.map(({ id }) => [id, memory.outcomes.get(id)?.outcome]));
}

async function soughtFor(
  { forms, memory }: Visit,
  row: TaskRow,
): Promise<{ row: TaskRow; variable: string }[]> {
  try {
    const variable = outcomeVariableOf(await forms.definitionOf(row));
    if (variable !== undefined) return [{ row, variable }];
    memory.outcomes.set(row.id, { outcome: ONLY_OUTCOME });
  } catch (error) {
    // One task whose form cannot be read must not take the whole inbox with it.
    if (!(error instanceof DocumentError)) throw error;
  }
  return [];
}
