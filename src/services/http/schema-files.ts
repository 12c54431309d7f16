import { onlyIfNeeded } from '../../on-demand/on-demand.js';
import { TaskError } from '../../task/task-error.js';
import type { ReadOptions } from '../../task/task-service.js';
import type { TaskDefinition } from '../../task/task.js';
import type { Source } from '../../xml/document-error.js';
import type { Schema } from '../../xsd/schema.js';
import { Recent } from '../shared/recent.js';
import { SchemaCache, SCHEMAS_KEPT } from '../shared/schema-cache.js';
import { readJson } from './answers.js';
import { schemaBody } from './bodies.js';
import type { Line, Steps } from './line.js';

const compiler = onlyIfNeeded(() => import('../../xsd/load-schema.js'));

/** Fetches a schema's files and compiles them, for a server that offers no compiled schema. */
export class SchemaFiles {
  readonly #compiled = new SchemaCache();
  /** The last schema that came from each location, so that the next task need not fetch it. */
  readonly #latest = new Recent<{ readonly etag: string; readonly schema: Schema }>(SCHEMAS_KEPT);

  constructor(private readonly line: Line) {}

  async get(route: Steps, { schema: entry }: TaskDefinition, call?: ReadOptions): Promise<Schema> {
    // The compiler comes in the same round as the files.
    compiler.load().catch(() => undefined);
    const key = JSON.stringify(entry);
    const known = this.#latest.get(key);
    const headers = { accept: 'application/json', ...(known && { 'if-none-match': known.etag }) };
    const answer = await this.line.exchange(route, { ...call, headers });
    if (known && answer.status === 304) return known.schema;
    const { files } = await readJson(this.line.urlOf(route), answer, schemaBody);
    // Two revisions of a process use the same locations, so only the text identifies a schema.
    const schema = await this.#compiled.get(key + JSON.stringify(files), () =>
      compile(entry, files),
    );
    if (answer.etag) this.#latest.set(key, { etag: answer.etag, schema });
    return schema;
  }
}

async function compile(entry: TaskDefinition['schema'], files: readonly Source[]): Promise<Schema> {
  const { loadSchema } = await compiler.load().catch((cause: unknown) => {
    throw new TaskError('network', 'The code that reads a schema could not be fetched.', { cause });
  });
  const texts = new Map(files.map(({ location, text }) => [location, text]));
  const read = (location: string): Promise<string> => {
    const text = texts.get(location);
    return text === undefined
      ? Promise.reject(new Error('the server did not send it'))
      : Promise.resolve(text);
  };
  return loadSchema(entry, { read });
}
