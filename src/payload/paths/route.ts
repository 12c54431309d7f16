import type { Type } from '../../xsd/model.js';
import { bindOtherAttribute } from '../binding/bind.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { capacityFor, declaredIn } from './naming.js';
import { parsePath, type Step } from './path.js';
import { findPlaces, type Drafts } from './places.js';
import { isPresent } from './presence.js';
import { extensionWith, wildcardAttribute } from './undeclared-step.js';

/**
 * The way to the item at a path. It is worked out in full before anything is changed, so that a call
 * that must fail changes nothing. Throws for a path that the schema lacks.
 */
export class Route {
  /** The item, or a draft of it. Undefined when what is there leaves no room for it. */
  readonly end: Item | undefined;
  readonly #drafts: Drafts = new Map();
  /** In document order. One that holds an index is written, or a later namesake would take that. */
  readonly #stops: [item: Item, holdsIndex?: boolean][] = [];

  constructor(
    private readonly root: ElementItem,
    private readonly path: string,
  ) {
    const steps = parsePath(path);
    if (!steps) throw new RangeError(`"${path}" is not a path like "order/line[2]/@sku".`);
    this.end = steps.reduce<Item | undefined>((item, step) => {
      const next = item && this.#step(item, step);
      if (next) this.#stops.push([next]);
      const isGone = next instanceof ElementItem && next.removed;
      return isGone ? this.#standIn(next, () => next.open()) : next;
    }, root);
  }

  /** Adds what is missing on the way, and gives the item. */
  take(): Item {
    if (!this.end) {
      throw new RangeError(`The schema has no room for "${this.path}" beside what is there.`);
    }
    for (const [item, holdsIndex] of this.#stops) {
      for (const each of [item, ...item.ancestors].reverse()) {
        const draft = this.#drafts.get(each);
        this.#drafts.delete(each);
        if (draft instanceof RepeatItem) draft.addRow(each);
        else if (draft) {
          draft();
          return new Route(this.root, this.path).take();
        }
      }
      if (holdsIndex && item instanceof ElementItem && !isPresent(item)) item.add();
    }
    return this.end;
  }

  #step(owner: Item, step: Step): Item | undefined {
    const { path } = this;
    const { name, index = 1 } = step;
    if (index === '*') throw new RangeError(`"${path}" stands for every row. Give an index.`);
    if (!(owner instanceof ElementItem)) throw this.#lacks(name);
    const { steps } = owner;
    const namesakes = steps.named(name);
    const known = namesakes[index - 1];
    if (known && !(known instanceof ElementItem)) return known;
    if (known?.parent === owner && !steps.of(known).endsWith(']')) return known;

    const present = known && isPresent(known) ? index : namesakes.findLastIndex(isPresent) + 1;
    // What a document lacked as it was loaded is counted again on reopening, so it can stay out.
    if (steps.gaps.get(namesakes[0]?.name ?? '') && (!known?.source || owner.binding.fits))
      this.#write(namesakes.slice(0, Math.min(present, index)));
    if (index <= present) return known;

    const found = new Map(declaredIn(owner.xsdType)).get(name);
    if (!found) return this.#undeclared(owner, step);
    const { maxOccurrences } = owner.state.settings.limits;
    const most =
      'required' in found ? 1 : Math.min(capacityFor(owner.content, found.name), maxOccurrences);
    const count = index - present;
    const last = namesakes[present - 1];
    const places = count <= most && findPlaces(owner, found.name, last, count, this.#drafts);
    if (places) {
      const end = places.at(-1);
      this.#write(most > 1 && end?.mandatory ? places : places.slice(0, -1));
      return end;
    }
    if (index <= most) return undefined;
    throw new RangeError(`"${name}" can occur at most ${most} times, so there is no "${path}".`);
  }

  #write(namesakes: readonly Item[]): void {
    for (const item of namesakes) this.#stops.push([item, true]);
  }

  #undeclared(owner: ElementItem, step: Step): Item | undefined {
    const type = extensionWith(owner, step.name);
    const extended = type && this.#standIn(owner, () => owner.setType(type), type);
    if (extended) return this.#step(extended, step);
    const name = (step.index ?? 1) === 1 && wildcardAttribute(owner, step.name);
    if (!name) throw this.#lacks(step.name, owner);
    const item = bindOtherAttribute(owner, name);
    this.#drafts.set(item, () => owner.addAttribute(item));
    return item;
  }

  #standIn(item: ElementItem, change: () => void, type?: Type): ElementItem {
    const { state, place, declaration, standing } = item;
    const blank = new ElementItem(state, place, { declaration, standing });
    if (type) blank.xsdType = type;
    this.#drafts.set(blank, change);
    this.#stops.push([blank]);
    return blank;
  }

  #lacks(name: string, owner?: ElementItem): RangeError {
    const names = new Map(owner && declaredIn(owner.xsdType)).keys();
    const known = [...names].slice(0, 20).join(', ');
    const hint = known && ` At that level it has ${known}.`;
    const isOpen = name.startsWith('@') && owner?.content.anyAttribute;
    const why = isOpen ? ' Its wildcard needs a known namespace.' : '';
    return new RangeError(`The schema has no "${name}" in the path "${this.path}".${hint}${why}`);
  }
}
