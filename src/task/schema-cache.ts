import type { Schema } from '../xsd/schema.js';

const CAPACITY = 50;

/** The most recently used schemas, so that a second task of one kind compiles nothing. */
export class SchemaCache {
  readonly #schemas = new Map<string, Promise<Schema>>();

  get(key: string, load: () => Promise<Schema>): Promise<Schema> {
    const schema = this.#schemas.get(key) ?? this.#load(key, load);
    this.#schemas.delete(key);
    this.#schemas.set(key, schema);
    const [oldest] = this.#schemas.keys();
    if (oldest !== undefined && this.#schemas.size > CAPACITY) this.#schemas.delete(oldest);
    return schema;
  }

  // A failure is not kept, nor is a schema with a file missing: the next try may go better.
  async #load(key: string, load: () => Promise<Schema>): Promise<Schema> {
    let isWhole = false;
    try {
      const schema = await load();
      isWhole = schema.warnings.every(({ code }) => code !== 'unreadable');
      return schema;
    } finally {
      if (!isWhole) this.#schemas.delete(key);
    }
  }
}
