import { isGroup, leavesOf } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type { GroupParticle, Particle } from '../../xsd/model.js';
import type { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { isSmallGroup } from './form-size.js';
import { hasPartOf, namesElements, sketchIn, stepOf, type Sketch } from './sketch.js';
import { isMeasure, startersOf } from './starters.js';

/** Whether all that a group can hold is shown, there or not. */
export function showsAllParts(group: ElementItem): boolean {
  if (!group.state.settings.sparse) return true;
  return !group.source && isSmallGroup(group.xsdType) && !namesElements(sketchIn(group));
}

/** Whether an optional item that is absent has its input ready, rather than waiting to be added. */
export function isOfferedReady(item: Item & { readonly particle?: Particle }): boolean {
  const { owner, parent, particle } = item;
  if (!owner?.state.settings.sparse) return true;
  const sketch = sketchIn(parent);
  const isIn = (names: Sketch): boolean =>
    particle ? hasPartOf(names, particle) : names.has(stepOf(item));
  if (sketch && isIn(sketch)) return true;
  if ('use' in item || namesElements(sketch)) return false;
  if (showsAllParts(owner)) return true;
  // Which sections a document has is for the person to say.
  if (owner.source?.children.length || (!owner.parent && item.kind !== 'value')) return false;
  return isIn(startersOf(owner.declaration, owner.xsdType)) || (isLine(owner) && isMeasure(item));
}

/** A row, or the group that a row must have. */
function isLine({ parent, mandatory }: ElementItem): boolean {
  return parent?.kind === 'repeat' || (mandatory && parent?.parent?.kind === 'repeat');
}

/** The branch that a choice with nothing in it starts with. No value goes into the payload by it. */
export function branchOfferedReady(choice: Item, { parts }: GroupParticle): number | undefined {
  const sketch = sketchIn(choice.parent);
  const sketched = sketch ? parts.findIndex((branch) => hasPartOf(sketch, branch)) : -1;
  if (sketched >= 0) return isMoreThanItsName(parts[sketched]) ? sketched : undefined;
  // In a big form, all of a new document may lie behind one choice.
  const isNewAndBig = choice.state.settings.sparse && !choice.owner?.source;
  const isReady = isNewAndBig ? isMoreThanItsName : needsTyping;
  return choice.mandatory && isReady(parts[0]) ? 0 : undefined;
}

function isMoreThanItsName(branch: Particle | undefined): boolean {
  if (branch && isGroup(branch)) return leavesOf(branch).some(isMoreThanItsName);
  const type = branch?.kind === 'element' ? branch.element.type : undefined;
  return needsTyping(branch) || (type?.kind === 'complex' && type.content.particle !== undefined);
}

// Such a branch stays out of the payload until something is typed.
function needsTyping(particle: Particle | undefined): boolean {
  if (particle?.kind !== 'element' || particle.element.preset) return false;
  const type = simpleContentOf(particle.element.type);
  return type !== undefined && type.builtIn !== 'boolean' && type.facets.enumeration?.length !== 1;
}
