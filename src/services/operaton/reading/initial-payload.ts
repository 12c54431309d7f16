import * as z from 'zod/mini';
import type { Origin } from '../../shared/initial-payloads.js';
import type { Variable } from '../api/shapes.js';
import { draftOf } from '../records/draft.js';
import { payloadBefore, type Step } from '../records/journal.js';
import { keptAs, readKept } from '../records/kept.js';
import type { Visit } from '../visit.js';
import type { SeenTask } from './seen-by.js';
import type { StoredTask } from './stored-task.js';

// The first step that writes the payload to the variables keeps the old one beside it.

type Deed = Pick<Step, 'action' | 'isDraft'>;

const keptShape = z.object({ version: z.literal(1), payload: z.string() });

/** The variable to store with this step, if it is the first that may change the payload. */
export function initialToKeep({ stored, content }: SeenTask, step: Deed): Variable | undefined {
  if (!writesPayload(step) || stored.journal.some(writesPayload)) return undefined;
  return keptAs('initial-payload.json', { version: 1, payload: content.payload ?? '' });
}

/** All that was saved is a draft, so the variables still give the payload that the task came with. */
export function isOnlyDrafted(stored: StoredTask): boolean {
  return !!draftOf(stored) && !stored.journal.some(writesPayload);
}

export function originOf({ journal, variables, end, hasValues }: StoredTask): Origin {
  const first = journal.find(writesPayload);
  // A task that was ended elsewhere may have been changed there.
  if (!first || !hasValues) return { isCurrent: !end };
  const variable = payloadBefore(first.variable);
  return { isCurrent: false, place: variables.has(variable) ? variable : undefined };
}

export async function readInitial(
  { client }: Visit,
  id: string,
  variable: string,
): Promise<string | undefined> {
  return (await readKept(client, id, variable, keptShape))?.payload;
}

function writesPayload({ action, isDraft }: Deed): boolean {
  return (action === 'save' && !isDraft) || action === 'complete';
}
