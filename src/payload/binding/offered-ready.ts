import { isGroup, leavesOf } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type { GroupParticle, Particle, Type } from '../../xsd/model.js';
import type { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { nameOf } from './declared-children.js';
import { isSmallGroup } from './form-size.js';
import { firstPartsOf, linesOf, otherPartiesOf } from './main-parts.js';
import { hasPartOf, namesElements, sketchIn, stepOf, type Sketch } from './sketch.js';
import { measuresOf, startersOf } from './starters.js';

const ready = new WeakMap<ElementItem, { readonly type: Type; readonly names: Sketch }>();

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
  return !owner.source?.children.length && isIn(readyIn(owner));
}

/** The children that a new element starts with. It depends on where the element stands. */
function readyIn(group: ElementItem): Sketch {
  const { declaration, xsdType, parent, owner } = group;
  const known = ready.get(group);
  if (known?.type === xsdType) return known.names;
  const way = [group, ...group.ancestors];
  const isNeeded = way.every(({ mandatory }) => mandatory);
  const around = parent?.kind === 'repeat' ? owner?.xsdType : undefined;
  const children = [
    ...startersOf(declaration, xsdType),
    ...(isLine(group) ? measuresOf(declaration, xsdType) : []),
    ...(isNeeded ? otherPartiesOf(xsdType, around) : []),
    ...(isNeeded && way.every(({ kind }) => kind !== 'repeat') ? linesOf(xsdType) : []),
    ...(parent ? [] : firstPartsOf(xsdType)),
  ];
  const names = new Map(children.map((child) => [nameOf(child), new Map()]));
  ready.set(group, { type: xsdType, names });
  return names;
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
