import { SchemaCache } from '../../shared/schema-cache.js';
import type { TaskDefinition } from '../../../task/task.js';
import { DocumentError, messageOf } from '../../../xml/document-error.js';
import { readFile, resolveLocation, type Read } from '../../../xml/location.js';
import { loadSchema } from '../../../xsd/load-schema.js';
import type { Schema } from '../../../xsd/schema.js';
import { RecentAnswers } from '../../shared/recent.js';
import { textAt } from '../markup.js';
import type { Additions, DefinitionOptions, OracleTaskType } from './options.js';
import { readTaskDefinition } from './read-task-definition.js';
import type { TaskDocument } from '../task-document.js';

export interface Described {
  readonly definition: TaskDefinition;
  readonly flexFields: NonNullable<Additions['flexFields']>;
}

const MOST_TYPES = 5_000;
const DEFINITION_ID = /^([^/]+)\/([^/!]+)!([^/*]+)[^/]*\/([^/]+)$/;
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]*$/u;

/** The `.task` file and the schema of each type of task, read once. */
export class Definitions {
  readonly #described = new RecentAnswers<Described>(MOST_TYPES);
  readonly #schemas = new SchemaCache();
  readonly #options: DefinitionOptions;
  readonly #read: Read;

  constructor(options: DefinitionOptions) {
    const { read, oramds } = options;
    this.#options = options;
    this.#read = oramds ? (location) => read(mapped(location, oramds)) : read;
  }

  of(task: TaskDocument): Promise<Described> {
    const type = typeOf(task);
    return this.#described.get(JSON.stringify(type), () => this.#describe(type));
  }

  schemaOf({ schema }: TaskDefinition): Promise<Schema> {
    const options = { read: this.#read, limits: this.#options.limits };
    return this.#schemas.get(JSON.stringify(schema), () => loadSchema(schema, options));
  }

  async #describe(type: OracleTaskType): Promise<Described> {
    const { locate, extend, limits } = this.#options;
    const location = locate?.(type) ?? (await this.#find(type));
    const file = await readTaskDefinition(location, { read: this.#read, limits });
    const { flexFields = {}, ...additions } = (await extend?.(type)) ?? {};
    const readOnly = [...(file.readOnly ?? []), ...(additions.readOnly ?? [])];
    return { definition: { ...additions, ...file, readOnly }, flexFields };
  }

  async #find({ id, composite, name }: OracleTaskType): Promise<string> {
    const refuse = (problem: string, cause?: unknown): DocumentError =>
      new DocumentError('unreadable', `${problem} Pass locate to say where it is.`, {
        location: id,
        cause,
      });
    if (!PLAIN_NAME.test(composite) || !PLAIN_NAME.test(name))
      throw refuse('The task does not name the composite and component of its .task file.');
    const locations = ['SOA/HumanTasks/', 'HumanTasks/', ''].map(
      (folder) => `${composite}/${folder}${name}.task`,
    );
    const failures: string[] = [];
    for (const location of locations) {
      try {
        await readFile(this.#read, location);
        return location;
      } catch (error) {
        failures.push(messageOf(error));
      }
    }
    throw refuse(`The .task file is at none of ${locations.join(', ')}.`, failures);
  }
}

// The id can also be the task's namespace. Then only `sca` says where the task was deployed.
function typeOf(task: TaskDocument): OracleTaskType {
  const { root } = task;
  const id = textAt(root, 'taskDefinitionId') ?? task.attribute('taskDefinitionId') ?? '';
  const sca = (name: string): string => textAt(root, 'sca', name) ?? '';
  const [
    ,
    partition = sca('applicationName'),
    composite = sca('compositeName'),
    revision = sca('compositeVersion'),
    name = sca('componentName'),
  ] = DEFINITION_ID.exec(id) ?? [];
  return { id, partition, composite, revision, name };
}

function mapped(location: string, folders: Readonly<Record<string, string>>): string {
  if (!/^oramds:/i.test(location)) return location;
  // Dot segments go first, so that the result cannot lie outside the folder that it maps to.
  const pathOf = (text: string): string =>
    resolveLocation(`/${text.replace(/^(?:oramds:)?[/\\]*/i, '')}`, '/');
  const path = pathOf(location);
  const [match] = Object.entries(folders)
    .map(([prefix, folder]) => [pathOf(prefix).replace(/\/?$/, '/'), folder] as const)
    .filter(([prefix]) => path.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length);
  if (!match || path.includes('?')) throw new Error('no entry of the oramds option covers it');
  const [prefix, folder] = match;
  return folder.replace(/(?<=[^/])$/, '/') + path.slice(prefix.length);
}
