import type { TaskDefinition } from '../../../task/task.js';
import type { Limits } from '../../../xml/limits.js';
import type { Read } from '../../../xml/location.js';

/** A `taskDefinitionId` such as `default/Orders!1.0/Approve`, and its parts. */
export interface OracleTaskType {
  readonly id: string;
  readonly partition: string;
  readonly composite: string;
  readonly revision: string;
  readonly name: string;
}

/** What a `.task` file does not say. `readOnly` and `commentRequired` add to Oracle's own. */
export type Additions = Pick<
  TaskDefinition,
  'rules' | 'labels' | 'help' | 'example' | 'readOnly' | 'commentRequired' | 'restrictedActions'
> & {
  /** The flex fields to show, as slot and label: `{ textAttribute1: 'Region' }`. */
  readonly flexFields?: Readonly<Record<string, string>> | undefined;
};

type Awaitable<T> = T | Promise<T>;

/** Where the `.task` files and schemas are. */
export interface DefinitionOptions {
  /** The SOA server, without `/integration/services`. */
  readonly url: string;

  /** Reads `.task` and schema files. */
  readonly read: Read;
  /** What to put in place of the start of an `oramds:` location: `{ '/apps': 'mds/apps' }`. */
  readonly oramds?: Readonly<Record<string, string>> | undefined;
  /** The location of a `.task` file. The default tries the layouts of JDeveloper 12c and 11g. */
  readonly locate?: ((type: OracleTaskType) => string | undefined) | undefined;
  /** Called once for each type of task. */
  readonly extend?: ((type: OracleTaskType) => Awaitable<Additions | undefined>) | undefined;

  readonly fetch?: typeof fetch | undefined;
  /** For each call to Oracle, in milliseconds. The default is 30 seconds. */
  readonly timeout?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export function checkDefinitionOptions({ read }: DefinitionOptions): void {
  if (typeof read !== 'function')
    throw new TypeError('Pass read: a function from a location to a .task or schema file.');
}
