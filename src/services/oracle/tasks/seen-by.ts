import type { User } from '../../../rules/rule.js';
import type { Task, TaskSummary } from '../../../task/task.js';
import { childNamed } from '../../../xml/tree.js';
import { digest } from '../../shared/digest.js';
import { offerOf, tokensOf } from './actions.js';
import type { Connection } from '../transport/connection.js';
import type { Described } from '../definitions/definitions.js';
import { childrenNamed, textAt } from '../markup.js';
import { summaryOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { taskQuery } from '../transport/task-query.js';

/** The task as the form gets it. `outcomes` are those that Oracle offers this user. */
export async function seenBy(
  task: TaskDocument,
  user: User,
  { definition, flexFields }: Described,
  outcomes: readonly string[],
): Promise<Task> {
  const summary = summaryOf(task, user.id, definition.title);
  const { actions, access } = offerOf(task, summary, user.id, outcomes.length > 0);
  const inFileOrder = definition.outcomes.filter((each) => outcomes.includes(each));
  const shown =
    outcomes.length > 0 ? [...new Set([...inFileOrder, ...outcomes])] : definition.outcomes;
  const needsComment = [...(definition.commentRequired ?? []), ...commentSteps(task, shown)];
  const fields = Object.entries(flexFields).flatMap(([slot, label]) => {
    const value = textAt(task.root, 'systemMessageAttributes', slot);
    return value === undefined ? [] : [[label, value] as const];
  });
  const payload = task.payloadXml;
  return {
    ...summary,
    process: summary.process ?? definition.process,
    // Oracle's own version will not do: a save may leave it alone, and a comment may raise it.
    version: await digest(task.progress, payload),
    definition: {
      ...definition,
      outcomes: shown,
      commentRequired: shown.filter((each) => needsComment.includes(each)),
    },
    payload,
    user,
    actions: actions.filter((action) => !definition.restrictedActions?.includes(action)),
    access,
    fields: fields.length > 0 ? Object.fromEntries(fields) : undefined,
  };
}

/**
 * Details with no `customActions` may mean that the user has none, or that details never list them.
 * A query that asks for them settles it.
 */
export async function offeredOutcomes(
  connection: Connection,
  task: TaskDocument,
  signal?: AbortSignal,
): Promise<string[]> {
  let outcomes = tokensOf(task, 'customActions');
  if (outcomes.length === 0 && isWith(summaryOf(task, connection.user), connection.user)) {
    const query = taskQuery({
      filter: 'My+Group+All',
      columns: ['TASKID'],
      optionalInfo: 'CustomActions',
      clauses: [['TASKID', 'EQ', task.id]],
      rows: [1, 2],
    });
    const row = (await connection.list(query, signal)).find(({ id }) => id === task.id);
    outcomes = row ? tokensOf(row, 'customActions') : [];
  }
  const restricted = tokensOf(task, 'restrictedActions');
  return outcomes.filter((each) => !restricted.includes(each));
}

function isWith({ state, assignee }: TaskSummary, user: string): boolean {
  return state === 'ASSIGNED' && assignee === user;
}

/** A step that names no outcome applies to all. */
function commentSteps({ system }: TaskDocument, outcomes: readonly string[]): string[] {
  return childrenNamed(system && childNamed(system, 'preActionUserSteps'), 'preActionUserStep')
    .filter((step) => textAt(step, 'userStep') === 'PROVIDE_COMMENTS')
    .flatMap((step) => textAt(step, 'outcome') ?? outcomes);
}
