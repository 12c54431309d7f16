import type { Origin } from '../../shared/initial-payloads.js';
import type { Variable } from '../api/shapes.js';
import { draftOf } from '../records/draft.js';
import { payloadAt, type Step } from '../records/journal.js';
import { keptPayload } from '../records/versions.js';
import type { SeenTask } from './seen-by.js';
import type { StoredTask } from './stored-task.js';

// The first step that writes the payload to the variables keeps the old one beside it.

type Deed = Pick<Step, 'action' | 'isDraft'>;

/** The variable to store with this step, if it is the first that may change the payload. */
export function initialToKeep({ stored, content }: SeenTask, step: Deed): Variable | undefined {
  if (!writesPayload(step) || stored.journal.some(writesPayload)) return undefined;
  return keptPayload('initial-payload.json', content.payload);
}

/** All that was saved is a draft, so the variables still give the payload that the task came with. */
export function isOnlyDrafted(stored: StoredTask): boolean {
  return !!draftOf(stored) && !stored.journal.some(writesPayload);
}

export function originOf({ journal, variables, end, hasValues }: StoredTask): Origin {
  const first = journal.find(writesPayload);
  // A task that was ended elsewhere may have been changed there.
  if (!first || !hasValues) return { isCurrent: !end };
  const variable = payloadAt(first.variable, 'before');
  return { isCurrent: false, place: variables.has(variable) ? variable : undefined };
}

function writesPayload({ action, isDraft }: Deed): boolean {
  return (action === 'save' && !isDraft) || action === 'complete';
}
