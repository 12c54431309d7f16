import type { TaskComment } from '../../../task/records.js';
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
export async function sendComment(
  connection: Connection,
  base: TaskDocument,
  { text, scope }: Pick<CommentRequest, 'text' | 'scope'>,
): Promise<void> {
  if (scopeToSend(base, scope) === 'BPM') {
    if (await isAddedToProcess(connection, base, text)) return;
    // Only a user who has not asked for the process gets the task's scope in its place.
    if (scope) {
      const advice = 'Add it for this task only.';
      throw new TaskError('invalid', `Oracle did not take a comment for the process. ${advice}`);
    }
  }
  // By id, because a whole task could take the place of a payload that someone has just saved.
  const content = [leaf('ts:taskId', base.id), leaf('ts:comment', text)];
  await connection.write(base, { name: 'addComment', content });
}

async function isAddedToProcess(
  connection: Connection,
  base: TaskDocument,
  text: string,
): Promise<boolean> {
  const facts = [
    leaf('comment', text),
    leaf('updatedDate', new Date().toISOString()),
    leaf('isSystemComment', 'false'),
    leaf('commentScope', 'BPM'),
  ];
  const userComment = element('userComment', facts, { xmlns: `${WORKFLOW}/task` });
  try {
    await connection.write(base, { name: 'updateTask', content: [base.toXml({ userComment })] });
  } catch (error) {
    // Whether the right to comment is enough for this call is unknown.
    if (isRefusal(error) && !tokensOf(base).includes('UPDATE')) return false;
    throw error;
  }
  const next = await connection.details(base.id);
  return commentsOf(next).length > commentsOf(base).length;
}

/** Whether the latest comment is this one, made since the task was last assigned. */
export function endsWithComment(document: TaskDocument, user: string, text: string): boolean {
  const last = commentsOf(document).at(-1);
  const isOld = Date.parse(last?.at ?? '') < Date.parse(document.attribute('assignedDate') ?? '');
  return last !== undefined && says(last, user, text) && !isOld;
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
  const plain = (each: string): string => each.replace(/\s+/g, ' ').trim();
  return isUser(author?.id, user) && plain(text) === plain(wanted);
}
