import type { Work } from '../../xml/slices.js';
import { isBlank } from '../../xml/text.js';
import { matchContent } from '../../xsd/content/match-content.js';
import { isGroup, particleOf } from '../../xsd/content/particle.js';
import type { Particle } from '../../xsd/model.js';
import { isAbstract, simpleContentOf } from '../../xsd/derivation.js';
import {
  checkIdentity,
  hasIdentity,
  passing,
  type Assessed,
  type IdentityFault,
} from '../../xsd/identity.js';
import { arrangeChildren, attributesOf, isEmptied, namedIn } from '../write/arrange.js';
import { portionsOf } from '../portions.js';
import { assessValue } from './assess-value.js';
import { throughWildcard } from '../binding/bind.js';
import { explainContent } from './explain-content.js';
import type { Fault } from './fault.js';
import { ElementItem, type ElementOrigin } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import type { NamedItem } from '../items/named-item.js';

type Node = Assessed<NamedItem>;
type Assessments = ReadonlyMap<ElementItem, readonly Node[]>;

const NONE: readonly Node[] = [];

/** Everything that keeps the XML, as it would be written now, from being schema-valid. */
export function* findingFaults(root: ElementItem): Work<Fault[]> {
  const faults: Fault[] = [];
  const assessed = new Map<ElementItem, readonly Node[]>();
  for (const portion of portionsOf(root)) {
    const node = assessElement(portion, faults);
    const isConstrained = portion.ancestors.some(
      (outer) => outer instanceof ElementItem && outer.declaration.constraints.length > 0,
    );
    yield void assessed.set(portion, isConstrained || hasIdentity(node) ? [node] : NONE);
  }
  const tree = assessElement(root, faults, assessed);
  yield;
  const faulty = new Set(faults.map(({ item }) => item));
  checkIdentity(tree, (found) => {
    const fault = atField(found);
    if (!faulty.has(fault.item)) faults.push(fault);
  });
  return inFormOrder(root, faults);
}

function assessElement(item: ElementItem, faults: Fault[], assessed?: Assessments): Node {
  const { declaration, initial, xsdType, nil } = item;
  if (initial.fault !== undefined) faults.push({ code: 'unknownType', name: initial.fault, item });
  else if (isAbstract(xsdType)) faults.push({ code: 'abstractType', item });
  if (item.loadedNil === 'faulty' && item.nilEdit === undefined) faults.push({ code: 'nil', item });
  if (declaration.abstract) faults.push({ code: 'unexpected', item });
  if (item.standing === 'undeclared' && xsdType === declaration.type && item.owner) {
    faults.push({ code: 'undeclared', item });
  }

  const isPlainText = xsdType.kind === 'simple' && item.parts.length === 0;
  const attributes = isPlainText ? NONE : assessAttributes(item, faults);
  const { value, problem } = assessValue(item);
  if (problem) faults.push({ ...problem, item });
  return {
    origin: item,
    name: item.xmlName,
    value: simpleContentOf(xsdType) && value,
    nil: nil && simpleContentOf(xsdType) !== undefined,
    nillable: declaration.nillable,
    constraints: declaration.constraints,
    attributes,
    children: nil || isPlainText ? NONE : assessChildren(item, faults, assessed),
  };
}

function assessAttributes(element: ElementItem, faults: Fault[]): Node[] {
  const nodes: Node[] = [];
  let ids = 0;
  for (const item of attributesOf(element)) {
    if (item.written && item.standing === 'stray') faults.push({ code: 'unexpected', item });
    if (item.written && item.standing === 'undeclared') faults.push({ code: 'undeclared', item });
    const { value, problem } = assessValue(item);
    if (problem) faults.push({ ...problem, item });
    // XSD 1.0 part 1, 3.4.4, clause 5: a wildcard cannot bring in a second ID.
    const isId = item.valueType.builtIn === 'ID' && (item.written || item.standing === 'declared');
    if (isId && ++ids > 1 && item.standing === 'lax') faults.push({ code: 'unexpected', item });
    if (item.standing === 'skipped' || !(value ?? item.written)) continue;
    nodes.push({ origin: item, name: item.xmlName, value });
  }
  return nodes;
}

function assessChildren(element: ElementItem, faults: Fault[], assessed?: Assessments): Node[] {
  const { particle, mixed } = element.content;
  const children = arrangeChildren(element);
  const match =
    particle &&
    matchContent(
      particle,
      children.map(({ item }) => item.xmlName),
    );
  if (particle && !match) for (const fault of explainContent(element, children)) faults.push(fault);
  if (mixed && children.length > 0 && element.preset?.fixed)
    faults.push({ code: 'content', item: element });
  if (hasStrayText(element)) faults.push({ code: 'text', item: element });

  return children.flatMap(({ item }, index) => {
    if (item.standing === 'stray')
      return assessStray(item, match && particleOf(match, index), faults);
    if (item.standing !== 'skipped')
      return assessed?.get(item) ?? assessElement(item, faults, assessed);
    if (item.state.edits > 0) assessElement(item, faults);
    return [];
  });
}

/** An edit can make room for an element that had none. It then passes if it is right for that place. */
function assessStray(item: ElementItem, place: Particle | undefined, faults: Fault[]): Node[] {
  const own: Fault[] = [];
  if (place && !isGroup(place)) {
    const { state, source } = item;
    const origin: ElementOrigin =
      place.kind === 'any'
        ? throughWildcard(item.xmlName, place.wildcard, state.settings.schema)
        : { declaration: place.element, standing: 'declared' };
    if (origin.standing === 'skipped') return [];
    const placed = new ElementItem(state, item.place, { ...origin, source });
    if (item.edited) placed.copyText(item);
    const node = assessElement(placed, own);
    if (own.length === 0) return [{ ...node, origin: item }];
  }
  faults.push({ code: 'unexpected', item });
  return [];
}

function hasStrayText(element: ElementItem): boolean {
  const { content, xsdType, loadedText = '' } = element;
  if (content.mixed || simpleContentOf(xsdType)) return false;
  return content.particle || isEmptied(element) ? !isBlank(loadedText) : loadedText !== '';
}

/** A key that lacks a field is reported at that field, where it can be filled in. */
function atField({ code, origin, missing = [] }: IdentityFault<NamedItem>): Fault {
  for (const { anyDepth, steps, attribute } of missing) {
    let items = [origin];
    for (const [index, test] of [...steps, ...(attribute ? [attribute] : [])].entries()) {
      const inside = items.flatMap((item) => item.parts.flatMap(namedIn));
      const candidates = inside.filter(
        (each) => each instanceof ElementItem === index < steps.length,
      );
      items = passing(
        candidates.map((item) => ({ name: item.xmlName, item })),
        test,
      ).map(({ item }) => item);
    }
    if (!anyDepth && items[0]?.valueType) return { code: 'required', item: items[0] };
  }
  return { code, item: origin };
}

export function inFormOrder(root: Item, faults: Fault[]): Fault[] {
  const onTheWay = new Set(faults.flatMap(({ item }) => item.ancestors));
  const order = new Map<Item, number>();
  const number = (item: Item): void => {
    order.set(item, order.size);
    if (onTheWay.has(item)) item.parts.forEach(number);
  };
  number(root);
  return faults.sort((a, b) => (order.get(a.item) ?? 0) - (order.get(b.item) ?? 0));
}
