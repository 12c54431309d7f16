import { TaskError } from '../../task/task-error.js';
import type { Limits } from '../../xml/limits.js';
import { describeName, expanded, sameName } from '../../xml/names.js';
import { parseXml } from '../../xml/parse.js';
import { isBlank, textOf } from '../../xml/text.js';
import { childNamed, type XmlElement } from '../../xml/tree.js';
import { shieldedFrom, standalone } from '../../xml/standalone.js';
import { childrenNamed, textAt, WORKFLOW } from './markup.js';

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
      this.payloadXml,
    ]);
  }

  attribute(name: string): string | undefined {
    return textAt(this.system, name);
  }

  /** The task to send back. All of its text but the payload's stays as it came. */
  toXml(payload?: XmlElement): string {
    const { root } = this;
    if (!payload) return standalone(root);
    const { text } = root.source;
    const afterTitle = childNamed(root, 'title')?.end ?? root.contentStart;
    const { start, end } = this.payload ?? { start: afterTitle, end: afterTitle };
    const [before, after] = [
      text.slice(root.contentStart, start),
      text.slice(end, root.contentEnd),
    ];
    return standalone(root, before + shieldedFrom(root.scope, payload) + after);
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
