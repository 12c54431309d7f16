import { attributeOf, type XmlElement } from '../../xml/tree.js';
import type { Bound, Facets, Literal, SimpleType } from '../model.js';
import { parsePattern, type PatternNode } from '../pattern/parse-pattern.js';
import { parseValue } from '../values/check-value.js';
import { annotationsOf } from './annotations.js';
import { countOf, partsOf, requiredToken, schemaError } from './schema-node.js';

const COUNTS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'];

/** The facets of `base`, narrowed by those in an `xs:restriction`. */
export function restrictFacets(base: SimpleType, restriction: XmlElement): Facets {
  const counts = partsOf(restriction, ...COUNTS).map((node): [string, number] => {
    requiredToken(node, 'value');
    return [node.local, countOf(node, 'value')];
  });
  const patterns = partsOf(restriction, 'pattern').map(patternOf);
  const enumeration = partsOf(restriction, 'enumeration').map((node) => ({
    ...literalOf(node, base),
    annotations: annotationsOf(node),
  }));
  const [lower] = partsOf(restriction, 'minInclusive', 'minExclusive');
  const [upper] = partsOf(restriction, 'maxInclusive', 'maxExclusive');
  const [whiteSpace] = partsOf(restriction, 'whiteSpace');
  const [onlyPattern] = patterns.length === 1 ? patterns : [];
  return {
    ...base.facets,
    ...Object.fromEntries(counts),
    ...(patterns.length > 0 && {
      patterns: [
        onlyPattern ?? { kind: 'choice', parts: patterns },
        ...(base.facets.patterns ?? []),
      ],
    }),
    ...(enumeration.length > 0 && { enumeration }),
    ...(lower && { lower: boundOf(lower, base) }),
    ...(upper && { upper: boundOf(upper, base) }),
    ...(whiteSpace && { whiteSpace: whiteSpaceOf(whiteSpace) }),
  };
}

function valueOf(node: XmlElement): string {
  return attributeOf(node, 'value') ?? requiredToken(node, 'value');
}

function patternOf(node: XmlElement): PatternNode {
  try {
    return parsePattern(valueOf(node));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw schemaError(node, `The pattern "${valueOf(node)}" is not valid: ${error.message}.`);
  }
}

function literalOf(node: XmlElement, base: SimpleType): Literal {
  const parsed = parseValue(base, valueOf(node), node.scope);
  if (parsed.ok) return { text: parsed.text, value: parsed.value };
  throw schemaError(node, `The ${node.local} "${valueOf(node)}" is not a valid ${base.builtIn}.`);
}

function boundOf(node: XmlElement, base: SimpleType): Bound {
  const literal = literalOf(node, base);
  if (!['decimal', 'float', 'instant', 'duration'].includes(literal.value.kind)) {
    throw schemaError(node, `${node.local} does not apply to ${base.builtIn}, which has no order.`);
  }
  return { ...literal, inclusive: node.local.endsWith('Inclusive') };
}

function whiteSpaceOf(node: XmlElement): Facets['whiteSpace'] {
  const value = requiredToken(node, 'value');
  if (value === 'preserve' || value === 'replace' || value === 'collapse') return value;
  throw schemaError(node, `whiteSpace must be preserve, replace or collapse, not "${value}".`);
}
