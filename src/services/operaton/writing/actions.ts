import { checkAction } from '../../shared/requests.js';
import { TaskError } from '../../../task/task-error.js';
import type { ActionRequest } from '../../../task/task-service.js';
import {
  needsParty,
  sameParty,
  soleUser,
  type Party,
  type SystemAction,
} from '../../../task/task.js';
import { userParty } from '../api/directory.js';
import { route } from '../api/engine-client.js';
import { fileOf } from '../deployed/task-forms.js';
import type { Write } from './guarded-write.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { StoredTask } from '../reading/stored-task.js';
import { candidatesIn, linkTo } from '../reading/task-row.js';
import type { Visit } from '../visit.js';

/** A request to a route below the task's own. */
type Command = readonly [name: string, body: object];

export async function acting(
  visit: Visit,
  { task, stored, form }: SeenTask,
  request: ActionRequest,
): Promise<Write> {
  checkAction(task, request);
  const { client, directory, user } = visit;
  const { action, comment } = request;
  const to = (needsParty(action) ? (request.to ?? []) : [])
    .map(({ id, kind }): Party => ({ id, kind }))
    .filter((party, at, all) => all.findIndex((each) => sameParty(each, party)) === at);
  await directory.checkKnown(to);
  if (stored.assignee !== undefined && soleUser(to)?.id === stored.assignee)
    throw new TaskError('invalid', `The task is already with ${stored.assignee}.`);

  const apply = async (): Promise<void> => {
    if (action === 'suspend' || action === 'resume') {
      const body = { suspended: action === 'suspend' };
      await client.send('PUT', route`/process-instance/${stored.instanceId}/suspended`, body);
    }
    const commands: Command[] =
      action === 'withdraw'
        ? [['bpmnError', { errorCode: fileOf(form)?.withdrawError }]]
        : commandsFor(action, stored, user.id, to);
    for (const [name, body] of commands)
      await client.send('POST', route`/task/${stored.id}/` + name, body);
  };
  return {
    step: { action, to: to.length > 0 ? to : undefined },
    comment,
    apply,
    ending: action === 'withdraw' ? { state: 'WITHDRAWN' } : undefined,
  };
}

function commandsFor(
  action: SystemAction,
  stored: StoredTask,
  user: string,
  to: readonly Party[],
): Command[] {
  const isLinked = stored.links.some(({ type, userId }) => type === 'approver' && userId === user);
  // Whoever passes the task on can still read it.
  const stayInvolved =
    stored.assignee === user && !isLinked ? [link(userParty(user), 'approver')] : [];
  switch (action) {
    case 'claim':
      return [['claim', { userId: user }]];
    case 'release':
      return [['unclaim', {}]];
    case 'reassign':
      return [...stayInvolved, ...handOver(stored, to)];
    case 'requestInfo':
      // The answer goes to the owner, whom the engine sets by itself only the first time.
      return [
        ...stayInvolved,
        link(userParty(user), 'owner'),
        ['delegate', { userId: soleUser(to)?.id }],
      ];
    case 'submitInfo':
      return [...stayInvolved, ['resolve', {}]];
    default:
      return [];
  }
}

/** Several requests for a group. In this order, a failure midway never leaves the task with nobody. */
function handOver({ links }: StoredTask, to: readonly Party[]): Command[] {
  const userId = soleUser(to)?.id;
  if (userId !== undefined) return [['assignee', { userId }]];
  const candidates = candidatesIn(links);
  const without = (all: readonly Party[], others: readonly Party[]): Party[] =>
    all.filter((party) => !others.some((each) => sameParty(each, party)));
  return [
    ...without(to, candidates).map((party) => link(party, 'candidate')),
    ...without(candidates, to).map((party): Command => [
      'identity-links/delete',
      linkTo(party, 'candidate'),
    ]),
    ['unclaim', {}],
  ];
}

function link(party: Party, type: string): Command {
  return ['identity-links', linkTo(party, type)];
}
