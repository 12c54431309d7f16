import { labelsFor, type Labels } from '../../../i18n/bundles.js';
import { readableToken } from '../../../i18n/labels.js';
import { Recent } from '../../shared/recent.js';
import { childrenNamed, textAt } from '../markup.js';
import { summaryOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import type { Connection } from '../transport/connection.js';
import { taskQuery } from '../transport/task-query.js';
import { tokensOf } from './offer.js';

export const DISMISS = 'DISMISS';
export const DELETE = 'DELETE';
const ACKNOWLEDGE = 'ACKNOWLEDGE';

const MOST_READERS = 5_000;
const MOST_LOCALES = 8;

export interface Outcome {
  readonly token: string;
  /** In the language of the workflow context. */
  readonly name: string | undefined;
}

/** The user is only told of this task. Its owner or creator, who sees the same pattern, is not. */
export function isFyiFor(task: TaskDocument, user: string): boolean {
  const is = (name: string): boolean => task.attribute(name)?.toUpperCase() === 'FYI';
  return (
    is('taskViewContext') || (is('workflowPattern') && summaryOf(task, user).assignee === user)
  );
}

/**
 * How the user dismisses an FYI task that Oracle lists no outcome for. Oracle's own form has an
 * Acknowledge button on every task that is seen as FYI, whatever actions are listed.
 */
export function dismissalOf(task: TaskDocument, user: string): string | undefined {
  if (!isFyiFor(task, user)) return undefined;
  const listed = [ACKNOWLEDGE, DISMISS, DELETE].find((each) => tokensOf(task).includes(each));
  const isSeenAsFyi = task.attribute('taskViewContext')?.toUpperCase() === 'FYI';
  return listed ?? (isSeenAsFyi && !isRestricted(task, ACKNOWLEDGE) ? ACKNOWLEDGE : undefined);
}

export function isRestricted(task: TaskDocument, token: string): boolean {
  return outcomesIn(task, 'restrictedActions').some((each) => each.token === token);
}

export function outcomesIn(task: TaskDocument, list = 'customActions'): Outcome[] {
  return childrenNamed(task.system, list).flatMap((each) => {
    const token = textAt(each, 'action');
    return token ? [{ token, name: textAt(each, 'displayName') }] : [];
  });
}

/**
 * Details with no `customActions` may mean that the user has none, or that details never list them.
 * A query that asks for them settles it.
 */
export async function offeredOutcomes(
  connection: Connection,
  task: TaskDocument,
  signal?: AbortSignal,
): Promise<Outcome[]> {
  const { user } = connection;
  const { state, assignee = user } = summaryOf(task, user);
  // A task that nobody holds may be the user's without an offer to claim it, if acting claims it.
  const isWithUser = state === 'ASSIGNED' && (assignee === user || isFyiFor(task, user));
  let outcomes = outcomesIn(task);
  if (outcomes.length === 0 && isWithUser) {
    const query = taskQuery({
      filter: 'My+Group+All',
      columns: ['TASKID'],
      optionalInfo: 'CustomActions',
      clauses: [['TASKID', 'EQ', task.id]],
      rows: [1, 2],
    });
    const row = (await connection.list(query, signal)).find(({ id }) => id === task.id);
    outcomes = row ? outcomesIn(row) : [];
  }
  return outcomes.filter(({ token }) => !isRestricted(task, token));
}

type Names = ReadonlyMap<string, readonly Outcome[]>;

/** Oracle's names for outcomes, by locale. They are kept, because a write is told no locale. */
export class OutcomeNames {
  // By user too, since Oracle may answer in the user's own language whatever is asked for.
  readonly #names = new Recent<Names>(MOST_READERS);

  note({ user, locale }: Connection, task: TaskDocument, outcomes: readonly Outcome[]): void {
    if (!locale || outcomes.length === 0) return;
    const key = JSON.stringify([user, task.typeId]);
    const others = [...(this.#names.get(key) ?? [])].filter(([each]) => each !== locale);
    this.#names.set(key, new Map([...others.slice(1 - MOST_LOCALES), [locale, outcomes]]));
  }

  /** `labels`, with Oracle's names for the outcomes that they do not name. */
  addTo(labels: Labels | undefined, user: string, task: TaskDocument): Labels | undefined {
    let result = labels;
    for (const [locale, outcomes] of this.#names.get(JSON.stringify([user, task.typeId])) ?? []) {
      const known = labelsFor([labels], locale);
      const added = outcomes.flatMap(({ token, name }) => {
        const key = `outcome.${token}`;
        const isNamed = [key, token].some((each) => known.has(each.toLowerCase()));
        return name && !isNamed && !onlyRepeats(name, token) ? [[key, name] as const] : [];
      });
      const own = labels?.[locale];
      if (added.length === 0 || typeof own === 'string') continue;
      result = { ...result, [locale]: { ...own, ...Object.fromEntries(added) } };
    }
    return result;
  }
}

// Oracle falls back on the token or on English, which must not displace the page's own translation.
function onlyRepeats(name: string, token: string): boolean {
  return [token, readableToken(token)].some((each) => each.toLowerCase() === name.toLowerCase());
}
