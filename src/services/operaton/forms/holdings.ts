import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { parseXml } from '../../../xml/parse.js';
import { sourceTextOf, type XmlElement } from '../../../xml/tree.js';
import type { Field } from './fields/field.js';
import type { Json, JsonObject } from './fields/json.js';
import { contentOf, isFile, type Variables } from './fields/variables.js';

/** A task's variables, each read once and only when it is wanted. */
export class Holdings {
  readonly #contents = new Map<string, Json | undefined>();

  constructor(
    readonly variables: Variables,
    readonly limits: Limits,
    /** There is no task yet, so a variable that is missing may still come. */
    readonly isPreview = false,
  ) {}

  /** Undefined for a variable that does not exist, or cannot be read. */
  get(name: string): Json | undefined {
    const variable = this.variables.get(name);
    if (variable && !this.#contents.has(name)) this.#contents.set(name, contentOf(name, variable));
    return this.#contents.get(name);
  }

  /** The root element of an Xml variable. Undefined unless it can stand inside another document. */
  rootOf(name: string): XmlElement | undefined {
    const text = this.get(name);
    if (typeof text !== 'string') return undefined;
    try {
      const root = parseXml(text, name, this.limits);
      // Entities of its DOCTYPE would be unknown there.
      parseXml(`<a>${sourceTextOf(root)}</a>`, name, this.limits);
      return root;
    } catch (error) {
      if (error instanceof DocumentError) return undefined;
      throw error;
    }
  }

  /** What each field starts from. A file is nothing to any but a file's field. */
  contentsFor(fields: readonly Field[]): JsonObject {
    const entries = fields.flatMap((field) => {
      const { name } = field;
      const type = field.kind === 'value' ? field.type : undefined;
      const root = type === 'xml' ? this.rootOf(name) : undefined;
      const json = type === 'xml' ? root && sourceTextOf(root) : this.get(name);
      const fits = json === null || (type === 'file') === isFile(this.variables.get(name)?.type);
      return json === undefined || !fits ? [] : [[name, json] as const];
    });
    return new Map(entries);
  }
}
