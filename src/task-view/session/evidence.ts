import { canRead } from '../../task/access.js';
import type { HistoryEntry, TaskComment } from '../../task/records.js';
import { TaskError } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';
import { SYSTEM_ACTIONS, type Task } from '../../task/task.js';
import type { Intent } from './intent.js';

// A task shows what was done to it, but not by whom: two people can do the very same.

/** Each list is undefined where the user cannot have it. */
export interface Evidence {
  readonly history?: readonly HistoryEntry[] | undefined;
  readonly comments?: readonly TaskComment[] | undefined;
}

const DEEDS: readonly string[] = ['complete', ...SYSTEM_ACTIONS];

/** The actions of one group can leave a task the same, or undo one another. */
const KINDRED: readonly (readonly string[])[] = [
  [
    'claim',
    'release',
    'reassign',
    'delegate',
    'route',
    'escalate',
    'pushBack',
    'requestInfo',
    'submitInfo',
  ],
  ['suspend', 'resume'],
];

/** Rejects only if another try may do better. */
export async function gatherEvidence(
  service: TaskService,
  { id, access }: Task,
  signal: AbortSignal | undefined,
): Promise<Evidence> {
  const unavailable = (error: unknown): undefined => {
    if (error instanceof TaskError && !['network', 'unauthenticated'].includes(error.code)) return;
    throw error;
  };
  const [history, comments] = await Promise.all([
    canRead(access?.history) ? service.getHistory?.(id, { signal }).catch(unavailable) : undefined,
    canRead(access?.comments)
      ? service.getComments?.(id, { signal }).catch(unavailable)
      : undefined,
  ]);
  return { history, comments };
}

/** The last outcome or action, if it is someone else's. With no history, the holder is who decided. */
export function rivalIn(
  { history }: Evidence,
  { state, outcome, assignee, assignees = [] }: Task,
  user: string | undefined,
): HistoryEntry | undefined {
  const holder = assignees.find(({ id }) => id === assignee);
  const decision = state === 'COMPLETED' ? { action: 'complete', outcome, by: holder } : undefined;
  const last = history ? history.findLast(({ action }) => DEEDS.includes(action)) : decision;
  return last?.by && user !== undefined && !isUser(last.by.id, user) ? last : undefined;
}

/** Whether the user brought about what an intent asks for. Undefined if the history cannot tell. */
export function isDoneBy(
  { history }: Evidence,
  { action }: Intent,
  user: string | undefined,
): boolean | undefined {
  const kin = KINDRED.find((group) => group.includes(action)) ?? [action];
  const last = history?.findLast((entry) => kin.includes(entry.action));
  if (!last?.by || user === undefined) return undefined;
  return last.action === action && isUser(last.by.id, user);
}

/** Whether the comment that went with an intent is known not to be on the task. */
export function lacksComment(
  { comments }: Evidence,
  { comment = '' }: Intent,
  user: string | undefined,
): boolean {
  const wordsOf = (text: string): string => text.trim().replace(/\s+/g, ' ');
  const isIt = ({ text, author }: TaskComment): boolean =>
    wordsOf(text) === wordsOf(comment) &&
    (!author || user === undefined || isUser(author.id, user));
  return wordsOf(comment) !== '' && comments?.some(isIt) === false;
}

// Directories match a login whatever its case, and records have it as the directory spells it.
function isUser(id: string, user: string): boolean {
  return id.toLowerCase() === user.toLowerCase();
}
