import { withheldFrom } from '../../../task-payload/withheld.js';
import { accessFor, type TaskAccess } from '../../../task/access.js';
import { TaskError } from '../../../task/task-error.js';
import type { Task, TaskSummary } from '../../../task/task.js';
import { digest } from '../../shared/digest.js';
import { notice } from '../../shared/notice.js';
import { permittedActions } from '../../shared/permissions.js';
import { fileOf, isEnginesOwn, type Form } from '../deployed/task-forms.js';
import { withDraft } from '../records/draft.js';
import type { Instance, Visit } from '../visit.js';
import { accessRulesOf, contentOf, type FormContent } from './form-content.js';
import { instanceOf } from './instance.js';
import { outcomeOf } from './outcomes.js';
import { impossibleFor, rolesOf } from './standing.js';
import { loadTask, type StoredTask } from './stored-task.js';
import { offeredTo, summarising } from './summary.js';
import { candidatesIn } from './task-row.js';

/** All that is known of a task, whoever asks. */
export interface KnownTask {
  readonly stored: StoredTask;
  readonly form: Form;
  readonly instance: Instance;
  readonly outcome: string | undefined;
}

export interface SeenTask extends KnownTask {
  readonly content: FormContent;
  /** The form has no fields, because the user may read none or their values are gone. */
  readonly isBlank: boolean;
  /** With any draft, and before anything is withheld. */
  readonly payload: string | undefined;
  /** With what the user may do, and with only the payload that they may read. */
  readonly task: Task;
}

/** Throws unless the user has a part in the task. The engine itself checks nothing. */
export async function findTask(visit: Visit, id: string): Promise<SeenTask> {
  const [stored] = await Promise.all([loadTask(visit, id), visit.groups()]);
  if ((await rolesOf(visit, stored)).length > 0) return seenBy(visit, await knownOf(visit, stored));
  throw new TaskError('forbidden', `Task "${id}" is not assigned to ${visit.user.id}.`);
}

/** The second round of requests. What it finds of people's names is kept for `seenBy`. */
export async function knownOf(visit: Visit, stored: StoredTask): Promise<KnownTask> {
  const [form, instance, outcome] = await Promise.all([
    visit.forms.of(stored),
    instanceOf(visit, stored),
    outcomeOf(visit, stored),
    summaryOf(visit, stored),
  ]);
  return { stored, form, instance, outcome };
}

/** `ended` is the payload that a task was just completed with. */
export async function seenBy(visit: Visit, known: KnownTask, ended?: string): Promise<SeenTask> {
  const { user, settings } = visit;
  const { stored, form, instance, outcome } = known;
  const { state, assignee, hasValues } = stored;
  const roles = await rolesOf(visit, stored);
  const granted = accessFor(accessRulesOf(form), roles);
  const levels = [granted.payload, ...Object.values(granted.items ?? {})];
  const isShut = levels.every((level) => level === 'none');
  const isOnlyCreator = roles.every((role) => role === 'creator');
  const isBlank = !hasValues || (isShut && isOnlyCreator && !fileOf(form)?.schema);
  const content = await contentOf(visit, stored, form, isBlank);
  const drafted = isBlank ? { ...content, notices: [] } : await withDraft(stored, content);
  const payload = ended ?? drafted.payload;
  const access: TaskAccess = {
    ...granted,
    ...(isBlank && { items: undefined }),
    ...(!instance.hasHistory && { comments: 'none', attachments: 'none' }),
  };
  // With nowhere to keep a comment, an outcome that needs one would be a dead end.
  const definition = instance.hasHistory
    ? content.definition
    : { ...content.definition, commentRequired: undefined };
  const notices = [
    ...(isShut ? [] : content.notices),
    ...(levels.includes('none') ? [] : drafted.notices),
    ...(instance.hasHistory ? [] : [notice('noHistory')]),
    ...(hasValues ? [] : [notice('valuesNotKept')]),
  ];
  const actions = permittedActions({
    ...{ state, roles, access },
    holder: assignee === user.id ? 'user' : assignee === undefined ? 'unclaimed' : 'other',
    restricted: [...(definition.restrictedActions ?? []), ...impossibleFor(visit, stored, form)],
  });
  const whole: Task = {
    ...(await summaryOf(visit, stored)),
    ...{ definition, payload, access, actions, outcome },
    features: actions.includes('reassign') ? ['priority'] : undefined,
    number: instance.businessKey,
    // The engine has filled it in with variables.
    description: isShut ? undefined : stored.description,
    notices: notices.length > 0 ? notices : undefined,
    version: '',
    user: { id: user.id, roles: user.roles ?? (await visit.groups()) },
    maxAttachmentSize: settings.maxAttachmentSize,
  };
  const shown = await withheldFrom(whole, content.schema.load);
  // From a digest of the whole payload, a withheld value could be found by trying.
  const sight: unknown[] = [shown.payload];
  // Such a form also shows variables in its texts and options, and its file may be replaced.
  if (isEnginesOwn(form)) sight.push(definition.schema, definition.rules, definition.labels);
  const task = { ...shown, version: await versionOf(stored, sight) };
  return { ...known, content, isBlank, payload, task };
}

/** The engine has no revision to offer, so this stands for everything that a write depends on. */
function versionOf(stored: StoredTask, sight: readonly unknown[]): Promise<string> {
  const { state, assignee, links, journal, processId } = stored;
  const steps = journal.filter(({ action }) => action !== 'detach').map(({ variable }) => variable);
  return digest(processId, state, assignee, candidatesIn(links), steps, ...sight);
}

async function summaryOf(visit: Visit, stored: StoredTask): Promise<TaskSummary> {
  const row = { ...stored, candidates: offeredTo(visit, stored, candidatesIn(stored.links)) };
  return (await summarising(visit, [row]))(row);
}
