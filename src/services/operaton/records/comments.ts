import type { TaskComment } from '../../../task/records.js';
import { checkComment } from '../../shared/requests.js';
import type { CommentRequest } from '../../../task/task-service.js';
import { digest } from '../../shared/digest.js';
import { userParty } from '../api/directory.js';
import { despiteCollisions, route } from '../api/engine-client.js';
import { commentsShape, createdShape } from '../api/shapes.js';
import { findTask } from '../reading/seen-by.js';
import type { Visit } from '../visit.js';

// The engine puts every comment down to the service's account. A last line names the real author and
// the request, in a way that also reads well in the engine's own task list.
const SIGNATURE = /\n\n— (.+) \[([0-9a-f]{20})\]$/;

interface SignedComment {
  readonly comment: TaskComment;
  readonly mark: string | undefined;
}

export async function commentsOf(visit: Visit, id: string): Promise<TaskComment[]> {
  const comments = (await readComments(visit, id)).map(({ comment }) => comment);
  const named = await visit.directory.naming(comments.map(({ author }) => author));
  return comments.map((each) => ({ ...each, author: each.author && named(each.author) }));
}

export function addComment(visit: Visit, id: string, request: CommentRequest): Promise<void> {
  return visit.queue.run(id, async () => {
    const { task } = await findTask(visit, id);
    const { text, requestId = crypto.randomUUID() } = request;
    // A repeat is not checked again, since the task may have moved on.
    if (await earlierComment(visit, id, requestId)) return;
    checkComment(task, request);
    await postComment(visit, id, text, requestId);
  });
}

/** The id of the comment that an earlier try of this request has left. */
export async function earlierComment(
  visit: Visit,
  id: string,
  requestId: string,
): Promise<string | undefined> {
  const mark = await digest(visit.user.id, requestId);
  return (await readComments(visit, id)).find((each) => each.mark === mark)?.comment.id;
}

/** Gives the comment's id. */
export async function postComment(
  { client, user }: Visit,
  id: string,
  text: string,
  requestId: string,
): Promise<string> {
  const body = { message: `${text}\n\n— ${user.id} [${await digest(user.id, requestId)}]` };
  const post = (): Promise<{ id: string }> =>
    client.post(route`/task/${id}/comment/create`, body, createdShape);
  return (await despiteCollisions(post)).id;
}

async function readComments({ client }: Visit, id: string): Promise<SignedComment[]> {
  const newestFirst = await client.get(route`/task/${id}/comment`, commentsShape);
  return newestFirst.reverse().map(({ id, message = '', userId, time }) => {
    // Someone who writes under their own login could sign with any name.
    const isOurs = userId === undefined || userId === client.account;
    const signature = isOurs ? SIGNATURE.exec(message) : null;
    const [, author = userId, mark] = signature ?? [];
    const text = message.slice(0, signature?.index);
    return {
      mark,
      comment: { id, text, at: time, author: author ? userParty(author) : undefined },
    };
  });
}
