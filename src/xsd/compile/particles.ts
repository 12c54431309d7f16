import { errorAt } from '../../xml/document-error.js';
import { pastLimit } from '../../xml/limits.js';
import type { XmlElement } from '../../xml/tree.js';
import { isGroup } from '../content/particle.js';
import type { GroupParticle, Particle } from '../model.js';
import { annotationsOf } from './annotations.js';
import { compileWildcard } from './attributes.js';
import type { Compilation } from './compilation.js';
import type { Definition } from './definitions.js';
import { declareElement, globalElement, substitutionGroupOf } from './elements.js';
import { countOf, partsOf, requiredToken, schemaError, tokenOf } from './schema-node.js';
import type { Site } from './types.js';

type Occurs = Pick<Particle, 'min' | 'max'>;

const sizes = new WeakMap<readonly Particle[], number>();

export function globalGroup(compilation: Compilation, within: Definition): GroupParticle {
  return compilation.once(within, () => {
    const [node] = partsOf(within.node, 'all', 'choice', 'sequence');
    if (!node) throw schemaError(within.node, 'A group needs a sequence, a choice or an all.');
    const group = compileGroup({ compilation, within }, node, { min: 1, max: 1 });
    return { ...group, name: within.name.local };
  });
}

/** Undefined for `maxOccurs="0"`, which stands for no particle at all. */
export function compileParticle(site: Site, node: XmlElement): Particle | undefined {
  const occurs = { min: countOf(node, 'minOccurs'), max: countOf(node, 'maxOccurs') };
  if (occurs.max === 0) return undefined;
  if (occurs.min > occurs.max) {
    throw schemaError(node, `minOccurs (${occurs.min}) is above maxOccurs (${occurs.max}).`);
  }
  return unwrap(compileTerm(site, node, occurs));
}

// A group of one part is that part with the counts multiplied, as long as that leaves no gaps in
// the range, as (a{2}){1,2} would. The form then shows a list of rows, not a list of groups of one.
function unwrap(particle: Particle): Particle {
  const [only, second] = isGroup(particle) ? particle.parts : [];
  if (!only || second || (only.min > 1 && particle.min !== particle.max)) return particle;
  return { ...only, min: only.min * particle.min, max: only.max * particle.max };
}

function compileTerm(site: Site, node: XmlElement, occurs: Occurs): Particle {
  const { compilation, within } = site;
  switch (node.local) {
    case 'element':
      return compileElement(site, node, occurs);
    case 'any':
      return { kind: 'any', ...occurs, wildcard: compileWildcard(node, within.document) };
    case 'group': {
      const definition = compilation.find('group', requiredToken(node, 'ref'), node, within);
      return { ...globalGroup(compilation, definition), ...occurs };
    }
    default:
      return compileGroup(site, node, occurs);
  }
}

function compileGroup(site: Site, node: XmlElement, occurs: Occurs): GroupParticle {
  const { limits } = site.compilation;
  const parts = partsOf(node, 'element', 'any', 'group', 'choice', 'sequence').flatMap(
    (child) => compileParticle(site, child) ?? [],
  );
  // Groups that each use the next one twice double in size at every step.
  const size = parts.reduce(
    (sum, part) => sum + (isGroup(part) ? (sizes.get(part.parts) ?? 1) : 1),
    1,
  );
  if (size > limits.maxItems) {
    const reason = pastLimit('The content model has more particles', 'maxItems', limits);
    throw errorAt(node.source, node.start, reason, 'limit');
  }
  sizes.set(parts, size);
  return { kind: node.local as GroupParticle['kind'], ...occurs, parts };
}

function compileElement(site: Site, node: XmlElement, occurs: Occurs): Particle {
  const { compilation, within } = site;
  const reference = tokenOf(node, 'ref');
  if (reference === undefined)
    return { kind: 'element', ...occurs, element: declareElement(site, node) };

  const definition = compilation.find('element', reference, node, within);
  const head = globalElement(compilation, definition);
  const members = substitutionGroupOf(compilation, definition);
  if (members.length === 1 && members[0] === head) {
    const annotations = [...annotationsOf(node), ...head.annotations];
    return { kind: 'element', ...occurs, element: { ...head, annotations } };
  }
  const parts = members.map((element): Particle => ({ kind: 'element', min: 1, max: 1, element }));
  return { kind: 'choice', ...occurs, parts, name: head.name.local };
}
