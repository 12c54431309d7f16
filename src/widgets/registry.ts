import { shared } from '../copies/shared.js';
import { pathTest } from '../payload/paths/path.js';
import type { ItemType, PayloadItem } from '../payload/payload-item.js';
import { hasType, stepsTo } from '../payload/items/item-type.js';
import type { Widget } from './widget.js';

/** A widget, and the items that it is for. Give one of `path`, `type`, `when` and `builtIn`, or
 * only a name. */
export interface WidgetEntry {
  /** By this, rules and `xs:appinfo` ask for it. Alone, it replaces the widget of that name. */
  readonly name?: string;
  readonly widget: Widget;
  /** Draws a read-only value. The default is its plain text. */
  readonly view?: Widget;
  /** A path, in which `line[*]` stands for every row. */
  readonly path?: string;
  /** A named type or any type derived from it: `Address` in any letter case, or `{namespace}Address`. */
  readonly type?: string;
  /** A test of the item. Beside one of the other three, it narrows that one. */
  readonly when?: (item: PayloadItem) => boolean;
  /** A built-in type or any type derived from it, such as `decimal`. */
  readonly builtIn?: string;
}

export interface WidgetChoice {
  readonly name: string;
  readonly widget: Widget;
  readonly view: Widget | undefined;
  readonly by: (typeof RANKS)[number];
  /** One sentence, for a developer. */
  readonly reason: string;
  /** The other entries that fit, best first. */
  readonly passedOver: readonly string[];
}

/** Picks a widget for each item. It never changes, so registries do not affect each other. */
export interface Registry {
  /** A new registry with these entries too. They win ties with those already here. */
  with(entries: readonly WidgetEntry[]): Registry;
  /** The widget that an item gets, and why. */
  explain(item: PayloadItem): WidgetChoice;
  /** The widget of this name, to wrap or reuse. Throws when there is none. */
  get(name: string): Widget;
}

const RANKS = ['path', 'name', 'type', 'when', 'builtIn', 'fallback'] as const;

interface Match {
  readonly entry: WidgetEntry;
  readonly by: WidgetChoice['by'];
  /** Among matches of one rank, the lower wins: base types climbed, or steps without an index. */
  readonly distance: number;
  readonly reason: string;
}

type Kind = PayloadItem['kind'];
type Fallbacks = Readonly<Record<'value' | 'group', WidgetEntry>>;

interface Recipe {
  readonly given: readonly WidgetEntry[];
  readonly fallbacks: Fallbacks;
}

const recipes = shared('registryRecipes', new WeakMap<Registry, Recipe>());
const remade = new WeakMap<Registry, Registry>();

/**
 * A registry from another copy of the library, made anew on this copy's `base`. The form knows the
 * built-in widgets by identity, and would take the other copy's for the host's own.
 */
export function rebased(registry: Registry | undefined, base: Registry): Registry | undefined {
  if (!registry) return undefined;
  const [theirs, ours] = [recipes.get(registry), recipes.get(base)];
  if (!theirs || !ours || theirs.fallbacks === ours.fallbacks) return registry;
  const own = remade.get(registry) ?? base.with(theirs.given.slice(ours.given.length));
  remade.set(registry, own);
  return own;
}

/** False only if it is known that no entry selects by path. */
export function maySelectByPath(registry: Registry): boolean {
  return recipes.get(registry)?.given.some(({ path }) => path !== undefined) ?? true;
}

export function registryOf(given: readonly WidgetEntry[], fallbacks: Fallbacks): Registry {
  const replacements = new Map(given.filter(isReplacement).map((entry) => [entry.name, entry]));
  const replaced = (entry: WidgetEntry): WidgetEntry => ({
    ...entry,
    ...replacements.get(entry.name),
  });
  const entries = given.map((entry) => replaced(checked(entry))).reverse();
  const named = (name: string): WidgetEntry | undefined =>
    entries.find((entry) => entry.name === name);
  const atPaths = entries.flatMap((entry) =>
    entry.path ? { isAt: pathTest([entry.path]), match: matchByPath(entry, entry.path) } : [],
  );
  // A form has many items but few types, so all that follows from the type is worked out once.
  const byType = new WeakMap<ItemType, Partial<Record<Kind, Match[]>>>();
  const fitting = (type: ItemType | undefined, kind: Kind): Match[] =>
    entries.flatMap((entry) => matchByType(entry, type, kind) ?? []);
  const fittingOnce = (type: ItemType, kind: Kind): Match[] => {
    const known = byType.get(type) ?? {};
    byType.set(type, known);
    return (known[kind] ??= fitting(type, kind));
  };
  const registry: Registry = {
    with: (more) => registryOf([...given, ...more], fallbacks),
    get(name) {
      const found = named(name);
      if (found) return found.widget;
      throw new RangeError(`The registry has no widget named "${name}".`);
    },
    explain(item) {
      const { widget, kind, type, path } = item;
      const asked = widget === undefined ? undefined : named(widget);
      const matches = [
        ...(type ? fittingOnce(type, kind) : fitting(type, kind)),
        ...atPaths.flatMap(({ isAt, match }) => (isAt(path) ? match : [])),
      ].filter(({ entry }) => passes(entry, item));
      if (asked) {
        const reason = 'a rule or the schema asks for it';
        matches.push({ entry: asked, by: 'name', distance: 0, reason });
      }
      matches.sort((a, b) => RANKS.indexOf(a.by) - RANKS.indexOf(b.by) || a.distance - b.distance);
      const { entry, by, reason } = matches[0] ?? {
        entry: replaced(fallbacks[kind === 'value' ? 'value' : 'group']),
        by: 'fallback' as const,
        reason: 'no entry fits it',
      };
      const name = nameOf(entry);
      const unknown = widget && !asked ? ` There is no widget named "${widget}".` : '';
      return {
        name,
        widget: entry.widget,
        view: entry.view,
        by,
        reason: `${path} gets ${name} because ${reason}.${unknown}`,
        passedOver: matches.slice(1).map((each) => nameOf(each.entry)),
      };
    },
  };
  recipes.set(registry, { given, fallbacks });
  return registry;
}

function isReplacement({ path, type, when, builtIn }: WidgetEntry): boolean {
  return (path ?? type ?? when ?? builtIn) === undefined;
}

function checked(entry: WidgetEntry): WidgetEntry {
  const selectors = [entry.path, entry.type, entry.builtIn].filter((each) => each !== undefined);
  if (selectors.length === 1 || (selectors.length === 0 && (entry.when ?? entry.name)))
    return entry;
  throw new TypeError(
    `The entry for ${nameOf(entry)} needs a name, or one of path, type, when and builtIn.`,
  );
}

function nameOf({ name, widget }: WidgetEntry): string {
  return name ?? widget.displayName ?? (widget.name || 'a widget');
}

function passes(entry: WidgetEntry, item: PayloadItem): boolean {
  try {
    return !entry.when || entry.when(item);
  } catch (error) {
    console.error(`The test for ${nameOf(entry)} failed on ${item.path}.`, error);
    return false;
  }
}

function matchByPath(entry: WidgetEntry, path: string): Match {
  const distance = path.split('/').filter((step) => !/\[\d+\]$/.test(step)).length;
  return { entry, by: 'path', distance, reason: `its path is ${path}` };
}

function matchByType(entry: WidgetEntry, own: ItemType | undefined, kind: Kind): Match | undefined {
  const { path, type, builtIn } = entry;
  const found = (by: Match['by'], distance: number, reason: string): Match | undefined =>
    distance < 0 ? undefined : { entry, by, distance, reason };
  if (path !== undefined || isReplacement(entry)) return undefined;
  if (type !== undefined) {
    const distance = hasType(own, type);
    return found('type', distance, `its type ${distance ? 'derives from' : 'is'} ${type}`);
  }
  if (builtIn === undefined) return found('when', 0, 'it passes the test of that entry');
  const local = builtIn.replace(/^xsd?:/, '');
  const distance = kind === 'value' ? stepsTo(own, (each) => each.builtIn === local) : -1;
  return found('builtIn', distance, `its text is an xs:${local}`);
}
