import { attributeOf, type XmlElement } from '../../xml/tree.js';
import type { SimpleType, WrittenFacet } from '../model.js';
import { COUNT_FACETS, LOWER_FACETS, restrictType, UPPER_FACETS } from '../restrict-type.js';
import { annotationsOf } from './annotations.js';
import { countOf, partsOf, requiredToken, schemaError } from './schema-node.js';

const FACETS = [
  ...[...COUNT_FACETS, ...LOWER_FACETS, ...UPPER_FACETS],
  ...['pattern', 'enumeration', 'whiteSpace'],
];

export function restrictSimple(base: SimpleType, restriction: XmlElement): SimpleType {
  const nodes = partsOf(restriction, ...FACETS);
  const written = nodes.map((node): WrittenFacet => ({
    name: node.local,
    value: valueOf(node),
    scope: node.scope,
    annotations: node.local === 'enumeration' ? annotationsOf(node) : [],
  }));
  return restrictType(base, written, (facet, reason) =>
    schemaError(nodes[written.indexOf(facet)] ?? restriction, reason),
  );
}

function valueOf(node: XmlElement): string {
  if (node.local === 'whiteSpace') return requiredToken(node, 'value');
  if (!COUNT_FACETS.includes(node.local))
    return attributeOf(node, 'value') ?? requiredToken(node, 'value');
  requiredToken(node, 'value');
  return String(countOf(node, 'value'));
}
