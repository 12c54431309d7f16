import type { Declared, ElementDeclaration, Type } from '../xsd/model.js';
import { AttributeItem } from './items/attribute-item.js';
import { ElementItem } from './items/element-item.js';
import type { Item } from './items/item.js';
import { NamedItem } from './items/named-item.js';
import { parsePath, type Step } from './path.js';
import { capacityFor, declaredIn } from './naming.js';

/** What the schema says of the item at a path. */
export interface PathEnd {
  readonly hasText: boolean;
  /** Undefined unless it is an element. */
  readonly declaration: ElementDeclaration | undefined;
}

/** Throws unless the schema has room for `path`, so that a call that must fail changes nothing. */
export function checkPath(root: ElementItem, path: string): PathEnd {
  const steps = parsePath(path);
  if (!steps) throw new RangeError(`"${path}" is not a path like "order/line[2]/@sku".`);
  let item: Item | undefined = root;
  let declared: Declared = { ...root.declaration, type: root.xsdType };
  for (const step of steps) {
    const { name, index = 1 } = step;
    if (index === '*') throw new RangeError(`"${path}" stands for every row. Give an index.`);
    item = item instanceof ElementItem ? item.steps.named(name)[index - 1] : undefined;
    if (item instanceof ElementItem) declared = { ...item.declaration, type: item.xsdType };
    else if (item instanceof AttributeItem) declared = item.use;
    else if (!item)
      declared = declaredAt(declared.type, step, path, root.state.settings.limits.maxOccurrences);
  }
  if (item) {
    const declaration = item instanceof ElementItem ? item.declaration : undefined;
    return { hasText: item instanceof NamedItem && item.valueType !== undefined, declaration };
  }
  const { type } = declared;
  const hasText = type.kind === 'simple' || Boolean(type.content.simple ?? type.content.mixed);
  return { hasText, declaration: 'nillable' in declared ? declared : undefined };
}

function declaredAt(outer: Type, step: Step, path: string, limit: number): Declared {
  const content = outer.kind === 'complex' ? outer.content : { attributes: [] };
  const declared = declaredIn(outer);
  const found = declared.find(([name]) => name === step.name)?.[1];
  if (!found) {
    const names = [...new Set(declared.map(([name]) => name))];
    const hint = names.length > 0 ? ` At that level it has ${names.slice(0, 20).join(', ')}.` : '';
    throw new RangeError(`The schema has no "${step.name}" in the path "${path}".${hint}`);
  }
  const most = step.name.startsWith('@') ? 1 : Math.min(capacityFor(content, found.name), limit);
  if (Number(step.index ?? 1) > most) {
    throw new RangeError(
      `"${step.name}" can occur at most ${most} times, so there is no "${path}".`,
    );
  }
  return found;
}
