/** One thing that was true of an item when the fact was taken, and that can be made true again. */
export interface Fact {
  /** It says which items there are. The others say what is entered or shown in them. */
  readonly isShape: boolean;
  readonly holds: () => boolean;
  /** Changes the item without announcing it. */
  readonly restore: () => void;
  /** The same thing as it is now. */
  readonly anew: () => Fact;
}

export function entryFact<T>(read: () => T, write: (value: T) => void): Fact {
  return fact(false, read, write);
}

/** An array is compared by its entries, so `read` gives a copy. */
export function shapeFact<T>(read: () => T, write: (value: T) => void): Fact {
  return fact(true, read, write);
}

function fact<T>(isShape: boolean, read: () => T, write: (value: T) => void): Fact {
  const value = read();
  return {
    isShape,
    holds: () => isSame(read(), value),
    restore: () => write(value),
    anew: () => fact(isShape, read, write),
  };
}

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((entry, at) => entry === b[at]);
}
