import { parseXml } from '../../xml/parse.js';
import { shieldedFrom } from '../../xml/standalone.js';
import { allowsNamespace } from '../../xsd/wildcard.js';
import { throughWildcard } from './bind.js';
import { ElementItem } from '../items/element-item.js';
import type { RepeatItem } from '../items/repeat-item.js';

/**
 * Adds an element, given as XML, where the schema has a wildcard. Returns undefined when its
 * namespace is not allowed there, and throws a `DocumentError` when it is not well-formed.
 */
export function addXml(list: RepeatItem, xml: string): ElementItem | undefined {
  const { particle, state } = list;
  const { limits, schema } = state.settings;
  const parsed = parseXml(xml.trim(), 'XML', limits);
  if (particle.kind !== 'any' || !allowsNamespace(particle.wildcard, parsed.namespace))
    return undefined;

  // Read again on its own, without the entities of its DOCTYPE.
  const source = parseXml(shieldedFrom(list.owner?.scope, parsed), 'XML', limits);
  const origin = { ...throughWildcard(source, particle.wildcard, schema), source };
  const row = new ElementItem(state, { parent: list, optional: false }, origin);
  list.addRow(row);
  return row;
}
