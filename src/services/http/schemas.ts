import type { ReadOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { loadSchema } from '../../xsd/load-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { Recent } from '../shared/recent.js';
import { SchemaCache, SCHEMAS_KEPT } from '../shared/schema-cache.js';
import { readJson } from './answers.js';
import * as bodies from './bodies.js';
import type { Line } from './line.js';

/** Gets a task's schema from the route at `steps`. */
export type FetchSchema = (
  steps: readonly string[],
  task: Task,
  call?: ReadOptions,
) => Promise<Schema>;

export function schemaFetcher({ urlOf, exchange }: Line): FetchSchema {
  const schemas = new SchemaCache();
  /** The last schema that came from each location, so that the next task need not fetch it. */
  const latest = new Recent<{ readonly etag: string; readonly schema: Schema }>(SCHEMAS_KEPT);
  return async (steps, { definition }, call): Promise<Schema> => {
    const [url, key] = [urlOf(steps), JSON.stringify(definition.schema)];
    const known = latest.get(key);
    const headers = { accept: 'application/json', ...(known && { 'if-none-match': known.etag }) };
    const answer = await exchange(steps, { ...call, headers });
    if (known && answer.status === 304) return known.schema;
    const { files } = await readJson(url, answer, bodies.schemaBody);
    const texts = new Map(files.map(({ location, text }) => [location, text]));
    const read = (location: string): Promise<string> => {
      const text = texts.get(location);
      return text === undefined
        ? Promise.reject(new Error('the server did not send it'))
        : Promise.resolve(text);
    };
    // Two revisions of a process use the same locations, so only the text identifies a schema.
    const schema = await schemas.get(key + JSON.stringify(files), () =>
      loadSchema(definition.schema, { read }),
    );
    if (answer.etag) latest.set(key, { etag: answer.etag, schema });
    return schema;
  };
}
