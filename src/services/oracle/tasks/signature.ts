import { TaskError } from '../../../task/task-error.js';
import type { Described } from '../definitions/definitions.js';
import { element, leaf, textAt, WORKFLOW } from '../markup.js';
import type { Signature } from '../options.js';
import type { TaskDocument } from '../task-document.js';

interface Policy {
  readonly needsPassword: boolean;
  readonly needsSignature: boolean;
}

/** Either the task or its `.task` file is enough to demand it. */
export function policyOf(task: TaskDocument, described: Described): Policy {
  return {
    needsPassword: task.has('passwordRequiredOnUpdate') || described.needsPassword === true,
    needsSignature: task.has('digitalSignatureRequired') || described.needsSignature === true,
  };
}

/** The task's `evidence` element, of the type in TaskEvidenceService.xsd. */
export function evidenceOf(task: TaskDocument, outcome: string, given?: Signature): string {
  const { plainText, signature, certificateId, certIssuerName, evidenceId } = given ?? {};
  if (![plainText, signature].every((each) => typeof each === 'string' && each.trim()))
    throw new TaskError('server', 'sign must give a plainText and its signature.');
  const now = new Date().toISOString();
  const facts = {
    evidenceId: evidenceId ?? crypto.randomUUID(),
    taskId: task.id,
    taskNumber: task.attribute('taskNumber'),
    taskVersion: task.attribute('version'),
    taskPriority: textAt(task.root, 'priority') ?? '3',
    taskTitle: textAt(task.root, 'title') ?? '',
    taskStatus: task.attribute('state'),
    taskSubStatus: task.attribute('substate') ?? '',
    taskOutcome: outcome,
    wfType: 'BPELWF',
    certIssuerName,
    certificateId,
    policy: 'CERTIFICATE',
    plainText,
    plainTextEnc: 'UTF-8',
    signature,
    createDate: now,
    signedDate: now,
  };
  const content = [
    ...Object.entries(facts).map(([name, value]) => leaf(`ev:${name}`, value)),
    // The schema demands this date. No status is claimed with it.
    element('ev:UpdatableEvidenceAttributes', [leaf('ev:verifiedDate', now)]),
  ];
  const namespaces = { xmlns: `${WORKFLOW}/task`, 'xmlns:ev': `${WORKFLOW}/TaskEvidenceService` };
  return element('evidence', content, namespaces);
}
