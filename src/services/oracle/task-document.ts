import { TaskError } from '../../task/task-error.js';
import type { Limits } from '../../xml/limits.js';
import { describeName, expanded, sameName } from '../../xml/names.js';
import { parseXml } from '../../xml/parse.js';
import { isBlank, textOf } from '../../xml/text.js';
import { childNamed, type Span, type XmlElement } from '../../xml/tree.js';
import { shieldedFrom, standalone } from '../../xml/standalone.js';
import { childrenNamed, isTrue, textAt, WORKFLOW } from './markup.js';

const PAYLOAD = { namespace: `${WORKFLOW}/task`, local: 'payload' };

const PROGRESS = [
  'substate',
  'outcome',
  'assignedDate',
  'expirationDate',
  'participantName',
  'approvers',
  'pushbackSequence',
];

// The children of a task in WorkflowTask.xsd, as far as the last that is ever added.
const ORDER = `title payload taskDefinitionURI creator ownerUser ownerGroup ownerRole priority
  identityContext userComment attachment document processInfo systemAttributes
  systemMessageAttributes titleResourceKey callback identificationKey category startDate dueDate
  isPublic percentageComplete sca applicationContext evidence`.split(/\s+/);

/** Markup must declare its own namespaces, as the task may have bound any prefix. */
export interface Changes {
  readonly payload?: XmlElement | undefined;
  /** One more. */
  readonly userComment?: string | undefined;
  readonly evidence?: string | undefined;
}

/** A `task` element as Oracle sent it. It is read leniently: real ones break Oracle's own schema. */
export class TaskDocument {
  readonly system: XmlElement | undefined;
  readonly payload: XmlElement | undefined;

  constructor(readonly root: XmlElement) {
    this.system = childNamed(root, 'systemAttributes');
    this.payload = childNamed(root, 'payload');
  }

  get id(): string {
    const id = this.attribute('taskId');
    if (id) return id;
    throw new TaskError('server', "Oracle's answer is not a task with an id.");
  }

  get payloadXml(): string | undefined {
    return this.payload && standalone(this.payload);
  }

  get assignees(): XmlElement[] {
    const all = childrenNamed(this.system, 'assignees');
    if (all.length > 0) return all;
    return ['assigneeUsers', 'assigneeGroups'].flatMap((name) => childrenNamed(this.system, name));
  }

  get shortHistory(): XmlElement[] {
    return childrenNamed(this.system && childNamed(this.system, 'shortHistory'), 'task');
  }

  /** A save need not raise the version, so the count and the time of changes must agree with it. */
  get isAsInitiated(): boolean {
    const [updated, created] = ['updatedDate', 'createdDate'].map((name) => this.attribute(name));
    return (
      this.attribute('version') === '1' &&
      Number(this.attribute('numberOfTimesModified')) <= 1 &&
      Date.parse(updated ?? '') === Date.parse(created ?? '')
    );
  }

  /** Of a BPMN process, not of BPEL. Only there can a comment or a file reach later tasks. */
  get isOfBpmProcess(): boolean {
    return (
      textAt(this.root, 'applicationContext') === 'OracleBPMProcessRolesApp' ||
      this.attribute('swimlaneRole') !== undefined
    );
  }

  /** What the tasks of one kind and revision have in common. */
  get typeId(): string {
    return textAt(this.root, 'taskDefinitionId') ?? this.attribute('taskDefinitionId') ?? '';
  }

  /** The state, and who has the task. */
  get holding(): string {
    const assignees = this.assignees.map((each) => textAt(each, 'id')).sort();
    return JSON.stringify([this.attribute('state'), this.attribute('acquiredBy'), assignees]);
  }

  /** Differs after any action or outcome, even one that leaves the task with the same user. */
  get progress(): string {
    const marks = PROGRESS.map((name) => this.attribute(name));
    return JSON.stringify([this.holding, marks, this.shortHistory.length]);
  }

  /** Differs after any write at all, whichever counters Oracle moves for it. */
  get fingerprint(): string {
    return JSON.stringify([
      ['version', 'numberOfTimesModified', 'updatedDate'].map((name) => this.attribute(name)),
      ['userComment', 'attachment'].map((name) => childrenNamed(this.root, name).length),
      this.progress,
      textAt(this.root, 'priority'),
      this.payloadXml,
    ]);
  }

  attribute(name: string): string | undefined {
    return textAt(this.system, name);
  }

  has(flag: string): boolean {
    return isTrue(this.attribute(flag));
  }

  /** The task to send back. All of its text but for the changes stays as it came. */
  toXml({ payload, userComment, evidence }: Changes = {}): string {
    const { root } = this;
    const additions = Object.entries({
      payload: payload && shieldedFrom(root.scope, payload),
      userComment,
      evidence,
    });
    const { text } = root.source;
    let [content, from] = ['', root.contentStart];
    for (const [local, markup] of additions) {
      if (markup === undefined) continue;
      const { start, end } = this.#placeOf(local);
      content += text.slice(from, start) + markup;
      from = end;
    }
    return standalone(root, content ? content + text.slice(from, root.contentEnd) : undefined);
  }

  #placeOf(local: string): Span {
    const { root } = this;
    const replaced = local === 'userComment' ? undefined : childNamed(root, local);
    const earlier = ORDER.slice(0, ORDER.indexOf(local) + 1);
    const last = root.children.findLast((child) => earlier.includes(child.local));
    const end = last?.end ?? root.contentStart;
    return replaced ?? { start: end, end };
  }
}

/** Parses what a user sent, and throws unless it can stand in a task. */
export function parsePayload(xml: string, limits: Limits): XmlElement {
  const root = parseXml(xml, 'payload', limits);
  if (!sameName(root, PAYLOAD))
    throw new TaskError('invalid', `The payload's root element must be ${describeName(PAYLOAD)}.`);
  if (xml.slice(0, root.start).includes('<!DOCTYPE'))
    throw new TaskError('invalid', 'SOAP cannot carry a payload that has a DOCTYPE.');
  return root;
}

/** Whether two elements hold the same data, whatever their prefixes and indentation. */
export function sameData(a: XmlElement | undefined, b: XmlElement | undefined): boolean {
  return JSON.stringify(a && dataOf(a)) === JSON.stringify(b && dataOf(b));
}

function dataOf(element: XmlElement): unknown[] {
  const text = textOf(element);
  return [
    expanded(element),
    element.attributes.map((each) => `${expanded(each)}=${each.value}`).sort(),
    element.children.length > 0 && isBlank(text) ? '' : text,
    element.children.map(dataOf),
  ];
}
