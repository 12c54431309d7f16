import { localOffset } from '../../rules/clock.js';
import type { ActionRequest } from '../../task/task-service.js';
import { hasFeature, type SystemAction, type Task } from '../../task/task.js';
import type { Author } from './author.js';

export type ActionDetails = Pick<ActionRequest, 'to' | 'duration' | 'comment'>;

/** What a person has asked for. An outcome with `to` is recorded, and the task then passed on. */
export type Intent = ActionDetails &
  Pick<ActionRequest, 'scope' | 'reapproval'> &
  (
    | { readonly action: 'save' }
    | { readonly action: 'complete'; readonly outcome: string }
    | { readonly action: 'priority'; readonly priority: number }
    | { readonly action: SystemAction }
  );

/** What goes out with an intent. It is kept apart, since an intent outlives its request. */
export interface Load {
  readonly payload: string | undefined;
  readonly password?: string | undefined;
}

export function isOffered({ action }: Intent, task: Task): boolean {
  return action === 'priority' ? hasFeature(task, action) : task.actions.includes(action);
}

/** Asks the service to carry out an intent on this version of the task. */
export function sendIntent(
  author: Author,
  intent: Intent,
  { id, version }: Task,
  { payload = '', password }: Load,
): Promise<Task> {
  const { service } = author;
  const save = { payload, version, utcOffset: localOffset() };
  return author.write((as) => {
    if (intent.action === 'save') return service.saveTask(id, save, as);
    if (intent.action === 'complete') {
      const { outcome, comment, scope, to } = intent;
      const more = {
        ...(scope && { scope }),
        ...(to && { routeTo: to }),
        ...(password && { password }),
      };
      return service.completeTask(id, { ...save, outcome, comment, ...more }, as);
    }
    if (intent.action === 'priority') {
      if (!service.setPriority) throw new TypeError('The service has no "setPriority".');
      return service.setPriority(id, { priority: intent.priority, version }, as);
    }
    if (service.act) return service.act(id, { ...intent, version }, as);
    throw new TypeError(`The service has no "act", so it cannot ${intent.action}.`);
  });
}

/** Whether nothing that an action could change has changed, so that none can have been applied. */
export function standsStill(before: Task, after: Task): boolean {
  const standing = ({ state, assignee, assignees = [], expiresAt }: Task): string =>
    JSON.stringify([state, assignee, assignees.map(({ id }) => id), expiresAt]);
  return standing(before) === standing(after);
}

/** Whether nobody but the user could have brought that about: only its holder decides a task. */
export function wasOnlyTheirsToDo({ action }: Intent, before: Task, after: Task): boolean {
  const holder = before.user?.id ?? before.assignee;
  const isHeld = holder !== undefined && after.assignee === holder;
  return isHeld && (action === 'complete' || action === 'claim');
}

/** Whether the task shows what an intent would have done to it. It tells a lost answer from a failure. */
export function tookEffect(intent: Intent, before: Task, after: Task): boolean {
  const { state, assignee, assignees = [] } = after;
  const hasMoved = !standsStill(before, after);
  const isWith = (id: string): boolean =>
    id === assignee || assignees.some((each) => each.id === id);
  switch (intent.action) {
    case 'save':
      return false;
    case 'priority':
      return after.priority === intent.priority;
    case 'complete':
      if (intent.to) return hasMoved && intent.to.some(({ id }) => isWith(id));
      return (
        after.outcome === intent.outcome &&
        !after.actions.includes('complete') &&
        [undefined, before.assignee, before.user?.id].includes(assignee)
      );
    case 'claim':
      return hasMoved && after.actions.includes('complete');
    case 'release':
      return hasMoved && assignee === undefined;
    case 'reassign':
    case 'delegate':
    case 'route':
    case 'requestInfo':
      return hasMoved && (intent.to ?? []).some(({ id }) => isWith(id));
    case 'escalate':
    case 'pushBack':
      return state === before.state && assignee !== before.assignee;
    case 'submitInfo':
      return state === 'ASSIGNED';
    case 'suspend':
      return state === 'SUSPENDED';
    case 'resume':
      return state === 'ASSIGNED' || state === 'INFO_REQUESTED';
    case 'withdraw':
      return state === 'WITHDRAWN';
    case 'renew':
      return after.expiresAt !== before.expiresAt;
  }
}
