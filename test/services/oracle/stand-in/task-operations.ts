import { renewedExpiry } from '../../../../src/services/shared/renewed-expiry.js';
import { attributeOf } from '../../../../src/xml/tree.js';
import type { Reading } from './readings.js';
import {
  addVersion,
  APPLICATION_ROLES,
  GROUPS,
  Refusal,
  rightsOf,
  user,
  USERS,
  type Identity,
  type StoredTask,
} from './task.js';
import { all, at, parse, rewrite, text, type XmlElement } from './xml.js';

export interface Call {
  readonly task: StoredTask;
  readonly request: XmlElement;
  readonly name: string;
  readonly reading: Reading;
  /** Otherwise the content of a file is stored as the text that it is. */
  readonly decodesFiles: boolean;
}

function identities(elements: XmlElement[]): Identity[] {
  return elements.map((each) => {
    const [id, isGroup] = [text(each), attributeOf(each, 'isGroup') === 'true'];
    const isRole =
      attributeOf(each, 'type') === 'application_role' ||
      attributeOf(each, 'identityType') === 'application_role';
    if (isRole && id in APPLICATION_ROLES) return { id, type: 'application_role' };
    if (isGroup ? id in GROUPS : USERS.includes(id))
      return { id, type: isGroup ? 'group' : 'user' };
    throw new Refusal(`Unknown assignee ${id}.`);
  });
}

const named = ({ request }: Call): Identity[] =>
  identities(all(at(request, 'taskAssignees') ?? request, 'taskAssignee'));

function give({ task, name }: Call, assignees: Identity[], substate: string): Partial<StoredTask> {
  task.pastUsers.push(name);
  const delegator = substate === 'DELEGATED' ? name : undefined;
  return {
    assignees,
    substate,
    delegator,
    acquiredBy: undefined,
    assigned: new Date().toISOString(),
  };
}

/** The manual: rules apply to an update too. Whatever is sent in a hidden place is taken, at worst. */
function withHidden({ task, name }: Call, payload: XmlElement): string {
  const sent = rewrite(payload, true);
  const kept = (task.hidden?.[name] ? parse(task.payload).children : []).filter(
    ({ local }) => task.hidden[name].includes(local) && !at(payload, local),
  );
  const rest = kept.map((each) => rewrite(each, true)).join('');
  return rewrite(parse(sent.replace(/<\/payload>$/, (end) => rest + end)), true);
}

/** As a public client has it: a comment in the task that has no author is a new one. */
function newComments({ request, name }: Call): StoredTask['comments'] {
  return all(at(request, 'task'), 'userComment')
    .filter((each) => !at(each, 'updatedBy'))
    .map((each) => ({
      ...{ comment: text(each, 'comment'), updatedBy: user(name) },
      ...{ updatedDate: new Date().toISOString(), commentScope: text(each, 'commentScope') },
    }));
}

function store(call: Call): Partial<StoredTask> {
  const { task, request, reading } = call;
  const sent = at(request, 'task');
  const payload = at(sent, 'payload');
  const comments = [...task.comments, ...newComments(call)];
  const changes = { payload: payload ? withHidden(call, payload) : task.payload, comments };
  if (!reading.erasesWhatIsLeftOut) return changes;
  return {
    payload: payload && changes.payload,
    comments: comments.slice(0, all(sent, 'userComment').length),
    attachments: task.attachments.slice(0, all(sent, 'attachment').length),
    flex: at(sent, 'systemMessageAttributes') && task.flex,
    unknown: at(sent, 'taskDefinitionId') === sent.children.at(-1) ? undefined : task.unknown,
  };
}

function attach({ task, request, name, decodesFiles }: Call): Partial<StoredTask> {
  const field = (local: string): string | undefined => text(request, `attachment/${local}`);
  const content = field('content');
  const bytes =
    content === undefined ? undefined : Buffer.from(content, decodesFiles ? 'base64' : 'utf8');
  const attachment = {
    ...{ content: bytes?.toString('base64'), mimeType: field('mimeType'), name: field('name') },
    ...{
      updatedBy: name,
      URI: field('URI'),
      size: bytes?.length,
      storageType: field('storageType'),
    },
    ...{ taskId: task.id, version: task.version, attachmentScope: field('attachmentScope') },
  };
  // The manual: of attachments with one name, only the latest is kept.
  return {
    attachments: [...task.attachments.filter((each) => each.name !== field('name')), attachment],
  };
}

function decide(call: Call): Partial<StoredTask> {
  const { task, request, name, reading } = call;
  const outcome = text(request, 'outcome');
  if (!rightsOf(task, name, reading)[1].includes(outcome)) throw new Refusal('Invalid outcome.');
  if (task.steps?.includes(outcome) && !task.comments.some((each) => each.updatedBy.id === name))
    throw new Refusal('A comment is required.');
  const isUnclaimed = rightsOf(task, name, reading)[0].includes('ACQUIRE');
  if (isUnclaimed && reading.groupMustClaim) throw new Refusal('The task is not acquired.');
  const decisions = [...task.decisions, { by: name, outcome, at: new Date().toISOString() }];
  const stored = reading.outcomeStoresPayload && store(call);
  return { ...stored, outcome, decisions, state: 'OUTCOME_UPDATED' };
}

function route(call: Call): Partial<StoredTask> {
  const to = identities(all(at(call.request, 'participants/participant'), 'resource'));
  call.task.earlier.push(call.task.assignees);
  return give(call, to, 'ADHOC_ROUTED');
}

const ask = (call: Call): Partial<StoredTask> => ({
  state: 'INFO_REQUESTED',
  assignees: named(call),
  asker: { assignees: call.task.assignees },
  pastUsers: [...call.task.pastUsers, call.name],
});

type Operation = [right: string, reason: string, changes: (call: Call) => Partial<StoredTask>];

const OPERATIONS: Record<string, Operation> = {
  updateTask: ['UPDATE', 'UPDATED', store],
  updateTaskOutcome: ['VIEW_TASK', 'OUTCOME_UPDATED', decide],
  acquireTask: ['ACQUIRE', 'ACQUIRED', ({ name }) => ({ acquiredBy: name })],
  releaseTask: ['RELEASE', 'RELEASED', () => ({ acquiredBy: undefined })],
  reassignTask: ['REASSIGN', 'REASSIGNED', (call) => give(call, named(call), 'REASSIGNED')],
  delegateTask: ['DELEGATE', 'DELEGATED', (call) => give(call, named(call), 'DELEGATED')],
  escalateTask: ['ESCALATE', 'ESCALATED', (call) => give(call, [user('carol')], 'ESCALATED')],
  routeTask: ['ADHOC_ROUTE', 'ADHOC_ROUTED', route],
  updateTaskOutcomeAndRoute: [
    'ADHOC_ROUTE',
    'OUTCOME_UPDATED',
    (call) => ({ ...decide(call), ...route(call), state: 'ASSIGNED' }),
  ],
  updatePriority: [
    'UPDATE',
    'UPDATED',
    ({ request }) => ({ priority: Number(text(request, 'priority')) }),
  ],
  deleteTask: ['DELETE', 'DELETED', () => ({ isDeleted: true })],
  pushBackTask: [
    'PUSH_BACK',
    'PUSHED_BACK',
    (call) => give(call, call.task.earlier.pop(), 'PUSHED_BACK'),
  ],
  requestInfoForTask: ['INFO_REQUEST', 'INFO_REQUESTED', ask],
  requestInfoForTaskWithReapproval: ['INFO_REQUEST', 'INFO_REQUESTED', ask],
  submitInfoForTask: [
    'INFO_SUBMIT',
    'INFO_SUBMITTED',
    ({ task }) => ({ state: 'ASSIGNED', ...task.asker }),
  ],
  suspendTask: ['SUSPEND', 'SUSPENDED', () => ({ state: 'SUSPENDED' })],
  resumeTask: ['RESUME', 'RESUMED', () => ({ state: 'ASSIGNED' })],
  withdrawTask: ['WITHDRAW', 'WITHDRAWN', () => ({ state: 'WITHDRAWN' })],
  renewTask: [
    'RENEW',
    'RENEWED',
    ({ task, request }) => ({
      expires: renewedExpiry(task.expires, text(request, 'duration'), new Date()),
    }),
  ],
  addComment: [
    'UPDATE_COMMENT',
    'COMMENT_ADDED',
    ({ task, request, name }) => {
      const [comment, updatedDate] = [text(request, 'comment'), new Date().toISOString()];
      return { comments: [...task.comments, { comment, updatedBy: user(name), updatedDate }] };
    },
  ],
  addAttachment: ['UPDATE_ATTACHMENT', 'ATTACHMENT_ADDED', attach],
  removeAttachment: [
    'UPDATE_ATTACHMENT',
    'ATTACHMENT_REMOVED',
    ({ task, request }) => ({
      attachments: task.attachments.filter(({ name }) => name !== text(request, 'attachmentName')),
    }),
  ],
};

export function operate(call: Call): void {
  const { task, request, name, reading } = call;
  const isComment = request.local === 'updateTask' && newComments(call).length > 0;
  const [right, reason, changes] =
    isComment && reading.commentRightCoversUpdate
      ? (['UPDATE_COMMENT', 'COMMENT_ADDED', store] as const)
      : OPERATIONS[request.local];
  const modified = text(request, 'task/systemAttributes/numberOfTimesModified');
  if (reading.checksForStale && at(request, 'task') && Number(modified) !== task.modified + 1)
    throw Object.assign(new Refusal('The task was modified.'), { isStale: true });
  if (!rightsOf(task, name, reading)[0].includes(right))
    throw new Refusal('Insufficient privileges.');

  task.snapshots.set(task.version, { ...task });
  Object.assign(task, changes(call), {
    modified: task.modified + 1,
    updated: new Date().toISOString(),
  });
  if (right === 'UPDATE' && !reading.saveRaisesVersion) return;
  if (right.startsWith('UPDATE_') && !reading.commentRaisesVersion) return;
  addVersion(task, name, reason);
  if (task.state !== 'OUTCOME_UPDATED') return;
  task.state = 'COMPLETED';
  addVersion(task, 'workflowsystem', 'COMPLETED');
}
