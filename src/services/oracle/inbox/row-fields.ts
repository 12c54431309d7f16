import { accessFor } from '../../../task/access.js';
import type { TaskSummary } from '../../../task/task.js';
import type { TaskDocument } from '../task-document.js';
import { flexFieldsOf } from '../tasks/flex-fields.js';
import { rolesOf } from '../tasks/roles.js';
import { MOST_ROWS, taskQuery, type Filter } from '../transport/task-query.js';
import type { RowType, Worklist } from '../worklist.js';

const TYPE_COLUMNS = ['TASKID', 'TASKDEFINITIONID'];
const ROLE_COLUMNS = ['TASKID', 'CREATOR', 'OWNERUSER', 'ASSIGNEES', 'ACQUIREDBY', 'APPROVERS'];

/**
 * The flex fields of each row, by task id. They take queries of their own, since the types of the rows
 * say which columns to ask for, and since an inbox without them is better than none.
 */
export async function fieldsOfRows(
  worklist: Worklist,
  rows: readonly TaskDocument[],
  filter: Filter,
  signal: AbortSignal | undefined,
): Promise<Map<string, TaskSummary['fields']>> {
  const { extend, labelledFlexFields } = worklist.shared.options;
  if (!extend && !labelledFlexFields) return new Map();
  const select = async (ids: string[], columns: string[]): Promise<TaskDocument[]> => {
    const found: TaskDocument[] = [];
    for (let at = 0; at < ids.length; at += MOST_ROWS) {
      const clauses = [['TASKID', 'IN', ids.slice(at, at + MOST_ROWS)] as const];
      const query = taskQuery({ filter, columns, clauses, rows: [1, MOST_ROWS + 1] });
      found.push(...(await worklist.connection.list(query, signal).catch(() => [])));
    }
    return found;
  };
  const ids = rows.map(({ id }) => id);
  const types = await typesOf(worklist, await select(ids, TYPE_COLUMNS), signal);
  const slots = [...types.values()].flatMap(({ labels }) => Object.keys(labels));
  const columns = [...ROLE_COLUMNS, ...new Set(slots.map((slot) => slot.toUpperCase()))];
  const isAssignee = filter !== 'Creator' && filter !== 'Previous';

  const fields = new Map<string, TaskSummary['fields']>();
  for (const row of await select([...types.keys()], columns)) {
    const type = types.get(row.id);
    const access = accessFor(type?.definition.access, rolesOf(row, worklist.user, isAssignee));
    fields.set(row.id, flexFieldsOf(row, type?.labels ?? {}, access));
  }
  signal?.throwIfAborted();
  return fields;
}

/** By task id, for the rows that have flex fields. One task is opened of each type not met before. */
async function typesOf(
  worklist: Worklist,
  rows: readonly TaskDocument[],
  signal: AbortSignal | undefined,
): Promise<Map<string, RowType>> {
  const { rowTypes } = worklist.shared;
  const unknown = rows.filter(({ typeId }) => typeId && !rowTypes.get(typeId));
  const samples = new Map(unknown.map(({ typeId, id }) => [typeId, id]));
  await Promise.allSettled([...samples.values()].map((id) => worklist.view(id, signal)));
  return new Map(
    rows.flatMap(({ id, typeId }) => {
      const type = rowTypes.get(typeId);
      return type && Object.keys(type.labels).length > 0 ? [[id, type] as const] : [];
    }),
  );
}
