import type { Reading } from './readings.js';
import { approversOf, isAssignee, rightsOf, type StoredTask } from './task.js';
import { parse, TASK, tags } from './xml.js';

export const customActions = (task: StoredTask, outcomes: string[], locale?: string): object[] =>
  outcomes.map((action) => ({
    action,
    displayName:
      task.outcomeNames &&
      (task.outcomeNames[locale]?.[action] ?? action[0] + action.slice(1).toLowerCase()),
  }));

/** The manual: content that a user may not read is left out. */
function payloadFor({ payload, hidden }: StoredTask, name: string): string | undefined {
  if (!hidden?.[name]) return payload;
  return parse(payload)
    .children.filter(({ local }) => hidden[name].includes(local))
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), payload);
}

interface View {
  /** With no payload, records or actions. */
  outline?: boolean;
  locale?: string;
  listsFileSizes?: boolean;
}

const ATTACHMENT =
  'content mimeType name updatedBy URI taskId version size storageType attachmentScope'.split(' ');

const IN_SHORT_HISTORY = /_(INITIATED|OUTCOME_UPDATED|COMPLETED|WITHDRAWN)$/;

/** In the order of Oracle's schema. */
export function taskXml(task: StoredTask, name: string, reading: Reading, view: View = {}): string {
  const { outline, locale, listsFileSizes = true } = view;
  const ownView = task.isFyi ? 'FYI' : 'Action';
  const [actions, outcomes] = outline ? [[], []] : rightsOf(task, name, reading);
  const short = task.versions
    .filter(({ versionReason }) => IN_SHORT_HISTORY.test(versionReason))
    .map((each) => ({ state: each.state, ...each, assignees: undefined }));
  const steps = task.steps?.map((outcome) => ({ userStep: 'PROVIDE_COMMENTS', outcome }));
  const flexfieldMappings = Object.entries(task.flexLabels ?? {}).map(
    ([flexfield, attributeLabel]) => ({ attributeLabel, flexfield }),
  );
  const rest = tags({
    creator: task.creator,
    priority: task.priority,
    userComment: outline ? [] : task.comments,
    attachment: (outline ? [] : task.attachments).map((each) => ({
      ...Object.fromEntries(ATTACHMENT.map((field) => [field, each[field]])),
      ...(!listsFileSizes && { size: 0 }),
      content: reading.detailsHoldBytes ? each.content : undefined,
    })),
    processInfo: task.process && { processName: task.process },
    systemAttributes: {
      acquiredBy: task.acquiredBy,
      approvers: approversOf(task),
      assignedDate: task.assigned,
      createdDate: task.created,
      customActions: reading.detailsListOutcomes ? customActions(task, outcomes, locale) : [],
      digitalSignatureRequired: task.needsSignature ?? false,
      expirationDate: task.expires,
      // In the capture, the initiation counts as one.
      numberOfTimesModified: task.modified + 1,
      outcome: task.outcome,
      passwordRequiredOnUpdate: task.needsPassword ?? false,
      shortHistory: { task: short },
      state: task.state,
      substate: task.substate,
      systemActions: actions.map((action) => ({ action })),
      taskId: task.id,
      taskNumber: task.number,
      updatedDate: task.updated,
      version: task.version,
      workflowPattern: task.isFyi ? 'Fyi' : 'Participant',
      assignees: task.assignees,
      preActionUserSteps: steps && { preActionUserStep: steps },
      // The capture is a creator's view.
      taskViewContext: isAssignee(task, name) ? ownView : 'Submitted',
    },
    systemMessageAttributes:
      !outline && task.flex ? { ...task.flex, flexfieldMappings } : undefined,
    dueDate: task.due,
    applicationContext: reading.isBpelProcess ? undefined : 'OracleBPMProcessRolesApp',
    taskDefinitionId: task.definitionId,
  });
  const [payload = '', unknown = ''] = outline ? [] : [payloadFor(task, name), task.unknown];
  return `<task xmlns="${TASK}">${tags({ title: task.title })}${payload}${rest}${unknown}</task>`;
}
