import { ROLES, type Role } from '../../../task/access.js';
import { SYSTEM_ACTIONS, type SystemAction, type TaskAction } from '../../../task/task.js';
import { fileOf, type Form } from '../deployed/task-forms.js';
import { isAdmin, type Visit } from '../visit.js';
import type { StoredTask } from './stored-task.js';
import { offeredTo } from './summary.js';
import { candidatesIn } from './task-row.js';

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

export async function rolesOf(visit: Visit, stored: StoredTask): Promise<Role[]> {
  const [{ id }, groups] = [visit.user, await visit.groups()];
  const types = stored.links
    .filter(({ userId, groupId }) => userId === id || groups.some((each) => each === groupId))
    .map(({ type }) => type);
  const isCandidate = offeredTo(visit, stored, candidatesIn(stored.links)).some((party) =>
    party.kind === 'user' ? party.id === id : groups.includes(party.id),
  );
  const has: Partial<Record<Role, boolean>> = {
    assignee: stored.assignee === id || isCandidate,
    creator: stored.creator === id,
    approver: stored.owner === id || types.includes('approver'),
    reviewer: types.some((type) => !LINKS_WITH_A_MEANING.includes(type)),
    admin: await isAdmin(visit),
  };
  return ROLES.filter((role) => has[role]);
}

export function impossibleFor({ settings }: Visit, stored: StoredTask, form: Form): TaskAction[] {
  const { state, links, journal } = stored;
  const file = fileOf(form);
  const pause = journal.findLast(({ action }) => action === 'suspend' || action === 'resume');
  const wasWithNobody =
    settings.defaultCandidateGroups.length > 0 && journal.some(({ action }) => action === 'claim');
  const leadsNowhere: Partial<Record<SystemAction, boolean>> = {
    release: candidatesIn(links).length === 0 && !wasWithNobody,
    // The engine delivers no error to a suspended task.
    withdraw: file?.withdrawError === undefined || state === 'SUSPENDED',
    suspend: !file?.suspendsProcess,
    // What an operator has suspended is theirs to resume.
    resume: pause?.action !== 'suspend',
  };
  const engineHas: readonly SystemAction[] = ENGINE_ACTIONS;
  return [
    ...SYSTEM_ACTIONS.filter((action) => !engineHas.includes(action) || leadsNowhere[action]),
    // An outcome would skip the form.
    ...(form.kind === 'unavailable' ? (['save', 'complete'] as const) : []),
  ];
}
