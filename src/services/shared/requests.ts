import { isWebLink } from '../../rules/conventions/formats.js';
import { FORBIDDEN_CHARACTER } from '../../xml/text.js';
import { canRead } from '../../task/access.js';
import { noPassword } from '../../task/password.js';
import { TaskError } from '../../task/task-error.js';
import type {
  ActionRequest,
  AttachmentRequest,
  CommentRequest,
  CompleteRequest,
  PriorityRequest,
} from '../../task/task-service.js';
import {
  hasFeature,
  isFinished,
  needsOneUser,
  needsParty,
  PRIORITIES,
  type Task,
  type TaskAction,
  type TaskFeature,
} from '../../task/task.js';
import { CONTROL, INVISIBLE, LONGEST_NAME } from './attachment-names.js';

export const DEFAULT_ATTACHMENT_SIZE = 10_000_000;
export const DEFAULT_PAGE_SIZE = 20;
export const LONGEST_SEARCH = 200;

const LONGEST_LINK = 4_000;
const POSITIVE_DURATION =
  /^P(?=.*[1-9])(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?$/;

/**
 * Throws unless the user may take this action on the task as they now see it. A stale version comes
 * first, because it is what tells a retry that its first try may have got through.
 */
export function checkWrite(task: Task, action: TaskAction, version: Task['version']): void {
  checkVersion(task, version);
  checkPermitted(task, action);
}

function checkVersion(task: Task, version: Task['version']): void {
  if (version === task.version) return;
  throw new TaskError('conflict', `Task "${task.id}" has changed since version ${version}.`);
}

/** To pass over what a request asks for would do something else than the person meant. */
export function checkFeature(task: Task, feature: TaskFeature): void {
  if (hasFeature(task, feature)) return;
  throw new TaskError('forbidden', `"${feature}" is not permitted on task "${task.id}" now.`);
}

function checkScope(task: Task, { scope }: Pick<CommentRequest, 'scope'>): void {
  if (scope === 'task') checkFeature(task, 'scope');
}

export function checkPriority(task: Task, { version, priority }: PriorityRequest): void {
  checkVersion(task, version);
  checkFeature(task, 'priority');
  if (!PRIORITIES.includes(priority)) throw invalid('The priority must be from 1 to 5.');
}

export function checkPermitted(task: Task, action: TaskAction): void {
  const { id, state } = task;
  if (task.actions.includes(action)) return;
  if (isFinished(task)) {
    throw new TaskError('conflict', `Task "${id}" is ${state} and cannot be changed.`);
  }
  throw new TaskError('forbidden', `"${action}" is not permitted on task "${id}" now.`);
}

export function checkReadable(task: Task, region: 'comments' | 'attachments' | 'history'): void {
  if (canRead(task.access?.[region])) return;
  throw new TaskError('forbidden', `Reading the ${region} of task "${task.id}" is not permitted.`);
}

export function checkCompletion(task: Task, request: CompleteRequest): void {
  const { version, outcome, comment, routeTo, password } = request;
  checkWrite(task, 'complete', version);
  checkScope(task, request);
  if (routeTo) checkFeature(task, 'routeTo');
  if (routeTo?.length === 0) throw invalid('"routeTo" needs a user or a group.');
  if (task.needsPassword && !password) throw noPassword();
  const { outcomes, commentRequired } = task.definition;
  if (!outcomes.includes(outcome)) {
    throw invalid(`The outcome must be one of ${outcomes.join(', ')}, not "${outcome}".`);
  }
  if (!commentRequired?.includes(outcome)) checkRemark(task, comment);
  else if (comment?.trim()) checkText(comment);
  else throw invalid(`The outcome "${outcome}" needs a comment.`);
}

export function checkAction(task: Task, request: ActionRequest): void {
  const { action, version, to = [], duration = '', comment } = request;
  checkWrite(task, action, version);
  checkScope(task, request);
  if (request.reapproval) checkFeature(task, 'reapproval');
  if (needsOneUser(action) && (to.length !== 1 || to[0]?.kind !== 'user')) {
    throw invalid(`"${action}" needs exactly one user.`);
  }
  if (needsParty(action) && to.length === 0) throw invalid(`"${action}" needs a user or a group.`);
  if (action === 'renew' && !POSITIVE_DURATION.test(duration)) {
    throw invalid('"renew" needs a duration such as P7D.');
  }
  checkRemark(task, comment);
}

export function checkComment(task: Task, { text, scope }: CommentRequest): void {
  checkPermitted(task, 'comment');
  checkScope(task, { scope });
  if (!text.trim()) throw invalid('A comment cannot be blank.');
  checkText(text);
}

export function sizeLimitOf({ maxAttachmentSize = DEFAULT_ATTACHMENT_SIZE }: Task): number {
  return maxAttachmentSize;
}

export function checkAttachment(task: Task, request: AttachmentRequest): void {
  checkPermitted(task, 'attach');
  checkScope(task, request);
  checkFileOrLink(task, request);
}

export function checkFileOrLink(task: Task, request: AttachmentRequest): void {
  const { name } = request;
  if (!name.trim() || name.length > LONGEST_NAME || CONTROL.test(name)) {
    throw invalid(`An attachment needs a name of up to ${LONGEST_NAME} characters on one line.`);
  }
  checkText(name);
  const limit = sizeLimitOf(task);
  if ('url' in request) checkLink(request.url.trim());
  if ('content' in request && request.content.size > limit) {
    throw invalid(`The file is larger than the limit of ${limit} bytes.`);
  }
}

function checkLink(url: string): void {
  if ([CONTROL, INVISIBLE, FORBIDDEN_CHARACTER].some((kind) => kind.test(url)))
    throw invalid('The link holds a control character.');
  if (!isWebLink(url)) throw invalid('A link must start with https:// or http://.');
  if (url.length > LONGEST_LINK)
    throw invalid(`A link can have ${LONGEST_LINK} characters at most.`);
  // Readers disagree on where such a host ends, and all who see the task would see a password.
  if (/^\w+:\/\/[^/?#]*[@\\]/.test(url))
    throw invalid('A link cannot have a login or a backslash before its path.');
  try {
    new URL(url);
  } catch {
    throw invalid('The link is not a web address.');
  }
}

/** A comment that comes with an action needs the access, though the state may allow none alone. */
function checkRemark({ id, access }: Task, comment: string | undefined): void {
  if (!comment?.trim()) return;
  checkText(comment);
  if (access?.comments === 'write') return;
  throw new TaskError('forbidden', `Commenting on task "${id}" is not permitted.`);
}

// Engines keep these texts in XML or in columns that refuse such characters.
function checkText(text: string): void {
  if (FORBIDDEN_CHARACTER.test(text)) throw invalid('The text holds a control character.');
}

function invalid(message: string): TaskError {
  return new TaskError('invalid', message);
}

export function noSuchAttachment(id: string): TaskError {
  return new TaskError('not-found', `There is no such attachment as "${id}".`);
}
