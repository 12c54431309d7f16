import { searchFor, spellingsOf, type Spelt } from '../../entry/search.js';
import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { fieldText, hasText } from '../../presentation/field-text.js';
import { padded } from '../../presentation/passes/align-decimals.js';
import type { FieldNode, Plan } from '../../presentation/plan.js';
import { isBinary } from '../../presentation/value-kinds.js';
import { titleOf, walk } from '../../presentation/walk.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { nameOfCode } from '../../widgets/business/code-names.js';

/** A field or a section, in the words that the page has for it. */
export interface Findable {
  readonly item: Item;
  readonly label: string;
  readonly value: string;
  /** The titles around it. */
  readonly trail: string;
  readonly spelt: { readonly own: Spelt; readonly around: Spelt };
}

/** All that the page holds, in its order, whether it is in sight or not. */
export function findablesOf(plan: Plan, t: Translate): Findable[] {
  const all: Findable[] = [];
  const trails = new Map<string, Spelt>();
  const units = new Set<Item>();
  for (const { node, item, label, trail: titles } of walk(plan)) {
    if (!item || item.concealed || units.has(item)) continue;
    const isField = node.kind === 'field';
    if (isField && node.unit) units.add(node.unit.item);
    if (!isField && node.kind !== 'marker' && !titleOf(node)) continue;

    const [value, stored] =
      isField && hasText(node) ? [shownText(node, t), storedText(node)] : ['', ''];
    const trail = withoutEchoes(titles).join(' › ');
    const around = trails.get(trail) ?? spellingsOf(trail);
    trails.set(trail, around);
    const own = spellingsOf(`${label} ${value} ${stored}`);
    all.push({ item, label, value, trail, spelt: { own, around } });
  }
  return all;
}

/**
 * Those that have every word of the query. The titles around a field may supply some of the words,
 * as in "seller city", but not all, or a section's name would find everything in it.
 */
export function findFields(all: readonly Findable[], query: string): Findable[] {
  const words = searchFor(query);
  const [best, others]: [Findable[], Findable[]] = [[], []];
  for (const each of all) {
    const missing = words.filter((isIn) => !isIn(each.spelt.own));
    if (missing.length === words.length) continue;
    if (!missing.every((isIn) => isIn(each.spelt.around))) continue;
    const isInnerSection = each.item.kind !== 'value' && each.trail !== '';
    (missing.length === 0 && !isInnerSection ? best : others).push(each);
  }
  return [...best, ...others];
}

function shownText(field: FieldNode, t: Translate): string {
  const text = fieldText(field, t);
  return roleOf(field.item) === 'country' ? nameOfCode('region', text, t.locale) : text;
}

/** With it, `1436.5` finds what is shown as 1,436.50, and a code finds its name. */
function storedText({ item, scale }: FieldNode): string {
  return isBinary(item) ? '' : padded(item.value ?? '', scale);
}

/** "Line › Line 2" is "Line 2". */
function withoutEchoes(titles: readonly string[]): string[] {
  return titles.filter((title, at) => !titles[at + 1]?.startsWith(title));
}
