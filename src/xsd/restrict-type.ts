import { anySimpleType } from './built-ins.js';
import type { Bound, Facets, Literal, SimpleType, WrittenFacet } from './model.js';
import { parsePattern, type PatternNode } from './pattern/parse-pattern.js';
import { parseValue } from './values/check-value.js';

export const COUNT_FACETS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'];
export const LOWER_FACETS = ['minInclusive', 'minExclusive'];
export const UPPER_FACETS = ['maxInclusive', 'maxExclusive'];

type Refuse = (facet: WrittenFacet, reason: string) => Error;

/** `base`, narrowed by the facets of one `xs:restriction`. */
export function restrictType(
  base: SimpleType,
  written: readonly WrittenFacet[],
  refuse: Refuse,
): SimpleType {
  const named = (...names: string[]): WrittenFacet[] =>
    written.filter(({ name }) => names.includes(name));
  const patterns = named('pattern').map((facet) => patternOf(facet, refuse));
  const enumeration = named('enumeration').map((facet) => {
    const { text, value } = literalOf(facet, base, refuse);
    return { text, value, annotations: facet.annotations };
  });
  const [lower] = named(...LOWER_FACETS);
  const [upper] = named(...UPPER_FACETS);
  const [whiteSpace] = named('whiteSpace');
  const [onlyPattern] = patterns.length === 1 ? patterns : [];
  const facets: Facets = {
    ...base.facets,
    ...Object.fromEntries(named(...COUNT_FACETS).map(({ name, value }) => [name, Number(value)])),
    ...(patterns.length > 0 && {
      patterns: [
        onlyPattern ?? { kind: 'choice', parts: patterns },
        ...(base.facets.patterns ?? []),
      ],
    }),
    ...(enumeration.length > 0 && { enumeration }),
    ...(lower && { lower: boundOf(lower, base, refuse) }),
    ...(upper && { upper: boundOf(upper, base, refuse) }),
    ...(whiteSpace && { whiteSpace: whiteSpaceOf(whiteSpace, refuse) }),
  };
  return { ...base, name: undefined, base, facets, written };
}

export function listOf(itemType: SimpleType): SimpleType {
  const facets: Facets = { whiteSpace: 'collapse' };
  return { ...anySimpleType, base: anySimpleType, variety: 'list', itemType, facets };
}

export function unionOf(members: readonly SimpleType[]): SimpleType {
  return { ...anySimpleType, base: anySimpleType, variety: 'union', members };
}

function patternOf(facet: WrittenFacet, refuse: Refuse): PatternNode {
  try {
    return parsePattern(facet.value);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw refuse(facet, `The pattern "${facet.value}" is not valid: ${error.message}.`);
  }
}

function literalOf(facet: WrittenFacet, base: SimpleType, refuse: Refuse): Literal {
  const parsed = parseValue(base, facet.value, facet.scope);
  if (parsed.ok) return parsed;
  throw refuse(facet, `The ${facet.name} "${facet.value}" is not a valid ${base.builtIn}.`);
}

function boundOf(facet: WrittenFacet, base: SimpleType, refuse: Refuse): Bound {
  const { text, value } = literalOf(facet, base, refuse);
  if (!['decimal', 'float', 'instant', 'duration'].includes(value.kind))
    throw refuse(facet, `${facet.name} does not apply to ${base.builtIn}, which has no order.`);
  return { text, value, inclusive: facet.name.endsWith('Inclusive') };
}

function whiteSpaceOf(facet: WrittenFacet, refuse: Refuse): Facets['whiteSpace'] {
  const { value } = facet;
  if (value === 'preserve' || value === 'replace' || value === 'collapse') return value;
  throw refuse(facet, `whiteSpace must be preserve, replace or collapse, not "${value}".`);
}
