import {
  createMemoryTaskService,
  type MemoryTaskService,
} from '../services/memory/memory-service.js';
import type { TaskDefinition } from '../task/task.js';

export interface TestTaskOptions extends Partial<Omit<TaskDefinition, 'schema'>> {
  /** The schema's text, or its files by location. The first is the one that imports the others. */
  readonly xsd: string | Uint8Array | Readonly<Record<string, string | Uint8Array>>;
  /** The payload. With none, the form starts empty. */
  readonly xml?: string | Uint8Array | undefined;
}

/**
 * A memory service with one task, as props for `HumanTaskForm`. The user `ann` holds the task, and
 * unless others are given its outcomes are `APPROVE` and `REJECT`.
 *
 * @example
 * const task = createTestTask({ xsd, xml });
 * render(<HumanTaskForm {...task} />);
 */
export function createTestTask(options: TestTaskOptions): {
  readonly taskId: string;
  readonly service: MemoryTaskService;
} {
  const { xsd, xml, name = 'TestTask', outcomes = ['APPROVE', 'REJECT'], ...rest } = options;
  const isOneFile = typeof xsd === 'string' || ArrayBuffer.isView(xsd);
  const files = new Map(isOneFile ? [['task.xsd', xsd]] : Object.entries(xsd ?? {}));
  const [schema] = files.keys();
  if (schema === undefined)
    throw new TypeError('createTestTask needs { xsd }: the text of a schema, or its files.');

  const read = (location: string): Promise<string | Uint8Array> => {
    const file = files.get(location);
    return file === undefined
      ? Promise.reject(new Error('it is not among the files given as xsd to createTestTask'))
      : Promise.resolve(file);
  };
  const [taskId, user] = ['1', 'ann'];
  const definition = { ...rest, name, outcomes, schema };
  const tasks = [{ id: taskId, definition, payload: xml, assignee: user }];
  return { taskId, service: createMemoryTaskService({ user, read, tasks }) };
}
