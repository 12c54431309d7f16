import type { Party } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import { route } from '../api/engine-client.js';
import { engineTime, linkLogShape } from '../api/shapes.js';
import { candidatesIn, inOrder, linksLeftBy, type TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';

// The engine gives identity links for one task at a time. A row only shows its candidates, and no
// permission rests on them, so they come from the model or from one query of the history.

type Candidates = Map<string, readonly Party[]>;

/** A link is logged a moment before or after the time that its task shows. */
const LEEWAY = 5_000;

/** By the id of the task. One whose candidates cannot be told is left out. */
export async function candidatesOf(visit: Visit, rows: readonly TaskRow[]): Promise<Candidates> {
  const known: Candidates = new Map();
  await Promise.all(
    rows.map(async (row) => {
      const isOnOffer = row.assignee === undefined && !row.end;
      const candidates = isOnOffer ? await asModelled(visit, row) : [];
      if (candidates) known.set(row.id, inOrder(candidates));
    }),
  );
  const others = rows.filter(({ id }) => !known.has(id));
  return others.length > 0 ? new Map([...known, ...(await asLogged(visit, others))]) : known;
}

async function asModelled({ forms }: Visit, row: TaskRow): Promise<readonly Party[] | undefined> {
  try {
    return row.changedAt === null ? await forms.candidatesOf(row) : undefined;
  } catch (error) {
    if (error instanceof DocumentError) return undefined;
    throw error;
  }
}

async function asLogged({ client }: Visit, rows: readonly TaskRow[]): Promise<Candidates> {
  const lastChange = ({ changedAt, createdAt }: TaskRow): number =>
    changedAt === undefined ? Date.now() : Date.parse(changedAt ?? createdAt);
  const at = (time: number): string => engineTime(new Date(time).toISOString());
  const from = at(Math.min(...rows.map(({ createdAt }) => Date.parse(createdAt))) - LEEWAY);
  const to = at(Math.max(...rows.map(lastChange)) + LEEWAY);
  const [processId = '', ...more] = new Set(rows.map((row) => row.processId));
  const path =
    route`/history/identity-link-log?type=candidate&dateAfter=${from}&dateBefore=${to}` +
    (more.length > 0 ? '' : route`&processDefinitionId=${processId}`);
  const most = client.pageSize;
  const log = await client.list(`${path}&sortBy=time&sortOrder=asc`, undefined, linkLogShape, {
    most,
  });
  const cutAt = log.length < most ? Infinity : Date.parse(log.at(-1)?.time ?? '');
  return new Map(
    rows.flatMap((row) => {
      const own = log.filter(({ taskId }) => taskId === row.id);
      const isWhole = own.length > 0 && lastChange(row) < cutAt;
      return isWhole ? [[row.id, candidatesIn(linksLeftBy(own))]] : [];
    }),
  );
}
