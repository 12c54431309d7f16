import { hasType } from '../../payload/items/item-type.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import { parsePath, type Step } from '../../payload/paths/path.js';
import type { Rule } from '../rule.js';

/** One rule that can keep an item, and all that is inside it, from being changed. */
export interface Lock {
  readonly rule: Rule;
  readonly effect: 'readOnly' | 'visible';
  readonly item: Item;
}

const NONE: readonly Lock[] = [];

/** Finds the rules about one item, even one that is not in the payload, without going through that. */
export class RuleIndex {
  readonly #rules: readonly (readonly [Rule, readonly Step[] | undefined])[];
  readonly #locks = new WeakMap<Item, readonly Lock[]>();
  readonly #hasLocks: boolean;

  constructor(rules: readonly Rule[]) {
    this.#rules = rules.map((rule) => [
      rule,
      rule.path === undefined ? undefined : stepsOf(rule.path),
    ]);
    this.#hasLocks = rules.some(({ readOnly, visible }) => (readOnly ?? visible) !== undefined);
  }

  /** Its own and those around it. An item with none of its own shares its parent's array. */
  locksOn(item: Item | undefined): readonly Lock[] {
    if (!item || !this.#hasLocks) return NONE;
    const known = this.#locks.get(item);
    if (known) return known;
    const own = (['readOnly', 'visible'] as const).flatMap((effect) =>
      this.#with(effect, item).map((rule): Lock => ({ rule, effect, item })),
    );
    const outer = this.locksOn(item.parent);
    const all = own.length > 0 ? [...outer, ...own] : outer;
    this.#locks.set(item, all);
    return all;
  }

  lastWith(effect: 'compute' | 'options', item: Item): Rule | undefined {
    return this.#with(effect, item).at(-1);
  }

  #with(effect: keyof Rule, item: Item): Rule[] {
    const found: Rule[] = [];
    for (const [rule, steps] of this.#rules) {
      if (rule[effect] === undefined) continue;
      const isAbout = steps
        ? isAt(item, steps, steps.length - 1)
        : item instanceof NamedItem && hasType(item.type, rule.type ?? '') >= 0;
      if (isAbout) found.push(rule);
    }
    return found;
  }
}

function stepsOf(path: string): Step[] {
  const steps: Step[] = [];
  for (const step of parsePath(path) ?? []) {
    if (step.name === '..') steps.pop();
    else if (step.name !== '.') steps.push(step);
  }
  return steps;
}

/** The reverse of `itemsAt`: a last step with no index is a list, where there is one of that name. */
function isAt(item: Item, steps: readonly Step[], at: number): boolean {
  const { owner, parent } = item;
  const step = steps[at];
  if (!step || !owner) return !step && !owner;
  if (item.name && !step.name.includes(item.name)) return false;
  const [own] = parsePath((item instanceof RepeatItem && item.step) || owner.steps.of(item)) ?? [];
  if (own?.name !== step.name) return false;
  const isRow = parent?.kind === 'repeat' && parent.name === item.name;
  const meansList = at === steps.length - 1 && step.index === undefined;
  if (item.kind === 'repeat' && item.name ? !meansList : meansList && isRow) return false;
  const isPicked = typeof step.index !== 'number' || step.index === (own.index ?? 1);
  return isPicked && isAt(owner, steps, at - 1);
}
