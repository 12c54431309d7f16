import type { ActionRequest } from '../../../task/task-service.js';
import type { Party, SystemAction } from '../../../task/task.js';
import { element, leaf } from '../markup.js';
import { identityTypeOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import type { Operation } from '../transport/connection.js';

/** For each action, its token in `systemActions` and its operation. */
export const ACTIONS: Readonly<Record<SystemAction, readonly [token: string, operation: string]>> =
  {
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

type Action = Omit<ActionRequest, 'version'>;

/** It carries the whole task, since a call by id may skip Oracle's check for a stale one. */
export function operationFor(task: TaskDocument, request: Action): Operation {
  const { action, reapproval } = request;
  const suffix = action === 'requestInfo' && reapproval ? 'WithReapproval' : '';
  return { name: ACTIONS[action][1] + suffix, content: [task.toXml(), argumentOf(request)] };
}

export function priorityOperation({ id }: TaskDocument, priority: number): Operation {
  const change = [leaf('ts:updateType', 'UPDATE'), leaf('ts:priority', String(priority))];
  return { name: 'updatePriority', content: [leaf('ts:taskId', id), ...change] };
}

/** One step of a routing slip, which any one of these may take. */
export function participantsOf(to: readonly Party[]): string {
  const resources = to.map((party) => {
    const identityType = identityTypeOf(party);
    const isGroup = identityType === 'group';
    return leaf('slip:resource', party.id, { type: 'STATIC', isGroup, identityType });
  });
  return element('slip:participants', [element('slip:participant', resources, { name: 'Routed' })]);
}

function argumentOf({ action, to = [], duration }: Action): string {
  const assignees = to.map((party) => {
    const type = identityTypeOf(party);
    return leaf('ts:taskAssignee', party.id, { isGroup: type === 'group', type });
  });
  switch (action) {
    case 'reassign':
    case 'delegate':
      return element('ts:taskAssignees', assignees);
    case 'requestInfo':
      return assignees.join('');
    case 'route':
      return participantsOf(to);
    case 'renew':
      return leaf('ts:duration', duration);
    default:
      return '';
  }
}
