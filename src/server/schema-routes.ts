import { COMPILED_TYPE } from '../services/http/schema-type.js';
import type { Routes } from './find-route.js';
import { Refusal } from './refusal.js';
import { compiledSchema, schemaFiles } from './responses.js';
import { packingOf, taskOf, type Visit } from './visit.js';

export const SCHEMA_ROUTES: Routes = {
  async 'GET /{id}/schema'(visit: Visit): Promise<Response> {
    return schemaFiles(await visit.service.getSchema(await taskOf(visit)), visit.request);
  },

  /** A digest cannot be guessed, and a user learns it only from a task that they may read. */
  async 'GET /-/schemas/{id}'(visit: Visit): Promise<Response> {
    const taskId = hintedTask(visit.request);
    // Another instance of the server made the offer, or this one has forgotten it.
    if (!visit.schemas.find(visit.id) && taskId !== undefined)
      await packingOf(visit, await taskOf({ ...visit, id: taskId }));
    const packing = visit.schemas.find(visit.id);
    if (!packing) throw new Refusal(404, 'There is no such schema. Read the task again.');
    return compiledSchema(packing, visit.request);
  },
};

function hintedTask({ headers }: Request): string | undefined {
  const [, parameters = ''] = (headers.get('accept') ?? '').split(COMPILED_TYPE);
  const escaped = /^\s*;\s*task=([^\s,;]+)/.exec(parameters)?.[1];
  try {
    return escaped && decodeURIComponent(escaped);
  } catch {
    throw new Refusal(400, 'The task in the Accept header is not correctly escaped.');
  }
}
