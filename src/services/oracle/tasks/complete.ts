import { withheldFrom } from '../../../task-payload/withheld.js';
import type { CompleteRequest } from '../../../task/task-service.js';
import type { Task } from '../../../task/task.js';
import { checkCompletion } from '../../shared/requests.js';
import { leaf } from '../markup.js';
import { copyForProcess } from '../records/comments.js';
import type { TaskDocument } from '../task-document.js';
import { changed, type Operation } from '../transport/connection.js';
import type { Opened, Worklist } from '../worklist.js';
import { participantsOf } from './actions.js';
import { canWrite } from './offer.js';
import { DELETE, DISMISS, dismissalOf, isFyiFor } from './outcomes.js';
import { evidenceOf, policyOf } from './signature.js';
import { Steps } from './steps.js';

/** The one way by which an outcome reaches Oracle. */
export async function complete(
  worklist: Worklist,
  opened: Opened,
  request: CompleteRequest,
): Promise<Task> {
  const { payload, comment, scope, password = '' } = request;
  const { task, document, outcomes } = opened;
  const { user, shared } = worklist;
  const steps = new Steps(worklist);
  checkCompletion(task, request);
  const edited = payload === task.payload ? undefined : await steps.payloadFor(opened, request);
  if (task.needsPassword) await shared.contexts.verify(user.id, password);

  const isFyi = isFyiFor(document, user.id);
  let base = isFyi ? document : await steps.claim(document);
  // Whether an outcome also stores the payload that it carries is unknown, so that is saved before.
  if (edited && canWrite(task.access ?? {})) base = await steps.store(base, edited);
  base = await steps.comment(base, comment, scope);
  const signed = await signedTask(worklist, task, base, request);

  const known = { payload, actions: [], features: [] };
  const dismissal = outcomes.length > 0 ? undefined : dismissalOf(document, user.id);
  if (!dismissal) return steps.finish(task, base, operationOf(signed, request), known);
  const operation =
    dismissal === DELETE
      ? { name: 'deleteTask', content: [signed] }
      : operationOf(signed, { outcome: dismissal });
  const dismissed = await steps.finish(task, base, operation, known);
  // The WSDL has no state for a task that is deleted, or gone from just one of its readers' inboxes.
  return { ...dismissed, ...known, state: 'COMPLETED', outcome: DISMISS, notices: undefined };
}

/** The task to send with the outcome. Its policy is read anew, as it is this reading that goes out. */
async function signedTask(
  worklist: Worklist,
  verified: Task,
  base: TaskDocument,
  { outcome, comment: text = '', scope }: CompleteRequest,
): Promise<string> {
  const { definitions, options } = worklist.shared;
  const { needsPassword, needsSignature } = policyOf(base, await definitions.of(base));
  if ((needsPassword && !verified.needsPassword) || (needsSignature && !options.sign))
    throw changed(base);
  const userComment = copyForProcess(base, { text, scope });
  if (!needsSignature) return base.toXml({ userComment });
  const whole = { ...verified, payload: base.payloadXml };
  const { payload } = await withheldFrom(whole, () => worklist.schemaOf(verified));
  const signature = await options.sign?.(
    { outcome, payload, taskVersion: Number(base.attribute('version')) },
    { user: worklist.user.id, taskId: base.id, signal: undefined },
  );
  return base.toXml({ userComment, evidence: evidenceOf(base, outcome, signature) });
}

function operationOf(
  task: string,
  { outcome, routeTo }: Pick<CompleteRequest, 'outcome' | 'routeTo'>,
): Operation {
  const content = [task, leaf('ts:outcome', outcome)];
  return routeTo
    ? { name: 'updateTaskOutcomeAndRoute', content: [...content, participantsOf(routeTo)] }
    : { name: 'updateTaskOutcome', content };
}
