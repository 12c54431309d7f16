import type { SchemaOffer } from '../services/http/bodies.js';
import { digest } from '../services/shared/digest.js';
import { Recent } from '../services/shared/recent.js';
import { SCHEMAS_KEPT } from '../services/shared/schema-cache.js';
import type { TaskDefinition } from '../task/task.js';
import { packSchema } from '../xsd/packed/pack-schema.js';
import { reachableFrom } from '../xsd/packed/reachable.js';
import { CompiledSchema, type Schema } from '../xsd/schema.js';

/** Characters. Gzipped that is about two packets, which cost far less than a second round. */
const LARGEST_INLINE = 10_000;

export interface Packing {
  readonly offer: SchemaOffer;
  readonly text: string;
  gzipped?: Promise<ArrayBuffer>;
}

/** The compiled schemas that one handler has offered. Each is packed once for each root. */
export class CompiledSchemas {
  readonly #bySchema = new WeakMap<Schema, Map<string, Promise<Packing>>>();
  readonly #byDigest = new Recent<Packing>(SCHEMAS_KEPT);

  find(wanted: string): Packing | undefined {
    return this.#byDigest.get(wanted);
  }

  /** Undefined for a schema that was not loaded from files. */
  async pack(schema: Schema, { root }: TaskDefinition): Promise<Packing | undefined> {
    if (!(schema instanceof CompiledSchema) || schema.inferred) return undefined;
    const byRoot = this.#bySchema.get(schema) ?? new Map<string, Promise<Packing>>();
    const key = JSON.stringify(root ?? null);
    const packing = byRoot.get(key) ?? pack(schema, root);
    this.#bySchema.set(schema, byRoot.set(key, packing));
    const packed = await packing;
    this.#byDigest.set(packed.offer.digest, packed);
    return packed;
  }
}

async function pack(schema: CompiledSchema, root: TaskDefinition['root']): Promise<Packing> {
  const content = packSchema(reachableFrom(schema.components, root), schema.warnings);
  const text = JSON.stringify(content);
  const inline = text.length <= LARGEST_INLINE && { content };
  return { text, offer: { digest: await digest(text), ...inline } };
}
