import { expanded, type Name } from '../../xml/names.js';
import type { Content } from '../../xsd/model.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ChoiceItem } from '../items/choice-item.js';
import type { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { FlatSteps, isFlat } from './flat-steps.js';
import { capacityFor, isSoleName, stepName } from './naming.js';

/** The last step of the path of each item inside one element, at one moment. */
export interface Steps {
  readonly layout: number;
  /**
   * The local names of required elements that are blank, and yet have an index. The value tells
   * whether a filled namesake comes after one.
   */
  readonly gaps: ReadonlyMap<string, boolean>;
  of(item: Item): string;
  /** The items that go by `name`, in the order of their indexes. */
  named(name: string): readonly Item[];
  repeat(name: string): RepeatItem | undefined;
  /** Each round of a repeating group has a list of its own, and only the first goes by the name. */
  repeats(name: string): readonly RepeatItem[];
  nameOf(name: Name, mark?: string): string;
}

export function stepsIn(element: ElementItem): Steps {
  return isFlat(element) ? new FlatSteps(element) : new NumberedSteps(element);
}

class NumberedSteps implements Steps {
  readonly layout: number;
  readonly gaps = new Map<string, boolean>();
  readonly #content: Content;
  readonly #steps = new Map<Item, string>();
  readonly #byName = new Map<string, Item[]>();
  readonly #repeats = new Map<string, RepeatItem[]>();
  /** Lists whose rows are all that goes by their name, so that they need no numbering. */
  readonly #plain = new Map<string, RepeatItem>();
  readonly #met = new Map<string, readonly string[]>();

  constructor(element: ElementItem) {
    this.layout = element.state.layout;
    this.#content = element.content;
    // As in XPath, an index counts what is there. Blank optional items take the numbers after
    // that, and then the items of branches that are not chosen.
    const [there, blank, unchosen]: [Item[], Item[], Item[]] = [[], [], []];
    const behind = new Set<Item>();
    const passed = new Map<string, Item[]>();
    const sort = (item: Item, tier: Item[], inRow: boolean): void => {
      const own = tier === there && !item.mandatory && !item.filled ? blank : tier;
      (item instanceof NamedItem || tier === unchosen ? own : there).push(item);
      if (item instanceof NamedItem) {
        const name = expanded(item.xmlName);
        if (item instanceof AttributeItem || own === unchosen) return;
        const isAfterGap = this.gaps.has(item.name);
        if (own === there && item.filled === isAfterGap) this.gaps.set(item.name, isAfterGap);
        const before = passed.get(name) ?? [];
        passed.set(name, before);
        if (own === blank) before.push(item);
        else for (const each of before.splice(0)) behind.add(each);
        return;
      }
      if (item instanceof RepeatItem && isPlain(item, element))
        return void this.#plain.set(item.name, item);
      for (const part of item.parts) sort(part, own, inRow || item.kind === 'repeat');
      if (!(item instanceof ChoiceItem) || inRow) return;
      item.particle.parts.forEach((_, index) => {
        const branch = index === item.chosen ? undefined : item.branch(index);
        if (branch) sort(branch, unchosen, false);
      });
    };
    for (const part of element.parts) sort(part, there, false);
    const ahead = blank.filter((item) => !behind.has(item));
    for (const item of [...there, ...ahead, ...behind]) this.#number(item, true);
    for (const item of unchosen) this.#number(item, false);
  }

  of(item: Item): string {
    if (item.original) return this.of(item.original);
    const list = item.parent instanceof RepeatItem ? item.parent : undefined;
    const at = list && (list.original ?? this.#plain.get(list.name) === list) && list.indexOf(item);
    if (list && typeof at === 'number' && at >= 0) return `${this.of(list)}[${at + 1}]`;
    const known = this.#steps.get(item);
    if (known !== undefined) return known;
    const name = item instanceof NamedItem ? this.nameOf(item.xmlName) : `#${item.kind}`;
    // A row that is not in its list goes by the place that it would take.
    return list ? `${name}[${this.named(name).length + 1}]` : name;
  }

  named(name: string): readonly Item[] {
    return this.#plain.get(name)?.parts ?? this.#byName.get(name) ?? [];
  }

  repeat(name: string): RepeatItem | undefined {
    return this.#repeats.get(name)?.[0];
  }

  repeats(name: string): readonly RepeatItem[] {
    return this.#repeats.get(name) ?? [];
  }

  nameOf(name: Name, mark = ''): string {
    return stepName(this.#content, name, mark, this.#met);
  }

  #number(item: Item, isChosen: boolean): void {
    if (item instanceof RepeatItem && item.particle.kind === 'element') {
      const name = this.nameOf(item.particle.element.name);
      const lists = this.#repeats.get(name) ?? [];
      this.#repeats.set(name, lists);
      if (lists.push(item) === 1) return void this.#steps.set(item, name);
    }
    const named = item instanceof NamedItem ? item : undefined;
    const name = named
      ? this.nameOf(named.xmlName, item instanceof AttributeItem ? '@' : '')
      : `#${item.kind}`;
    const namesakes = this.#byName.get(name) ?? [];
    this.#byName.set(name, namesakes);
    const index = namesakes.push(item);
    const mayRepeat = !named || (isChosen && index > 1) || this.#mayRepeat(named);
    this.#steps.set(item, mayRepeat ? `${name}[${index}]` : name);
  }

  #mayRepeat(item: NamedItem): boolean {
    if (item instanceof AttributeItem) return false;
    const { parent } = item;
    const capacity = capacityFor(this.#content, item.xmlName);
    if (!(parent instanceof RepeatItem) || parent.particle.kind !== 'any') return capacity > 1;
    return capacity + capacityFor(this.#content, '*') > 1;
  }
}

function isPlain(list: RepeatItem, owner: ElementItem): boolean {
  const { particle, parent } = list;
  if (particle.kind !== 'element' || parent !== owner || list.hasBlankRows) return false;
  return owner.binding.fits && isSoleName(owner.content, particle.element.name.local);
}
