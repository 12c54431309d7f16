import { SCOPES, type Scope, type TaskComment } from '../../../task/records.js';
import { TaskError } from '../../../task/task-error.js';
import type { CommentRequest, FullTaskService } from '../../../task/task-service.js';
import { textOf } from '../../../xml/text.js';
import { childNamed } from '../../../xml/tree.js';
import { checkComment, checkReadable } from '../../shared/requests.js';
import { childrenNamed, element, leaf, textAt, WORKFLOW } from '../markup.js';
import { isUser, partyOf, timeOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { tokensOf } from '../tasks/offer.js';
import { isRefusal, type Connection } from '../transport/connection.js';
import type { Worklist } from '../worklist.js';
import { scopeOf, scopeToSend } from './scope.js';

type Remark = Pick<CommentRequest, 'text' | 'scope'>;

export function oracleComments(
  worklist: Worklist,
): Pick<FullTaskService, 'getComments' | 'addComment'> {
  const { connection, user } = worklist;
  return {
    async getComments(id, options) {
      const { task, document } = await worklist.view(id, options?.signal);
      checkReadable(task, 'comments');
      return commentsOf(document);
    },
    addComment: (id, request) =>
      worklist.add(id, {
        requestId: request.requestId,
        countIn: (document) => countIn(document, user.id, request.text),
        check: ({ task }) => checkComment(task, request),
        send: (document) =>
          sendComment(connection, document, request).catch(async (error: unknown) => {
            // It may have gone inside a task that was stale by then. That is no concern of the user's.
            if (!(error instanceof TaskError) || error.code !== 'conflict') throw error;
            const now = await connection.details(document.id);
            const [before, after] = [document, now].map((it) => countIn(it, user.id, request.text));
            if (after === before) await sendComment(connection, now, request);
          }),
      }),
  };
}

/**
 * `addComment` takes no scope. So a comment for the whole process goes inside the task, with no
 * author, as Oracle's own clients send it.
 */
async function sendComment(
  connection: Connection,
  base: TaskDocument,
  { text, scope }: Remark,
  isOnTask = false,
): Promise<void> {
  if (scopeToSend(base, scope) === 'BPM') {
    const stored = await addInsideTask(connection, base, text);
    // Only a user who has not asked for the process gets the task's scope in its place.
    if (scope && stored !== scope) {
      const advice = stored ? 'It is on this task only.' : 'Add it for this task only.';
      throw new TaskError('invalid', `Oracle did not take a comment for the process. ${advice}`);
    }
    if (stored) return;
  }
  if (isOnTask) return;
  // By id, because a whole task could take the place of a payload that someone has just saved.
  const content = [leaf('ts:taskId', base.id), leaf('ts:comment', text)];
  await connection.write(base, { name: 'addComment', content });
}

/** Gives the scope that Oracle has stored the comment in, if any. */
async function addInsideTask(
  connection: Connection,
  base: TaskDocument,
  text: string,
): Promise<Scope | undefined> {
  const userComment = forProcess(text);
  try {
    await connection.write(base, { name: 'updateTask', content: [base.toXml({ userComment })] });
  } catch (error) {
    // Whether the right to comment is enough for this call is unknown.
    if (isRefusal(error) && !tokensOf(base).includes('UPDATE')) return undefined;
    throw error;
  }
  const next = await connection.details(base.id);
  // Someone else may have commented meanwhile, so only the text shows that this one is there.
  const like = (task: TaskDocument, scope: Scope): number =>
    commentsOf(task).filter((each) => each.scope === scope && isSameText(each.text, text)).length;
  return SCOPES.find((scope) => like(next, scope) > like(base, scope));
}

/**
 * A copy to go inside the task with its outcome, as Oracle's own form sends a comment, where the
 * user could add theirs only to this task.
 */
export function copyForProcess(base: TaskDocument, { text, scope }: Remark): string | undefined {
  if (!text.trim() || scopeToSend(base, scope) !== 'BPM') return undefined;
  const sent = commentsOf(base).findLast((each) => isSameText(each.text, text));
  return sent?.scope === 'task' ? forProcess(text) : undefined;
}

function forProcess(text: string): string {
  const facts = [
    leaf('comment', text),
    leaf('updatedDate', new Date().toISOString()),
    leaf('isSystemComment', 'false'),
    leaf('commentScope', 'BPM'),
  ];
  return element('userComment', facts, { xmlns: `${WORKFLOW}/task` });
}

/** The comment of an outcome or an action. False if a try before this one has left it there. */
export async function sendRemark(
  connection: Connection,
  base: TaskDocument,
  remark: Remark,
): Promise<boolean> {
  const last = commentsOf(base).at(-1);
  const isOld = Date.parse(last?.at ?? '') < Date.parse(base.attribute('assignedDate') ?? '');
  const isThere = last !== undefined && says(last, connection.user, remark.text) && !isOld;
  // The same words on this task alone would not reach the next approver.
  const fallsShort = scopeToSend(base, remark.scope) === 'BPM' && last?.scope !== 'process';
  if (isThere && !fallsShort) return false;
  await sendComment(connection, base, remark, isThere);
  return true;
}

/** Records with equal or unknown times stay in Oracle's order. */
export function oldestFirst<T extends { readonly at?: string | undefined }>(records: T[]): T[] {
  return records.sort((a, b) => Date.parse(a.at ?? '') - Date.parse(b.at ?? '') || 0);
}

function commentsOf(task: TaskDocument): TaskComment[] {
  const comments = childrenNamed(task.root, 'userComment').map((each) => {
    const comment = childNamed(each, 'comment');
    return {
      text: comment ? textOf(comment) : '',
      author: partyOf(childNamed(each, 'updatedBy')),
      at: timeOf(textAt(each, 'updatedDate')),
      scope: scopeOf(task, textAt(each, 'commentScope')),
    };
  });
  return oldestFirst(comments).map((each, index) => ({ id: String(index + 1), ...each }));
}

function countIn(task: TaskDocument, user: string, text: string): number {
  return commentsOf(task).filter((each) => says(each, user, text)).length;
}

function says({ author, text }: TaskComment, user: string, wanted: string): boolean {
  return isUser(author?.id, user) && isSameText(text, wanted);
}

function isSameText(a: string, b: string): boolean {
  const plain = (each: string): string => each.replace(/\s+/g, ' ').trim();
  return plain(a) === plain(b);
}
