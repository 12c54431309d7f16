import type { TaskDefinition } from '../../../task/task.js';
import { messageOf } from '../../../xml/document-error.js';
import type { Read } from '../../../xml/location.js';
import { checkedDefinition, type DefinitionFile } from '../definition-file.js';

/** What a definition file holds. It needs either `schema` or `variables`. */
export interface OperatonDefinition extends Partial<Omit<TaskDefinition, 'title'>> {
  readonly version: 1;
  readonly outcomes: readonly string[];
  readonly variables?:
    | Readonly<
        Record<string, 'String' | 'Boolean' | 'Short' | 'Integer' | 'Long' | 'Double' | 'Date'>
      >
    | undefined;
  readonly payloadVariable?: string | undefined;
  readonly outcomeVariable?: string | undefined;
  /** For a start form: the path of the item whose value becomes the business key. */
  readonly businessKey?: string | undefined;
  readonly withdrawError?: string | undefined;
  readonly suspendsProcess?: boolean | undefined;
}

/** A string is the location of a file. */
export type HostDefinitions = ReadonlyMap<string, DefinitionFile | string>;

/** Checked at once, so that a slip stops the server's start and not somebody's task. */
export function hostDefinitions(
  given: Readonly<Record<string, OperatonDefinition | string>> = {},
  read: Read | undefined,
): HostDefinitions {
  return new Map(
    Object.entries(given).map(([key, definition]) => {
      try {
        return [key, checked(definition, read)];
      } catch (cause) {
        throw new TypeError(`definitions["${key}"]: ${messageOf(cause)}`, { cause });
      }
    }),
  );
}

function checked(
  given: OperatonDefinition | string,
  read: Read | undefined,
): DefinitionFile | string {
  const definition = typeof given === 'string' ? given : checkedDefinition(given);
  const isFile = typeof definition === 'string';
  if (isFile && !/\.(?:json|form|html?)$/i.test(definition))
    throw new Error('Name a .json, .form or .html file.');
  if ((isFile || definition.schema) && !read)
    throw new Error('It names a file, so pass "read" too.');
  return definition;
}
