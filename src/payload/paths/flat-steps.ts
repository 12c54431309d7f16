import type { Name } from '../../xml/names.js';
import type { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import type { RepeatItem } from '../items/repeat-item.js';
import { hasDistinctNames, stepName } from './naming.js';
import type { Steps } from './steps.js';

const MOST_PARTS = 32;
const NO_GAPS: ReadonlyMap<string, boolean> = new Map();

/** A few elements and attributes, each with a name of its own: what most rows hold. */
export function isFlat({ parts, content }: ElementItem): boolean {
  const isSingle = (part: Item): boolean =>
    part instanceof NamedItem && part.standing === 'declared';
  return parts.length <= MOST_PARTS && parts.every(isSingle) && hasDistinctNames(content);
}

/** The steps of a flat element, which need no tables. A long list has many such elements. */
export class FlatSteps implements Steps {
  readonly layout: number;
  readonly gaps = NO_GAPS;

  constructor(private readonly element: ElementItem) {
    this.layout = element.state.layout;
  }

  of(item: Item): string {
    if (!(item instanceof NamedItem)) return `#${item.kind}`;
    return this.nameOf(item.xmlName, 'use' in item ? '@' : '');
  }

  named(name: string): readonly Item[] {
    const isAttribute = name.startsWith('@');
    const local = isAttribute ? name.slice(1) : name;
    return this.element.parts.filter(
      (part) => part.name === local && 'use' in part === isAttribute,
    );
  }

  repeat(): RepeatItem | undefined {
    return undefined;
  }

  repeats(): readonly RepeatItem[] {
    return [];
  }

  nameOf(name: Name, mark = ''): string {
    return stepName(this.element.content, name, mark);
  }
}
