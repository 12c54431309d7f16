import type { TaskAccess } from '../../../task/access.js';
import {
  isFinished,
  SYSTEM_ACTIONS,
  type TaskAction,
  type TaskFeature,
  type TaskSummary,
} from '../../../task/task.js';
import { childrenNamed, textAt } from '../markup.js';
import type { TaskDocument } from '../task-document.js';
import { ACTIONS } from './actions.js';

/** The system actions that Oracle offers the user. */
export function tokensOf(task: TaskDocument): string[] {
  const listed = (list: string): string[] =>
    childrenNamed(task.system, list).flatMap((each) => textAt(each, 'action') ?? []);
  const restricted = listed('restrictedActions');
  return listed('systemActions').filter((token) => !restricted.includes(token));
}

/** The user could claim the task, and nobody has. */
export function isClaimable(task: TaskDocument, { assignee, state }: TaskSummary): boolean {
  return state === 'ASSIGNED' && assignee === undefined && tokensOf(task).includes('ACQUIRE');
}

export function canWrite({ payload = 'write', items = {} }: TaskAccess): boolean {
  return payload === 'write' || Object.values(items).includes('write');
}

interface Standing {
  readonly user: string;
  readonly hasOutcomes: boolean;
  /** A save or an outcome would claim the task first. */
  readonly claimsByActing: boolean;
  /** The task only informs, so there is nothing to claim or to route. */
  readonly isFyi: boolean;
  /** What the access rules allow. */
  readonly ruled: TaskAccess;
  readonly restricted: readonly TaskAction[] | undefined;
}

interface Offer {
  readonly actions: TaskAction[];
  readonly features: TaskFeature[];
  readonly access: TaskAccess;
}

/** What Oracle offers the user, less what no `TaskService` may offer in that state. */
export function offerOf(task: TaskDocument, summary: TaskSummary, standing: Standing): Offer {
  const { user, hasOutcomes, claimsByActing, isFyi, ruled, restricted = [] } = standing;
  const { state, assignee } = summary;
  const tokens = tokensOf(task);
  const may = (token: string): boolean => tokens.includes(token) && !isFinished(summary);
  // Oracle lets a user act after delegating.
  const isAtHand =
    assignee === undefined
      ? claimsByActing || !may('ACQUIRE')
      : assignee === user || task.attribute('substate') !== 'DELEGATED';
  const mayUpdate = may('UPDATE') || claimsByActing;
  const mayComplete = (isAtHand || isFyi) && hasOutcomes && state === 'ASSIGNED';
  const [comments, attachments] = (
    [
      [ruled.comments, 'UPDATE_COMMENT'],
      [ruled.attachments, 'UPDATE_ATTACHMENT'],
    ] as const
  ).map(([level = 'write', token]) => (level === 'write' && !may(token) ? 'read' : level));
  const history = tokens.includes('VIEW_TASK_HISTORY') && ruled.history !== 'none';
  const content = mayComplete && (!mayUpdate || isFyi) ? readOnly(ruled) : ruled;

  const actions = chosen<TaskAction>([
    ['save', isAtHand && mayUpdate && canWrite(content)],
    ['complete', mayComplete],
    ['comment', comments === 'write'],
    ['attach', attachments === 'write'],
    ...SYSTEM_ACTIONS.map((action) => [action, may(ACTIONS[action][0])] as const),
  ])
    .filter((action) => state !== 'SUSPENDED' || action === 'resume' || action === 'withdraw')
    .filter((action) => !restricted.includes(action));
  const mayRoute = may('ADHOC_ROUTE') || may('OUTCOME_UPDATE_ROUTE');
  const routes = mayRoute && !isFyi && !restricted.includes('route');
  return {
    actions,
    features: chosen<TaskFeature>([
      ['routeTo', routes && actions.includes('complete')],
      ['reapproval', actions.includes('requestInfo')],
      ['priority', isAtHand && may('UPDATE') && state !== 'SUSPENDED' && !isFyi],
      ['scope', task.isOfBpmProcess],
      ['chain', history],
    ]),
    access: { ...content, comments, attachments, history: history ? 'read' : 'none' },
  };
}

function chosen<T>(entries: readonly (readonly [T, boolean])[]): T[] {
  return entries.flatMap(([each, isOffered]) => (isOffered ? [each] : []));
}

function readOnly({ payload, items }: TaskAccess): TaskAccess {
  const levels = Object.entries(items ?? {}).map(
    ([path, level]) => [path, level === 'none' ? level : 'read'] as const,
  );
  return {
    payload: payload === 'none' ? payload : 'read',
    ...(items && { items: Object.fromEntries(levels) }),
  };
}
