export type Read<T> = (packed: unknown) => T;

export function damaged(reason: string): Error {
  return new TypeError(reason);
}

/** A list that is absent is empty. */
export function list(packed: unknown): readonly unknown[] {
  if (Array.isArray(packed)) return packed;
  if (packed === null || packed === undefined) return [];
  throw damaged('a list was expected');
}

export function text(packed: unknown): string {
  if (typeof packed === 'string') return packed;
  throw damaged('text was expected');
}

export function optional<T>(packed: unknown, read: Read<T>): T | undefined {
  return packed === null || packed === undefined ? undefined : read(packed);
}

export function oneOf<T>(choices: readonly T[], packed: unknown): T {
  const chosen = typeof packed === 'number' ? choices[packed] : undefined;
  if (chosen === undefined) throw damaged('a number refers to nothing');
  return chosen;
}

export function count(packed: unknown): number {
  const occurs = packed ?? 1;
  if (occurs === -1) return Infinity;
  if (typeof occurs === 'number' && Number.isInteger(occurs) && occurs >= 0) return occurs;
  throw damaged('a count was expected');
}

/** Reads a component that is written in full, or gives the one that a number refers to. */
export function once<T>(read: Read<T>): Read<T> {
  const finished: T[] = [];
  return (packed) => {
    if (typeof packed === 'number') return oneOf(finished, packed);
    const component = read(packed);
    finished.push(component);
    return component;
  };
}
