import * as z from 'zod/mini';
import { withheldFrom } from '../../../task-payload/withheld.js';
import { TaskError } from '../../../task/task-error.js';
import { DocumentError } from '../../../xml/document-error.js';
import { digest } from '../../shared/digest.js';
import { checkReadable } from '../../shared/requests.js';
import type { Variable } from '../api/shapes.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { StoredTask } from '../reading/stored-task.js';
import type { Visit } from '../visit.js';
import { withoutUploadMarks } from './files.js';
import { payloadAt, recordName, type Moment, type Step } from './journal.js';
import { keptAs, readKept } from './kept.js';

// Each save and outcome keeps the payload that it leaves. The engine's own log of variables would not
// do: it has no drafts, names only the service's account, and needs history level `full`.

/** What a step that changes the payload stores with it. */
export interface Versions {
  readonly kept: Partial<Record<Moment, Variable>>;
  readonly facts: Pick<Step, 'leaves' | 'isAfterOthers'>;
}

const keptShape = z.object({ version: z.literal(1), payload: z.string() });

export function changesPayload({ action }: Pick<Step, 'action'>): boolean {
  return action === 'save' || action === 'complete';
}

export function keptPayload(filename: string, payload = ''): Variable {
  return keptAs(filename, { version: 1, payload });
}

export async function readKeptPayload(
  { client }: Visit,
  id: string,
  variable: string,
): Promise<string | undefined> {
  return (await readKept(client, id, variable, keptShape))?.payload;
}

/** What the process or a parallel task changed meanwhile is kept apart, or it would seem this user's. */
export async function versionsFor(visit: Visit, seen: SeenTask, given: string): Promise<Versions> {
  const [found, left] = [seen.payload ?? '', given].map((each) => withoutUploadMarks(seen, each));
  const last = seen.stored.journal.findLast(changesPayload);
  const isAfterOthers = last && !(await isAsLeftBy(visit, seen, last, found));
  return {
    kept: {
      ...((!last || isAfterOthers) && { found: keptPayload('payload.json', found) }),
      left: keptPayload('payload.json', left),
    },
    facts: { leaves: await digest(left), isAfterOthers: isAfterOthers || undefined },
  };
}

async function isAsLeftBy(
  visit: Visit,
  { stored, content }: SeenTask,
  step: Step,
  found: string | undefined,
): Promise<boolean> {
  if (step.leaves === (await digest(found))) return true;
  const variable = payloadAt(step.variable, 'left');
  if (step.isDraft || !stored.variables.has(variable)) return false;
  // Plain variables come back in the engine's spelling.
  const [left = '', schema] = await Promise.all([
    readKeptPayload(visit, stored.id, variable),
    content.schema.load(),
  ]);
  try {
    const changes = Object.entries(content.changes(left, schema));
    return changes.every(([name, change]) => isRespelt(change, stored.variables.get(name)));
  } catch (error) {
    // It no longer fits the variables.
    if (error instanceof TaskError || error instanceof DocumentError) return false;
    throw error;
  }
}

function isRespelt(sent: Variable, stored: Variable | undefined): boolean {
  if (sent.type !== stored?.type) return false;
  const read = sent.type === 'Date' ? Date.parse : sent.type === 'Double' ? Number : String;
  return Object.is(read(String(sent.value)), read(String(stored.value)));
}

/** For a history entry. Undefined for a step of a release that kept none. */
export function versionAt(stored: StoredTask, step: Step, moment: Moment): string | undefined {
  const variable = payloadAt(step.variable, moment);
  const isKept = stored.hasValues && stored.variables.has(variable);
  return isKept ? variable.slice(recordName().length) : undefined;
}

export async function readVersion(
  visit: Visit,
  { stored, task, content, isBlank }: SeenTask,
  version: string,
): Promise<string | undefined> {
  checkReadable(task, 'history');
  const isKnown = stored.journal.some((step) =>
    [versionAt(stored, step, 'found'), versionAt(stored, step, 'left')].includes(version),
  );
  if (!isKnown || isBlank) return undefined;
  const payload = await readKeptPayload(visit, stored.id, recordName(version));
  return payload && (await withheldFrom({ ...task, payload }, content.schema.load)).payload;
}
