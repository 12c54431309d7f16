import { parsePath } from '../paths/path.js';

export const ACCESS_LEVELS = ['none', 'read', 'write'] as const;

export type Access = (typeof ACCESS_LEVELS)[number];

export interface PayloadAccess {
  /** The default is `write`. */
  readonly payload?: Access | undefined;
  /** By path, without indexes. The entry nearest to an item wins. */
  readonly items?: Readonly<Record<string, Access>> | undefined;
}

/**
 * What one user may do at one place in a payload. Places go by local names alone, so that a secret
 * in a misspelt namespace is still kept.
 */
export interface ItemAccess {
  readonly own: Access;
  /** The most that is allowed here or anywhere inside. */
  readonly most: Access;
  /** Its rows, branch, type and presence must stay, or what the user may not touch would go too. */
  readonly isPinned: boolean;
  /** Goes down to a child, such as `line` or `@sku`. */
  readonly at: (step: string) => ItemAccess;
}

type Entry = readonly [steps: readonly string[], level: Access];

/** The access at the root. Undefined when everything may be written. */
export function rootAccess(access: PayloadAccess | undefined): ItemAccess | undefined {
  const { payload = 'write', items = {} } = access ?? {};
  const entries = Object.entries(items).map(([path, level]): Entry => [stepsOf(path), level]);
  const isOpen = payload === 'write' && entries.every(([, level]) => level === 'write');
  return isOpen ? undefined : accessAt(payload, entries);
}

/** The access to a choice, a sequence or a list, which is that of the elements in it together. */
export function jointAccess(owner: ItemAccess, parts: readonly ItemAccess[]): ItemAccess {
  return {
    ...owner,
    most: highest(parts.map(({ most }) => most)),
    isPinned: parts.some(({ isPinned }) => isPinned),
  };
}

export function withholdsAnything({ payload, items = {} }: PayloadAccess = {}): boolean {
  return payload === 'none' || Object.values(items).includes('none');
}

function accessAt(own: Access, inside: readonly Entry[]): ItemAccess {
  const levels = inside.map(([, level]) => level);
  const children = new Map<string, ItemAccess>();
  const child = (step: string): ItemAccess => {
    const below = inside.flatMap(([[first, ...rest], level]): Entry[] =>
      first === step ? [[rest, level]] : [],
    );
    const level = below.find(([steps]) => steps.length === 0)?.[1] ?? own;
    return accessAt(
      level,
      below.filter(([steps]) => steps.length > 0),
    );
  };
  return {
    own,
    most: highest([own, ...levels]),
    isPinned: own !== 'write' || levels.includes('none'),
    at(step) {
      const known = children.get(step);
      if (known) return known;
      const found = child(step);
      children.set(step, found);
      return found;
    },
  };
}

function highest(levels: readonly Access[]): Access {
  return ACCESS_LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}

// Taking one row out of the payload would give its index, and so its rule, to the next.
function stepsOf(path: string): string[] {
  const steps = parsePath(path);
  if (steps?.length && steps.every(({ index }) => typeof index !== 'number'))
    return steps.map(({ name }) => name.replace(/~\d+$/, ''));
  throw new TypeError(
    `An access rule needs a path with no index, like "line/cost", not "${path}".`,
  );
}
