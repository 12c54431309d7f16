import type { Party, TaskSummary } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import { userParty } from '../api/directory.js';
import { instancesShape } from '../api/shapes.js';
import { ONLY_OUTCOME, outcomeVariableOf } from './form-content.js';
import { outcomeAtEnd } from './task-end.js';
import type { TaskRow } from './task-row.js';
import type { Visit } from '../visit.js';

export interface Summarised extends TaskRow {
  readonly creator: string | undefined;
  readonly candidates: readonly Party[];
}

export async function summariesOf(
  visit: Visit,
  rows: readonly Summarised[],
): Promise<TaskSummary[]> {
  if (rows.length === 0) return [];
  const { client, directory, deployments } = visit;
  const processInstanceIds = rows.map(({ instanceId }) => instanceId);
  const [instances, named] = await Promise.all([
    client.post('/history/process-instance', { processInstanceIds }, instancesShape),
    directory.naming(rows.flatMap((row) => [...assigneesOf(row), creatorOf(row)])),
  ]);
  return Promise.all(
    rows.map(async (row) => {
      const { id, title, state, assignee, createdAt, dueAt } = row;
      const creator = creatorOf(row);
      return {
        ...{ id, title, state, assignee, createdAt, dueAt },
        number: instances.find((each) => each.id === row.instanceId)?.businessKey,
        process: await deployments.processName(row.processId),
        priority: Math.min(5, Math.max(1, 5 - Math.floor(row.priority / 20))),
        outcome: await outcomeOf(visit, row),
        creator: creator && named(creator),
        assignees: assigneesOf(row).map(named),
      };
    }),
  );
}

function assigneesOf({ assignee, candidates }: Summarised): readonly Party[] {
  return assignee === undefined ? candidates : [userParty(assignee)];
}

function creatorOf({ creator }: Summarised): Party | undefined {
  return creator === undefined ? undefined : userParty(creator);
}

export async function outcomeOf(
  { client, deployments }: Visit,
  row: TaskRow,
): Promise<string | undefined> {
  if (!row.end || row.state !== 'COMPLETED') return undefined;
  try {
    const variable = outcomeVariableOf(await deployments.form(row.processId, row.taskKey));
    return variable === undefined ? ONLY_OUTCOME : await outcomeAtEnd(client, row.end, variable);
  } catch (error) {
    // One task whose form cannot be read must not take the whole inbox with it.
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}
