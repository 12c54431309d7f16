import { readableToken } from '../../../i18n/labels.js';
import type { HistoryEntry } from '../../../task/records.js';
import { checkReadable } from '../../shared/requests.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { leaf, textAt } from '../markup.js';
import { partyOf, timeOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import type { Worklist } from '../worklist.js';

// The WSDL does not list the version reasons. These are its names for the same events.
const REASONS = new Map<string, HistoryEntry['action']>([
  ['INITIATED', 'create'],
  ['UPDATED', 'save'],
  ['OUTCOME_UPDATED', 'complete'],
  ['COMPLETED', 'complete'],
  ['ACQUIRED', 'claim'],
  ['RELEASED', 'release'],
  ['REASSIGNED', 'reassign'],
  ['DELEGATED', 'delegate'],
  ['ADHOC_ROUTED', 'route'],
  ['ESCALATED', 'escalate'],
  ['PUSHED_BACK', 'pushBack'],
  ['INFO_REQUESTED', 'requestInfo'],
  ['INFO_SUBMITTED', 'submitInfo'],
  ['SUSPENDED', 'suspend'],
  ['RESUMED', 'resume'],
  ['WITHDRAWN', 'withdraw'],
  ['RENEWED', 'renew'],
]);

// Oracle's own form sends the payload with each of these.
const EDITS = ['create', 'save', 'complete', 'submitInfo'];

const HANDOVERS = ['reassign', 'delegate', 'route', 'escalate', 'pushBack', 'requestInfo'];

interface Version {
  readonly facts: XmlElement | undefined;
  readonly assignees: TaskDocument['assignees'];
}

export async function historyOf(
  worklist: Worklist,
  id: string,
  signal: AbortSignal | undefined,
): Promise<HistoryEntry[]> {
  const { task, document } = await worklist.view(id, signal);
  checkReadable(task, 'history');
  const request = { name: 'taskHistoryRequest', content: [leaf('tqs:taskId', document.id)] };
  const full = (await worklist.connection.list(request, signal))
    .map(({ system, assignees }): Version => ({ facts: system, assignees }))
    .filter(reasonOf);
  // Which columns a history has by default is unknown, but a task's short history has the reasons.
  const versions =
    full.length > 0 ? full : document.shortHistory.map((facts) => ({ facts, assignees: [] }));
  const numberOf = ({ facts }: Version): number => Number(textAt(facts, 'version'));
  return versions
    .sort((a, b) => numberOf(a) - numberOf(b) || 0)
    .filter((each, at, all) => {
      // The engine's closing of the task after the last outcome is not a second decision.
      return reasonOf(each) !== 'COMPLETED' || reasonOf(all[at - 1]) !== 'OUTCOME_UPDATED';
    })
    .map((each) => entryOf(each, full.length > 0));
}

function reasonOf(version: Version | undefined): string {
  return textAt(version?.facts, 'versionReason')?.replace(/^TASK_VERSION_REASON_/, '') ?? '';
}

/** The short history has no saves, so there a change would be put down to the wrong person. */
function entryOf(version: Version, isFull: boolean): HistoryEntry {
  const { facts, assignees } = version;
  const action = REASONS.get(reasonOf(version)) ?? readableToken(reasonOf(version));
  const to = HANDOVERS.includes(action) ? assignees.flatMap((each) => partyOf(each) ?? []) : [];
  return {
    action,
    by: partyOf(facts && childNamed(facts, 'updatedBy')),
    at: timeOf(textAt(facts, 'updatedDate')),
    to: to.length > 0 ? to : undefined,
    outcome: action === 'complete' ? textAt(facts, 'outcome') : undefined,
    version: isFull && EDITS.includes(action) ? textAt(facts, 'version') : undefined,
  };
}
