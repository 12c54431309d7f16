import { prefixOf, rootScope, XSI_NAMESPACE } from '../../xml/names.js';
import { attributeOf, sourceTextOf, type XmlElement } from '../../xml/tree.js';
import type { ElementItem } from '../items/element-item.js';
import type { Question } from '../versions/census.js';
import { hasArrived } from './permissions.js';
import type { Stock } from './stock.js';

/** Whether the element's prefixes are as they were, but for those that an edit declares. */
export function keepsBindings(stored: ElementItem, sent: ElementItem, stock: Stock): boolean {
  const [before, now] = [stored.source, sent.source];
  if (!now) return true;
  if (before && before.qualified !== now.qualified && hasArrived(stored)) return false;
  for (const [prefix, namespace] of before?.scope ?? []) {
    const bound = now.scope.get(prefix);
    if ((bound ?? '') === namespace) continue;
    if (bound !== undefined || !wasForAnEdit(stored, now, prefix, namespace)) return false;
  }

  const outer = sent.owner?.source?.scope ?? rootScope;
  if (now.scope === outer) return true;
  return [...now.scope].every(([prefix, namespace]) => {
    const isInherited = outer.get(prefix) === namespace;
    if (isInherited || before?.scope.get(prefix) === namespace) return true;
    const isNeeded = prefix
      ? !outer.has(prefix) &&
        (isUsed(sent, now, prefix) || (!before && namespace === XSI_NAMESPACE))
      : namespace === '' || (!before && namespace === now.namespace);
    return isNeeded || stock.covers(sent, binding(prefix));
  });
}

/** An earlier save declared it for something that is gone again. */
function wasForAnEdit(
  stored: ElementItem,
  now: XmlElement,
  prefix: string,
  namespace: string,
): boolean {
  const { arrival, settings } = stored.state;
  const isOurs =
    namespace === XSI_NAMESPACE ||
    settings.schema.prefixes.get(prefix) === namespace ||
    /^ns\d+$/.test(prefix);
  const cameAlong = arrival.isKnown && arrival.everGave(stored, binding(prefix), namespace);
  return prefix !== '' && isOurs && !cameAlong && !sourceTextOf(now).includes(`${prefix}:`);
}

function isUsed({ state }: ElementItem, element: XmlElement, prefix: string): boolean {
  const isInName = ({ qualified }: { qualified: string }): boolean =>
    prefixOf(qualified) === prefix;
  const isInNames = (each: XmlElement): boolean =>
    isInName(each) ||
    each.attributes.some(isInName) ||
    isInName({ qualified: attributeOf(each, 'type', XSI_NAMESPACE) ?? '' }) ||
    each.children.some(isInNames);
  // A QName value can use only the schema's own prefixes.
  const isOfSchema = state.settings.schema.prefixes.get(prefix) === element.scope.get(prefix);
  return isOfSchema ? sourceTextOf(element).includes(`${prefix}:`) : isInNames(element);
}

function binding(prefix: string): Question {
  return { id: `xmlns:${prefix}`, answers: ({ scope }) => [scope.get(prefix) ?? ''] };
}
