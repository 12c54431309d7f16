import { accessFor, ROLES, type Role } from '../../../task/access.js';
import { withheldFrom } from '../../../task-payload/withheld.js';
import { permittedActions } from '../../shared/permissions.js';
import { TaskError } from '../../../task/task-error.js';
import {
  SYSTEM_ACTIONS,
  type SystemAction,
  type Task,
  type TaskAction,
} from '../../../task/task.js';
import { digest } from '../../shared/digest.js';
import { contentOf, type FormContent } from './form-content.js';
import { loadTask, type StoredTask } from './stored-task.js';
import { candidatesIn } from './task-row.js';
import { isAdmin, type Visit } from '../visit.js';

export const ENGINE_ACTIONS = [
  'claim',
  'release',
  'reassign',
  'requestInfo',
  'submitInfo',
  'suspend',
  'resume',
  'withdraw',
] as const satisfies readonly SystemAction[];

const LINKS_WITH_A_MEANING = ['assignee', 'candidate', 'owner', 'approver'];

export interface SeenTask {
  readonly stored: StoredTask;
  readonly content: FormContent;
  /** With what the user may do, and with only the payload that they may read. */
  readonly task: Task;
}

/** Throws unless the user has a part in the task. The engine itself checks nothing. */
export async function findTask(visit: Visit, id: string): Promise<SeenTask> {
  const stored = await loadTask(visit, id);
  if (rolesOf(visit, stored).length > 0) return seenBy(visit, stored);
  throw new TaskError('forbidden', `Task "${id}" is not assigned to ${visit.user.id}.`);
}

export async function seenBy(visit: Visit, stored: StoredTask): Promise<SeenTask> {
  const { user, settings, deployments } = visit;
  const { id, title, state, assignee } = stored;
  const content = contentOf(stored.form, stored.variables, settings.creatorVariable);
  const { definition, payload } = content;
  const roles = rolesOf(visit, stored);
  const access = accessFor(definition.access, roles);
  const actions = permittedActions({
    ...{ state, roles, access },
    holder: assignee === user.id ? 'user' : assignee === undefined ? 'unclaimed' : 'other',
    restricted: [...(definition.restrictedActions ?? []), ...impossibleFor(stored)],
  });
  const whole: Task = {
    ...{ id, title, state, assignee, definition, payload, access, actions },
    version: '',
    user: { id: user.id, roles: user.roles ?? user.groups },
    maxAttachmentSize: settings.maxAttachmentSize,
  };
  const shown = await withheldFrom(whole, () => deployments.schema(definition));
  // From a digest of the whole payload, a withheld value could be found by trying.
  return { stored, content, task: { ...shown, version: await versionOf(stored, shown.payload) } };
}

/** The engine has no revision to offer, so this stands for everything that a write depends on. */
export function versionOf(stored: StoredTask, payload: string | undefined): Promise<string> {
  const { state, assignee, links, journal, processId } = stored;
  const steps = journal.filter(({ action }) => action !== 'detach').map(({ variable }) => variable);
  return digest(processId, state, assignee, candidatesIn(links), steps, payload);
}

function rolesOf(visit: Visit, stored: StoredTask): Role[] {
  const { id, groups } = visit.user;
  const types = stored.links
    .filter(({ userId, groupId }) => userId === id || groups.some((each) => each === groupId))
    .map(({ type }) => type);
  const has: Partial<Record<Role, boolean>> = {
    assignee: stored.assignee === id || types.includes('candidate'),
    creator: stored.creator === id,
    approver: stored.owner === id || types.includes('approver'),
    reviewer: types.some((type) => !LINKS_WITH_A_MEANING.includes(type)),
    admin: isAdmin(visit),
  };
  return ROLES.filter((role) => has[role]);
}

function impossibleFor({ form: { file }, state, links, journal }: StoredTask): TaskAction[] {
  const pause = journal.findLast(({ action }) => action === 'suspend' || action === 'resume');
  const leadsNowhere: Partial<Record<SystemAction, boolean>> = {
    release: candidatesIn(links).length === 0,
    // The engine delivers no error to a suspended task.
    withdraw: file?.withdrawError === undefined || state === 'SUSPENDED',
    suspend: !file?.suspendsProcess,
    // What an operator has suspended is theirs to resume.
    resume: pause?.action !== 'suspend',
  };
  const engineHas: readonly SystemAction[] = ENGINE_ACTIONS;
  return SYSTEM_ACTIONS.filter((action) => !engineHas.includes(action) || leadsNowhere[action]);
}
