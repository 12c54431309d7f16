import { readableName } from '../../../i18n/labels.js';
import type { ChainStep, Participant } from '../../../task/records.js';
import { attributeOf, childNamed, type XmlElement } from '../../../xml/tree.js';
import { checkReadable } from '../../shared/requests.js';
import { childrenNamed, element, isTrue, leaf } from '../markup.js';
import { holderOf, partyOf, timeOf } from '../summary.js';
import { TaskDocument } from '../task-document.js';
import type { Worklist } from '../worklist.js';

const COLUMNS = 'TASKID STATE OUTCOME ASSIGNEES ACQUIREDBY UPDATEDBY UPDATEDDATE'.split(' ');
const OPEN_STATES = ['ASSIGNED', 'ALERTED', 'INFO_REQUESTED', 'SUSPENDED'];
const SEQUENCES = ['taskSequence', 'taskSequenceGroup', 'parallel'];
const ENGINE = 'workflowsystem';

export async function chainOf(
  worklist: Worklist,
  id: string,
  signal: AbortSignal | undefined,
): Promise<ChainStep[]> {
  const { task, document } = await worklist.view(id, signal);
  checkReadable(task, 'history');
  const columns = COLUMNS.map((column) => leaf('query:displayColumn', column));
  const content = [
    leaf('tqs:taskId', document.id),
    element('tqs:taskDisplayColumns', columns),
    leaf('tqs:taskSequenceTypes', 'ALL'),
    leaf('tqs:taskSequenceBuilderContext', 'STAGE'),
    leaf('tqs:taskSequenceBuilderContext', 'WORKFLOW_PATTERN'),
    // A voter holds a subtask, whose own sequence has nobody else in it.
    leaf('tqs:fetchTaskSequenceForRootTask', 'true'),
  ];
  const request = { name: 'getTaskSequenceRequest', content };
  return stepsIn(await worklist.connection.ask('query', request, signal), {});
}

type Setting = Pick<ChainStep, 'title' | 'kind'>;

function stepsIn(node: XmlElement, outer: Setting): ChainStep[] {
  const setting = { title: titleOf(node) ?? outer.title, kind: kindOf(node) ?? outer.kind };
  if (node.local === 'taskSequenceRecord') {
    const step = { ...setting, ...recordOf(node) };
    return step.participants.length > 0 ? [step] : [];
  }
  if (!SEQUENCES.includes(node.local)) return [];
  const steps = node.children.flatMap((child) => stepsIn(child, setting));
  return node.local === 'parallel' && steps.length > 0 ? [sideBySide(steps, setting)] : steps;
}

function sideBySide(steps: readonly ChainStep[], { title, kind }: Setting): ChainStep {
  const shared = <Key extends keyof ChainStep>(key: Key): ChainStep[Key] | undefined =>
    steps.every((step) => step[key] === steps[0]?.[key]) ? steps[0]?.[key] : undefined;
  return {
    title: shared('title') ?? title,
    kind: shared('kind') ?? kind,
    state: shared('state') ?? 'current',
    participants: steps.flatMap(({ participants }) => participants),
  };
}

function recordOf(record: XmlElement): Pick<ChainStep, 'state' | 'participants'> {
  const source = childNamed(record, 'task');
  const task = source && new TaskDocument(source);
  const own = childrenNamed(record, 'assignees');
  const parties = (own.length > 0 ? own : (task?.assignees ?? [])).flatMap(
    (each) => partyOf(each) ?? [],
  );
  if (isTrue(attributeOf(record, 'isFutureTaskSequenceRecord')))
    return { state: 'future', participants: parties.map((party) => ({ party })) };

  const holder = task && holderOf(task, parties);
  const participants: Participant[] = (holder ? [holder] : parties).map((party) => ({ party }));
  // An open task may still show the outcome of the participant before.
  if (OPEN_STATES.includes(task?.attribute('state') ?? ''))
    return { state: 'current', participants };

  const outcome = task?.attribute('outcome');
  const actor = partyOf(task?.system && childNamed(task.system, 'updatedBy'));
  const at = timeOf(task?.attribute('updatedDate'));
  const deciders = outcome && actor && actor.id !== ENGINE ? [{ party: actor }] : participants;
  return { state: 'past', participants: deciders.map((each) => ({ ...each, outcome, at })) };
}

function titleOf(node: XmlElement): string | undefined {
  const isStage = attributeOf(node, 'pattern') === 'Stage';
  const read = (onStage: string, onOthers: string): string | undefined =>
    attributeOf(node, isStage ? onStage : onOthers)?.trim() || undefined;
  const name = read('name', 'stage');
  // JDeveloper's own name for a stage says nothing.
  const title = read('displayName', 'stageDisplayName') ?? (name && readableName(name));
  return title && !/^stage ?\d*$/i.test(title) ? title : undefined;
}

function kindOf(node: XmlElement): ChainStep['kind'] {
  const pattern = attributeOf(node, 'pattern');
  if (pattern === 'Fyi') return 'fyi';
  return pattern === 'Parallel' ? 'vote' : undefined;
}
