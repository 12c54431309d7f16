import { pathTest, type PathTest } from '../payload/path.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { hasType, stepsTo } from '../payload/item-type.js';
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

type Fallbacks = Readonly<Record<'value' | 'group', WidgetEntry>>;

export function registryOf(given: readonly WidgetEntry[], fallbacks: Fallbacks): Registry {
  const replacements = new Map(given.filter(isReplacement).map((entry) => [entry.name, entry]));
  const replaced = (entry: WidgetEntry): WidgetEntry => ({
    ...entry,
    ...replacements.get(entry.name),
  });
  const candidates = given
    .map((entry) => ({
      entry: replaced(checked(entry)),
      isAt: entry.path ? pathTest([entry.path]) : undefined,
    }))
    .reverse();
  return {
    with: (more) => registryOf([...given, ...more], fallbacks),
    get(name) {
      const found = candidates.find(({ entry }) => entry.name === name);
      if (found) return found.entry.widget;
      throw new RangeError(`The registry has no widget named "${name}".`);
    },
    explain(item) {
      const asked =
        item.widget === undefined
          ? undefined
          : candidates.find(({ entry }) => entry.name === item.widget);
      const matches: Match[] = [
        ...candidates.flatMap(({ entry, isAt }) =>
          isReplacement(entry) ? [] : (match(entry, isAt, item) ?? []),
        ),
        ...(asked
          ? [
              {
                entry: asked.entry,
                by: 'name' as const,
                distance: 0,
                reason: 'a rule or the schema asks for it',
              },
            ]
          : []),
      ].sort((a, b) => RANKS.indexOf(a.by) - RANKS.indexOf(b.by) || a.distance - b.distance);
      const { entry, by, reason } = matches[0] ?? {
        entry: replaced(fallbacks[item.kind === 'value' ? 'value' : 'group']),
        by: 'fallback' as const,
        reason: 'no entry fits it',
      };
      const name = nameOf(entry);
      const unknown = item.widget && !asked ? ` There is no widget named "${item.widget}".` : '';
      return {
        name,
        widget: entry.widget,
        view: entry.view,
        by,
        reason: `${item.path} gets ${name} because ${reason}.${unknown}`,
        passedOver: matches.slice(1).map((each) => nameOf(each.entry)),
      };
    },
  };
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

function match(
  entry: WidgetEntry,
  isAt: PathTest | undefined,
  item: PayloadItem,
): Match | undefined {
  const found = select(entry, isAt, item);
  if (!found || found.distance < 0) return undefined;
  try {
    return !entry.when || entry.when(item) ? { entry, ...found } : undefined;
  } catch (error) {
    console.error(`The test for ${nameOf(entry)} failed on ${item.path}.`, error);
    return undefined;
  }
}

function select(
  { path, type, builtIn }: WidgetEntry,
  isAt: PathTest | undefined,
  item: PayloadItem,
): Omit<Match, 'entry'> | undefined {
  if (path !== undefined) {
    if (!isAt?.(item.path)) return undefined;
    const distance = path.split('/').filter((step) => !/\[\d+\]$/.test(step)).length;
    return { by: 'path', distance, reason: `its path is ${path}` };
  }
  if (type !== undefined) {
    const distance = hasType(item.type, type);
    return { by: 'type', distance, reason: `its type ${distance ? 'derives from' : 'is'} ${type}` };
  }
  if (builtIn !== undefined) {
    if (item.kind !== 'value') return undefined;
    const local = builtIn.replace(/^xsd?:/, '');
    const distance = stepsTo(item.type, (each) => each.builtIn === local);
    return { by: 'builtIn', distance, reason: `its text is an xs:${local}` };
  }
  return { by: 'when', distance: 0, reason: 'it passes the test of that entry' };
}
