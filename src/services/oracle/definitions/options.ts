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

/**
 * What a `.task` file does not say. `readOnly`, `commentRequired` and `labels` add to Oracle's own,
 * and `access` takes the place of the file's rules.
 */
export type Additions = Pick<
  TaskDefinition,
  | 'rules'
  | 'labels'
  | 'help'
  | 'example'
  | 'readOnly'
  | 'commentRequired'
  | 'restrictedActions'
  | 'access'
> & {
  /** The flex fields to show, as slot and label: `{ textAttribute1: 'Region' }`. */
  readonly flexFields?: Readonly<Record<string, string>> | undefined;
};

type Awaitable<T> = T | Promise<T>;

/** Where the `.task` files and schemas are. */
export interface DefinitionOptions {
  /** The SOA server, without `/integration/services`. */
  readonly url: string;

  /** Reads your copies of `.task`, schema and bundle files. They come before the server's. */
  readonly read?: Read | undefined;
  /** What to put in place of the start of an `oramds:` location: `{ '/apps': 'mds/apps' }`. */
  readonly oramds?: Readonly<Record<string, string>> | undefined;
  /** The location of each `composite.xml` whose folder is not named like its composite. */
  readonly composites?: readonly string[] | undefined;
  /** The location of a `.task` file. The default is the one that `composite.xml` names. */
  readonly locate?: ((type: OracleTaskType) => string | undefined) | undefined;
  /** `false` keeps the adapter from asking the server for files that `read` does not have. */
  readonly fromServer?: boolean | undefined;
  /** Guesses the schema from the payload when it cannot be had, so that a handler accepts writes. */
  readonly schemaFallback?: 'infer' | undefined;
  /** Those to look for in a resource bundle. The default is the languages of the form's messages. */
  readonly locales?: readonly string[] | undefined;
  /** Called once for each type of task. */
  readonly extend?: ((type: OracleTaskType) => Awaitable<Additions | undefined>) | undefined;

  readonly fetch?: typeof fetch | undefined;
  /** For each call to Oracle, in milliseconds. The default is 30 seconds. */
  readonly timeout?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export function checkDefinitionOptions(options: DefinitionOptions): void {
  const { read, fromServer, locate, composites, locales, schemaFallback = 'infer' } = options;
  const needsRead = fromServer === false || !!locate || !!composites;
  if (typeof read !== 'function' && (read !== undefined || needsRead))
    throw new TypeError('Pass read: a function from a location to a .task or schema file.');
  if (composites && !isListOf(composites, /./))
    throw new TypeError('composites must be a list of locations of composite.xml files.');
  if (locales && !isListOf(locales, /^[a-z]{2,3}(?:[-_][a-z\d]{2,8})*$/i))
    throw new TypeError("locales must be a list of language tags, such as ['nl', 'de-CH'].");
  if ((schemaFallback as string) !== 'infer')
    throw new TypeError("schemaFallback must be 'infer', or left out.");
}

function isListOf(list: unknown, pattern: RegExp): boolean {
  return (
    Array.isArray(list) && list.every((each) => typeof each === 'string' && pattern.test(each))
  );
}
