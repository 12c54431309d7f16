import type { TaskComment } from '../../../task/records.js';
import { checkComment } from '../../shared/requests.js';
import type { FullTaskService } from '../../../task/task-service.js';
import { textOf } from '../../../xml/text.js';
import { childNamed } from '../../../xml/tree.js';
import type { Operation } from '../transport/connection.js';
import { childrenNamed, leaf, textAt } from '../markup.js';
import { isUser, partyOf, timeOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import type { Worklist } from '../worklist.js';

export function oracleComments(
  worklist: Worklist,
): Pick<FullTaskService, 'getComments' | 'addComment'> {
  const { connection, user } = worklist;
  return {
    getComments: async (id, options) => commentsOf(await connection.details(id, options?.signal)),
    addComment: (id, request) =>
      worklist.add(id, {
        requestId: request.requestId,
        countIn: (document) =>
          commentsOf(document).filter((each) => says(each, user.id, request.text)).length,
        check: ({ task }) => checkComment(task, request),
        send: (document) => connection.write(document, commentOperation(document, request.text)),
      }),
  };
}

/** By id, because a whole task could take the place of a payload that someone has just saved. */
export function commentOperation({ id }: TaskDocument, text: string): Operation {
  return { name: 'addComment', content: [leaf('ts:taskId', id), leaf('ts:comment', text)] };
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

function commentsOf({ root }: TaskDocument): TaskComment[] {
  const comments = childrenNamed(root, 'userComment').map((each) => {
    const comment = childNamed(each, 'comment');
    return {
      text: comment ? textOf(comment) : '',
      author: partyOf(childNamed(each, 'updatedBy')),
      at: timeOf(textAt(each, 'updatedDate')),
    };
  });
  return oldestFirst(comments).map((each, index) => ({ id: String(index + 1), ...each }));
}

function says({ author, text }: TaskComment, user: string, wanted: string): boolean {
  const plain = (each: string): string => each.replace(/\s+/g, ' ').trim();
  return isUser(author?.id, user) && plain(text) === plain(wanted);
}
