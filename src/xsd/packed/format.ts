import type { Limits } from '../../xml/limits.js';
import type { SchemaWarning } from '../schema.js';

/** Goes up with any change to what is packed or to its meaning. A page reads only its own. */
export const PACKED_VERSION = 1;

export type Packed = string | number | null | readonly Packed[];

/**
 * A compiled schema as JSON. A component is written in full where it is first met, as a list of
 * fields less those at the end that are null. From then on it is a number: how many of its kind
 * were finished before it. So what was one object is one object again, and only `contents` can
 * close a circle.
 */
export interface PackedSchema {
  readonly version: number;
  readonly limits: Limits;
  readonly warnings: readonly SchemaWarning[];
  readonly prefixes: Packed;
  readonly types: Packed;
  readonly elements: Packed;
  readonly attributes: Packed;
  /** The content of each complex type, in the order in which the types were finished. */
  readonly contents: Packed;
  readonly typesLeftOut: Packed;
}

export const NOTE_KINDS = ['help', 'label', 'widget', 'width', 'hidden'] as const;
export const PARTICLE_KINDS = ['element', 'sequence', 'choice', 'all', 'any'] as const;
export const TYPE_KINDS = ['restriction', 'extension', 'facets', 'list', 'union'] as const;
export const PROCESSES = ['strict', 'lax', 'skip'] as const;
export const CONSTRAINT_KINDS = ['key', 'unique', 'keyref'] as const;
