import type { ReadOptions, SchemaOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { unpackSchema } from '../../xsd/packed/unpack-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { Recent } from '../shared/recent.js';
import { SCHEMAS_KEPT } from '../shared/schema-cache.js';
import { packedBody, readBody, type SchemaOffer } from './bodies.js';
import type { Line, Steps } from './line.js';
import { SchemaFiles } from './schema-files.js';
import { acceptingCompiled } from './schema-type.js';
import type { Call } from './transport.js';

/** Reads tasks and their schemas. `steps` lead to a task, or to a start form. */
export class TaskReader {
  /** What came with each task that was read lately. */
  readonly #offers = new Recent<SchemaOffer>(SCHEMAS_KEPT);
  /** By digest. */
  readonly #unpacked = new Recent<Schema>(SCHEMAS_KEPT);
  readonly #files: SchemaFiles;

  constructor(private readonly line: Line) {
    this.#files = new SchemaFiles(line);
  }

  async getTask(steps: Steps, call: Call = {}): Promise<Task> {
    const asking = { ...call, headers: { ...call.headers, accept: acceptingCompiled() } };
    const { compiledSchema, ...task } = await this.line.json(steps, readBody, asking);
    if (compiledSchema) this.#offers.set(keyOf(steps, task), compiledSchema);
    else this.#offers.delete(keyOf(steps, task));
    return task;
  }

  async getSchema(
    steps: Steps,
    task: Task,
    { rootOnly, signal }: SchemaOptions = {},
  ): Promise<Schema> {
    const call = { signal };
    const offer = rootOnly ? this.#offers.get(keyOf(steps, task)) : undefined;
    // Whatever is in the way, such as a gateway that lets only the older routes through, the files
    // either come or say why not.
    const schema = offer && (await this.#take(offer, steps, call).catch(() => undefined));
    return schema ?? this.#files.get([...steps, 'schema'], task.definition, call);
  }

  async #take({ digest, content }: SchemaOffer, steps: Steps, call?: ReadOptions): Promise<Schema> {
    const packed =
      this.#unpacked.get(digest) ?? content ?? (await this.#fetch(digest, steps, call));
    // Another task of the kind may have got it meanwhile.
    const schema = this.#unpacked.get(digest) ?? unpackSchema(packed);
    this.#unpacked.set(digest, schema);
    return schema;
  }

  #fetch(digest: string, steps: Steps, call?: ReadOptions): Promise<unknown> {
    const headers = { accept: acceptingCompiled(steps.length === 1 ? steps[0] : undefined) };
    return this.line.json(['-', 'schemas', digest], packedBody, {
      ...call,
      headers,
      isCached: true,
    });
  }
}

function keyOf(steps: Steps, { definition: { schema, root, revision } }: Task): string {
  return JSON.stringify([steps, schema, root, revision]);
}
