import { pathTest, type PathTest } from '../payload/path.js';
import type { ItemType, PayloadItem } from '../payload/payload-item.js';
import { parseExpanded, XSD_NAMESPACE } from '../xml/names.js';
import type { Widget } from './widget.js';

/** A widget, and the items that it is for. Give one of `path`, `type`, `when` and `builtIn`. */
export interface WidgetEntry {
  /** What `explain` calls it. */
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
}

const RANKS = ['path', 'type', 'when', 'builtIn', 'fallback'] as const;

interface Match {
  readonly entry: WidgetEntry;
  readonly by: WidgetChoice['by'];
  /** Among matches of one rank, the lower wins: base types climbed, or steps without an index. */
  readonly distance: number;
  readonly reason: string;
}

type Fallbacks = Readonly<Record<'value' | 'group', WidgetEntry>>;

export function registryOf(entries: readonly WidgetEntry[], fallbacks: Fallbacks): Registry {
  const candidates = entries
    .map((entry) => ({
      entry: checked(entry),
      isAt: entry.path ? pathTest([entry.path]) : undefined,
    }))
    .reverse();
  return {
    with: (more) => registryOf([...entries, ...more], fallbacks),
    explain(item) {
      const matches = candidates
        .flatMap(({ entry, isAt }) => match(entry, isAt, item) ?? [])
        .sort((a, b) => RANKS.indexOf(a.by) - RANKS.indexOf(b.by) || a.distance - b.distance);
      const fallback = fallbacks[item.kind === 'value' ? 'value' : 'group'];
      const [
        { entry, by, reason } = {
          entry: fallback,
          by: 'fallback' as const,
          reason: 'no entry fits it',
        },
        ...rest
      ] = matches;
      const name = nameOf(entry);
      return {
        name,
        widget: entry.widget,
        view: entry.view,
        by,
        get reason() {
          return `${item.path} gets ${name} because ${reason}.`;
        },
        passedOver: rest.map((each) => nameOf(each.entry)),
      };
    },
  };
}

function checked(entry: WidgetEntry): WidgetEntry {
  const selectors = [entry.path, entry.type, entry.builtIn].filter((each) => each !== undefined);
  if (selectors.length === 1 || (selectors.length === 0 && entry.when)) return entry;
  throw new TypeError(`The entry for ${nameOf(entry)} needs one of path, type, when and builtIn.`);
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
    const distance = stepsTo(item.type, (each) => isNamed(each, type));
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

function isNamed({ name, namespace }: ItemType, wanted: string): boolean {
  if (!wanted.startsWith('{'))
    return namespace !== XSD_NAMESPACE && name?.toLowerCase() === wanted.toLowerCase();
  const exact = parseExpanded(wanted);
  return name === exact.local && namespace === exact.namespace;
}

function stepsTo(type: ItemType | undefined, test: (type: ItemType) => boolean): number {
  let steps = 0;
  for (let each = type; each; each = each.base, steps++) if (test(each)) return steps;
  return -1;
}
