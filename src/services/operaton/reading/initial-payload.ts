import * as z from 'zod/mini';
import { toBase64 } from '../../shared/base64.js';
import type { Origin } from '../../shared/initial-payloads.js';
import { route } from '../api/engine-client.js';
import { pastVariablesShape } from '../api/shapes.js';
import { payloadBefore, readStored, type Step } from '../records/journal.js';
import type { SeenTask } from './seen-by.js';
import type { StoredTask } from './stored-task.js';
import type { Visit } from '../visit.js';

// The first step that writes the payload keeps the old one beside it, in a task-local variable. That
// is a file, since a file has no limit of length and is not sent along with the other variables.

const keptShape = z.object({ version: z.literal(1), payload: z.string() });

/** The variable to store with this step, if it is the first that may change the payload. */
export function initialToKeep({ stored, content }: SeenTask, action: string): object | undefined {
  if (!writesPayload({ action }) || stored.journal.some(writesPayload)) return undefined;
  const text = JSON.stringify({ version: 1, payload: content.payload ?? '' });
  return {
    type: 'File',
    value: toBase64(new TextEncoder().encode(text)),
    valueInfo: { filename: 'initial-payload.json', mimeType: 'application/json' },
  };
}

export function originOf({ journal, variables, end }: StoredTask): Origin {
  const first = journal.find(writesPayload);
  // A task that was ended elsewhere may have been changed there.
  if (!first) return { isCurrent: !end };
  const variable = payloadBefore(first.variable);
  return { isCurrent: false, place: variables.has(variable) ? variable : undefined };
}

export async function readInitial(
  { client }: Visit,
  id: string,
  variable: string,
): Promise<string | undefined> {
  const fromHistory = async (cause: unknown): Promise<Uint8Array> => {
    const query = { taskIdIn: [id], variableName: variable };
    const path = '/history/variable-instance?deserializeValues=false&maxResults=1';
    const [past] = await client.post(path, query, pastVariablesShape);
    if (past) return client.send('GET', route`/history/variable-instance/${past.id}/data`);
    throw cause;
  };
  // Once the task has ended, only the history has its variables.
  const bytes = await client
    .send('GET', route`/task/${id}/localVariables/${variable}/data`)
    .catch(fromHistory);
  return readStored(keptShape, new TextDecoder().decode(bytes))?.payload;
}

function writesPayload({ action }: Pick<Step, 'action'>): boolean {
  return action === 'save' || action === 'complete';
}
