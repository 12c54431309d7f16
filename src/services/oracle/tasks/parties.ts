import { TaskError } from '../../../task/task-error.js';
import type { PartyOptions } from '../../../task/task-service.js';
import { needsOneUser, sameParty, type Party } from '../../../task/task.js';
import { childrenNamed, leaf, textAt } from '../markup.js';
import { isUser, userNamed } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import type { Worklist } from '../worklist.js';

/** Those whom Oracle lists for a question come first. It lets the user ask anyone else too. */
export async function searchParties(
  worklist: Worklist,
  id: string,
  query: string,
  { action, signal }: PartyOptions,
): Promise<Party[]> {
  const { connection, shared } = worklist;
  const task = await connection.details(id, signal);
  const wanted = query.trim();
  const isQuestion = action === 'requestInfo';
  const search = shared.options.searchParties;
  const all = isQuestion
    ? await usersToAsk(worklist, task, signal).catch((error: unknown) => {
        // The host's directory is of use without Oracle's list.
        if (search && error instanceof TaskError) return [];
        throw error;
      })
    : [];
  const listed = all.filter(({ id, name = '' }) =>
    `${id} ${name}`.toLowerCase().includes(wanted.toLowerCase()),
  );
  if (listed.length > 0 && !wanted) return listed;

  const asker = { user: connection.user, taskId: task.id, signal };
  const others = (search ? await search(query, asker) : namesakesOf(wanted, task))
    // A page that names no action knows no roles either, and would send one back as a group.
    .filter(({ isRole }) => !isRole || action)
    .filter(({ kind }) => kind === 'user' || !action || !needsOneUser(action))
    .filter((party) => !listed.some((each) => sameParty(each, party)));
  return [...listed, ...others];
}

async function usersToAsk(
  { connection }: Worklist,
  task: TaskDocument,
  signal: AbortSignal | undefined,
): Promise<Party[]> {
  const request = { name: 'getUsersToRequestInfoForTask', content: [leaf('ts:taskId', task.id)] };
  const ids = childrenNamed(await connection.ask('task', request, signal), 'userId');
  return [...new Set(ids.flatMap((each) => textAt(each) ?? []))]
    .filter((id) => !isUser(id, connection.user))
    .map((id) => userNamed(id, nameIn(task, id)));
}

// The list has only ids, but the task names its creator and most who have acted on it.
function nameIn({ root, shortHistory }: TaskDocument, id: string): string | undefined {
  if (isUser(textAt(root, 'creator'), id)) return textAt(root, 'creatorDisplayName');
  return [...shortHistory, ...childrenNamed(root, 'userComment')]
    .filter((each) => isUser(textAt(each, 'updatedBy', 'id'), id))
    .map((each) => textAt(each, 'updatedBy', 'displayName'))
    .find(Boolean);
}

/** With no directory to search, what was typed is taken for an id. Oracle refuses an unknown one. */
function namesakesOf(id: string, task: TaskDocument): Party[] {
  if (!id) return [];
  const group: Party = { id, kind: 'group' };
  return [
    { id, kind: 'user' },
    group,
    ...(task.isOfBpmProcess ? [{ ...group, isRole: true }] : []),
  ];
}
