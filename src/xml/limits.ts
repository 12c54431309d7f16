/** Bounds on what is read. Past one of them comes a `DocumentError` with the code `limit`. */
export interface Limits {
  /** Characters in one file, or bytes before it is decoded. */
  readonly maxSize: number;
  /** Levels of nested elements in one file. */
  readonly maxDepth: number;
  /** Characters that the entities of one file may expand to. */
  readonly maxEntityExpansion: number;
  /** Files in one schema. */
  readonly maxSchemaFiles: number;
  /** Child elements of one element, and so the rows of one repeat. */
  readonly maxOccurrences: number;
  /** Items in one form, blank ones included. */
  readonly maxItems: number;
}

export const defaultLimits: Limits = {
  maxSize: 64_000_000,
  maxDepth: 256,
  maxEntityExpansion: 1_000_000,
  maxSchemaFiles: 2_000,
  maxOccurrences: 200_000,
  maxItems: 2_000_000,
};

export function withLimits(base: Limits, changes: Partial<Limits> = {}): Limits {
  const limits = { ...base };
  for (const [name, value] of Object.entries<number | undefined>(changes)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(base, name) || !(value > 0)) {
      const names = Object.keys(base).join(', ');
      throw new TypeError(`limits.${name} cannot be ${value}. Give a positive ${names}.`);
    }
    Object.assign(limits, { [name]: value });
  }
  return limits;
}

export function pastLimit(what: string, name: keyof Limits, limits: Limits): string {
  return `${what} than the limit of ${limits[name]}. Raise limits.${name} if that is intended.`;
}
