import type { TaskAccess } from '../../../task/access.js';
import type { ActionRequest } from '../../../task/task-service.js';
import {
  isFinished,
  SYSTEM_ACTIONS,
  type Party,
  type SystemAction,
  type TaskAction,
  type TaskSummary,
} from '../../../task/task.js';
import type { Operation } from '../transport/connection.js';
import { childrenNamed, element, leaf, textAt } from '../markup.js';
import type { TaskDocument } from '../task-document.js';

/** For each action, its token in `systemActions` and its operation. */
const ACTIONS: Readonly<Record<SystemAction, readonly [token: string, operation: string]>> = {
  claim: ['ACQUIRE', 'acquireTask'],
  release: ['RELEASE', 'releaseTask'],
  reassign: ['REASSIGN', 'reassignTask'],
  delegate: ['DELEGATE', 'delegateTask'],
  route: ['ADHOC_ROUTE', 'routeTask'],
  escalate: ['ESCALATE', 'escalateTask'],
  pushBack: ['PUSH_BACK', 'pushBackTask'],
  requestInfo: ['INFO_REQUEST', 'requestInfoForTask'],
  submitInfo: ['INFO_SUBMIT', 'submitInfoForTask'],
  suspend: ['SUSPEND', 'suspendTask'],
  resume: ['RESUME', 'resumeTask'],
  withdraw: ['WITHDRAW', 'withdrawTask'],
  renew: ['RENEW', 'renewTask'],
};

type ActionList = 'systemActions' | 'customActions' | 'restrictedActions';

export function tokensOf(task: TaskDocument, list: ActionList): string[] {
  return childrenNamed(task.system, list).flatMap((each) => textAt(each, 'action') ?? []);
}

/** What Oracle offers the user, less what no `TaskService` may offer in that state. */
export function offerOf(
  task: TaskDocument,
  summary: TaskSummary,
  user: string,
  hasOutcomes: boolean,
): { actions: TaskAction[]; access: TaskAccess } {
  const { state, assignee } = summary;
  const restricted = tokensOf(task, 'restrictedActions');
  const tokens = tokensOf(task, 'systemActions').filter((token) => !restricted.includes(token));
  const may = (token: string): boolean => tokens.includes(token) && !isFinished(summary);
  // Oracle may let a member decide without a claim, and lets a user act after delegating.
  const isAtHand =
    assignee === undefined
      ? !may('ACQUIRE')
      : assignee === user || task.attribute('substate') !== 'DELEGATED';
  const mayComplete = isAtHand && hasOutcomes && state === 'ASSIGNED';
  const offered: (readonly [TaskAction, boolean])[] = [
    ['save', isAtHand && may('UPDATE')],
    ['complete', mayComplete],
    ['comment', may('UPDATE_COMMENT')],
    ['attach', may('UPDATE_ATTACHMENT')],
    ...SYSTEM_ACTIONS.map((action) => [action, may(ACTIONS[action][0])] as const),
  ];
  return {
    actions: offered
      .flatMap(([action, isOffered]) => (isOffered ? [action] : []))
      .filter((action) => state !== 'SUSPENDED' || action === 'resume' || action === 'withdraw'),
    access: {
      payload: mayComplete && !may('UPDATE') ? 'read' : 'write',
      comments: may('UPDATE_COMMENT') ? 'write' : 'read',
      attachments: may('UPDATE_ATTACHMENT') ? 'write' : 'read',
      history: tokens.includes('VIEW_TASK_HISTORY') ? 'read' : 'none',
    },
  };
}

/** It carries the whole task, since a call by id may skip Oracle's check for a stale one. */
export function operationFor(task: TaskDocument, request: ActionRequest): Operation {
  return { name: ACTIONS[request.action][1], content: [task.toXml(), argumentOf(request)] };
}

function argumentOf({ action, to = [], duration }: ActionRequest): string {
  const assignees = to.map(({ id, kind }) =>
    leaf('ts:taskAssignee', id, { isGroup: kind === 'group', type: kind }),
  );
  switch (action) {
    case 'reassign':
    case 'delegate':
      return element('ts:taskAssignees', assignees);
    case 'requestInfo':
      return assignees.join('');
    case 'route':
      return element('slip:participants', [
        element('slip:participant', to.map(resourceOf), { name: 'Routed' }),
      ]);
    case 'renew':
      return leaf('ts:duration', duration);
    default:
      return '';
  }
}

function resourceOf({ id, kind }: Party): string {
  return leaf('slip:resource', id, {
    type: 'STATIC',
    isGroup: kind === 'group',
    identityType: kind,
  });
}
