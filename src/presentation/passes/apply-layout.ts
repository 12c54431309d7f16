import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { ParticleItem } from '../../payload/items/particle-item.js';
import { labelFor } from '../../payload/text/wording.js';
import { namesIn } from '../../rules/missing-paths.js';
import type { LayoutEntry, LayoutSection } from '../../rules/rule.js';
import { itemsAt } from '../../rules/select.js';
import { leavesOf } from '../../xsd/content/particle.js';
import { numberedLabel } from '../labels.js';
import type { PanelNode, PlanNode } from '../plan.js';
import { inside, type Setting } from '../setting.js';
import { placedParts } from '../shown-parts.js';
import type { Survey } from '../survey.js';

type Named = ReadonlyMap<string, Item>;

/** The item that each path of a layout stands for. A name inside a choice stands for the whole choice. */
export function namedBy(entries: readonly LayoutEntry[], group: Item, setting: Setting): Named {
  const named = new Map<string, Item>();
  const used = new Set<Item>(setting.taken.keys());
  for (const path of namesIn(entries)) {
    const item = itemAt(group, path, setting);
    if (!item || used.has(item)) continue;
    // What has gone elsewhere has taken its parts along.
    const within = item.ancestors.slice(0, item.ancestors.indexOf(group));
    if (within.some((each) => setting.taken.get(each) === 'whole')) continue;
    named.set(path, item);
    used.add(item);
  }
  return named;
}

/** The nodes of the items that a layout names, in its sections and tabs. */
export function applyLayout(
  entries: readonly LayoutEntry[],
  named: Named,
  setting: Setting,
): PlanNode[] {
  const waiting = new Map(named);
  const prefixes = prefixesOf(named, setting);
  const panel = (
    section: LayoutSection,
    key: string,
    outer: Setting,
    isTab: boolean,
  ): PanelNode[] => {
    const { title, columns, collapsed, items } = section;
    const { depth, isTop, survey } = outer;
    const within = title && !isTab ? inside(outer, { depth: depth + 1, isTop: false }) : outer;
    const nodes = nodesOf(items, within);
    const [label, look] = [title && survey.t.text(title), isTop ? 'major' : 'minor'] as const;
    return nodes.length > 0
      ? [{ kind: 'panel', key, label, look, depth, columns, collapsed, nodes }]
      : [];
  };
  const nodesOf = (some: readonly LayoutEntry[], outer: Setting): PlanNode[] =>
    some.flatMap((entry, at): PlanNode[] => {
      if (typeof entry === 'string') {
        const item = waiting.get(entry);
        waiting.delete(entry);
        return item && !item.concealed
          ? outer.plan(item, { ...released(item, outer), prefix: prefixes.get(item) })
          : [];
      }
      if (!('tabs' in entry)) return panel(entry, `panel ${at}`, outer, false);
      const nodes = entry.tabs.flatMap((tab, index) => panel(tab, `tab${index}`, outer, true));
      return nodes.length > 0 ? [{ kind: 'tabs', key: `tabs ${at}`, nodes }] : [];
    });
  return nodesOf(entries, setting);
}

/** An item from further in says whose it is, where it has a namesake in the layout. */
function prefixesOf(named: Named, { survey: { t } }: Setting): Map<Item, string> {
  const deep = [...named].flatMap(([path, item]) => (path.includes('/') ? item : []));
  const labels = deep.length > 0 ? [...named.values()].map((item) => labelFor(item, t)) : [];
  return new Map(
    deep.flatMap((item) => {
      const label = labelFor(item, t);
      const namesakes = deep.filter((other) => other !== item && labelFor(other, t) === label);
      if (labels.indexOf(label) === labels.lastIndexOf(label)) return [];
      // The outermost group that is its own, as "Buyer" is for the town of a buyer's address.
      const isOwn = (group: Item): boolean =>
        group.kind === 'group' &&
        !!group.parent &&
        !namesakes.some(({ ancestors }) => ancestors.includes(group));
      const whose = namesakes.length > 0 ? item.ancestors.findLast(isOwn) : item.owner;
      return whose ? [[item, numberedLabel(whose, t)] as const] : [];
    }),
  );
}

/** The setting in which a named item is planned where the layout puts it. */
function released(item: Item, setting: Setting): Setting {
  const taken = new Map(setting.taken);
  taken.delete(item);
  return { ...setting, taken };
}

function itemAt(group: Item, path: string, { survey }: Setting): Item | undefined {
  return /[/[]/.test(path)
    ? itemBelow(group, path, survey)
    : placedParts(group, survey).findLast((part) => namesOf(part).includes(path));
}

export function itemBelow(group: Item, path: string, survey: Survey): Item | undefined {
  const [found] = itemsAt(group, `./${path}`);
  const way = found ? [found, ...found.ancestors.slice(0, found.ancestors.indexOf(group))] : [];
  const nearest = way.findIndex((each, at) => at > 0 && each instanceof NamedItem);
  const item =
    way.slice(0, nearest < 0 ? undefined : nearest).findLast(({ kind }) => kind === 'choice') ??
    found;
  const isHeld = way
    .slice(item && way.indexOf(item))
    .every((each) => each.parent?.holds(each) && !each.removed);
  // The host has asked for it by name, so it is shown even where a big form would only offer it.
  const isWorthShowing = item?.filled || !(survey.isReading || item?.locked) || !item?.folded;
  return isHeld && isWorthShowing ? item : undefined;
}

function namesOf(part: Item): string[] {
  if (!(part instanceof ParticleItem)) return [part.path.replace(/^.*\/|\[\d+\]$/g, '')];
  return leavesOf((part as ParticleItem).particle).flatMap((leaf) =>
    leaf.kind === 'element' ? leaf.element.name.local : [],
  );
}
