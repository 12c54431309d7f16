import { openPayload } from '../payload/open-payload.js';
import type { Payload } from '../payload/payload.js';
import type { ActionRequest, FullTaskService, TaskService } from '../task/task-service.js';
import type { SystemAction, Task } from '../task/task.js';
import { parseExpanded } from '../xml/names.js';
import { expectEqual } from './expect.js';
import type { Harness, SuiteTask, SuiteUser } from './harness.js';

/** One test, with what a service must declare for it to apply. */
export interface Case {
  readonly name: string;
  readonly needs?: readonly (keyof TaskService | SystemAction)[];
  /** The task starts with the group rather than with `ann`. */
  readonly isForGroup?: boolean;
  readonly run: (trial: Trial) => Promise<void>;
}

export const VALUES = { code: '0006', amount: '3.10', note: ' René & 中文 <1> ' };
export const XML_COMMENT = '<!-- kept -->';

/** A new task in the engine, and short ways to work on it. */
export class Trial {
  private constructor(
    readonly harness: Harness,
    readonly id: string,
    readonly title: string,
  ) {}

  static async start(
    harness: Harness,
    isForGroup = false,
    title = uniqueWord(),
    more?: Pick<SuiteTask, 'dueAt'>,
  ): Promise<Trial> {
    const id = await harness.createTask({ ...sample(harness, title, isForGroup), ...more });
    return new Trial(harness, id, title);
  }

  /** A case calls only the members that it has said it needs. */
  as(user: SuiteUser): FullTaskService {
    return this.harness.as(user) as FullTaskService;
  }

  task(user: SuiteUser = 'ann'): Promise<Task> {
    return this.as(user).getTask(this.id);
  }

  async open(task: Task): Promise<Payload> {
    // A service may hand out the schema only to a user who can still see the task.
    const schema = await this.as((task.user?.id ?? 'ann') as SuiteUser).getSchema(task);
    return openPayload(schema, task.payload, { root: task.definition.root });
  }

  /** A write of the task's payload with another note. */
  async withNote(task: Task, note: string): Promise<{ payload: string; version: Task['version'] }> {
    const payload = await this.open(task);
    payload.setValue('note', note);
    return { payload: payload.toXml(), version: task.version };
  }

  async act(user: SuiteUser, action: SystemAction, more?: Partial<ActionRequest>): Promise<Task> {
    const { version } = await this.task(user);
    return this.as(user).act(this.id, { action, version, ...more });
  }

  /** Runs calls that must be refused, and checks that they have left no trace. */
  async unchangedBy(calls: (task: Task) => Promise<void>, user: SuiteUser = 'ann'): Promise<void> {
    const facts = ({ version, state, assignee, payload }: Task): unknown[] => [
      version,
      state,
      assignee,
      payload,
    ];
    const before = await this.task(user);
    await calls(before);
    expectEqual('the task after a refusal', facts(await this.task(user)), facts(before));
  }
}

export function uniqueWord(): string {
  return `Claim${Math.random().toString(36).slice(2, 12)}`;
}

export function sample(harness: Harness, title: string, isForGroup: boolean): SuiteTask {
  const { namespace, local } = parseExpanded(harness.root ?? '{urn:claims}claim');
  const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
    ${namespace && `targetNamespace="${namespace}"`} elementFormDefault="qualified">
  <xs:element name="${local}"><xs:complexType><xs:sequence>
    <xs:element name="code" type="xs:string"/>
    <xs:element name="amount" type="xs:decimal"/>
    <xs:element name="note" type="xs:string"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>`;
  const content = `<code>0006</code>${XML_COMMENT}<amount>3.10</amount><note> René &amp; 中文 &lt;1&gt; </note>`;
  return {
    title,
    xsd,
    outcomes: ['APPROVE', 'REJECT'],
    payload: `<${local} xmlns="${namespace}">${content}</${local}>`,
    creator: 'carol',
    assignedTo: isForGroup ? { group: 'clerks' } : { user: 'ann' },
  };
}
