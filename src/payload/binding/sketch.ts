import type { XmlElement } from '../../xml/tree.js';
import { leavesOf } from '../../xsd/content/particle.js';
import type { Particle } from '../../xsd/model.js';
import type { Item } from '../items/item.js';

/**
 * The names in an element, each with the names in it, and no values. It says which optional items
 * a form offers. An attribute's name starts with `@`.
 */
export type Sketch = ReadonlyMap<string, Sketch>;

const followed = new WeakMap<Item, Sketch>();

/** For the root or a new row, before anything in it is made. */
export function follow(item: Item, sketch: Sketch): void {
  followed.set(item, sketch);
}

/** Namesakes count as one, so a line has all that any of the lines has. */
export function sketchOfXml(namesakes: readonly XmlElement[]): Sketch {
  const sketch = new Map<string, Sketch>();
  const children = new Map<string, XmlElement[]>();
  for (const element of namesakes) {
    for (const { local } of element.attributes) sketch.set(`@${local}`, new Map());
    for (const child of element.children) {
      const alike = children.get(child.local) ?? [];
      children.set(child.local, alike);
      alike.push(child);
    }
  }
  for (const [name, alike] of children) sketch.set(name, sketchOfXml(alike));
  return sketch;
}

/** What is sketched of the inside of an item, or for a list or a choice, of the element around it. */
export function sketchIn(item: Item | undefined): Sketch | undefined {
  // What stands in for an invisible item must be written the same with any sketch, or none.
  if (!item || item.original) return undefined;
  const own = followed.get(item);
  if (own) return own;
  const outer = sketchIn(item.parent);
  return 'particle' in item ? outer : outer?.get(stepOf(item));
}

export function stepOf(item: Item): string {
  return 'use' in item ? `@${item.name}` : item.name;
}

export function hasPartOf(sketch: Sketch, particle: Particle): boolean {
  return leavesOf(particle).some(
    (leaf) => leaf.kind === 'element' && sketch.has(leaf.element.name.local),
  );
}

/** A sketch of attributes alone, or of nothing, has no say about the elements. */
export function namesElements(sketch: Sketch | undefined): sketch is Sketch {
  for (const step of sketch?.keys() ?? []) if (!step.startsWith('@')) return true;
  return false;
}
