import { XSI_NAMESPACE } from '../../xml/names.js';
import { collapse, isBlank, MARKUP, remarksIn, textOf } from '../../xml/text.js';
import { attributeOf, gapsOf, sourceTextOf, type XmlElement } from '../../xml/tree.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import { isInstruction, writableTypes } from '../binding/xsi.js';
import type { AttributeItem } from '../items/attribute-item.js';
import { ElementItem } from '../items/element-item.js';
import type { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { attributeText, OWN_VALUE } from '../versions/earlier-version.js';
import type { Question } from '../versions/census.js';
import { namedIn } from '../write/arrange.js';
import { keepsBindings } from './bindings.js';
import { hasArrived, type Permissions } from './permissions.js';
import type { Stock } from './stock.js';

const RAW_TEXT: Question = {
  id: 'raw text',
  answers: (element) => [
    gapsOf(element).map(withoutRemarks).map(collapse).join('') || textOf(element),
  ],
};

export interface Grounds {
  readonly permissions: Permissions;
  readonly stock: Stock;
}

/** Whether the user may give the stored item, which may be blank, the text of the sent one. */
export function maySetAttribute(
  stored: AttributeItem,
  sent: AttributeItem,
  { permissions }: Grounds,
): boolean {
  return stored.loadedText === sent.loadedText || maySetText(stored, sent, permissions);
}

/** Whether the user may turn one element into the other, leaving their attributes and children aside. */
export function mayBecome(stored: ElementItem, sent: ElementItem, grounds: Grounds): boolean {
  const { permissions, stock } = grounds;
  const isNew = !stored.source && stored.owner !== undefined;
  if (isNew && !permissions.mayBring(stored) && !permissions.locks.isComputed(sent)) return false;
  if (!keepsText(stored, sent, grounds) || !keepsNil(stored, sent, grounds)) return false;
  if (isPasted(stored)) return true;
  return (
    keepsInstructions(stored, sent, grounds) &&
    keepsRemarks(stored, sent, grounds) &&
    keepsBindings(stored, sent, stock)
  );
}

/** Whether it is new where the schema has a wildcard, and so was entered as XML of any kind. */
export function isPasted(item: ElementItem): boolean {
  const { source, parent, owner } = item;
  if (source || !owner) return false;
  return (parent instanceof RepeatItem && parent.particle.kind === 'any') || isPasted(owner);
}

function maySetText(stored: NamedItem, sent: NamedItem, permissions: Permissions): boolean {
  if (permissions.locks.isComputed(sent)) return (stored.access?.own ?? 'write') === 'write';
  const unsaid = stored.impliedText ?? (stored.parent?.kind === 'repeat' ? '' : undefined);
  const goesWithoutSaying = !stored.source && sent.loadedText === unsaid;
  return goesWithoutSaying ? permissions.mayBring(stored) : permissions.mayEnter(stored);
}

function keepsText(
  stored: ElementItem,
  sent: ElementItem,
  { permissions, stock }: Grounds,
): boolean {
  const [before, now] = [stored.loadedText ?? '', sent.loadedText ?? ''];
  if (!sent.content.mixed && !simpleContentOf(sent.xsdType)) {
    const isSame = collapse(before) === collapse(now) && !hasInvalidSpace(stored, sent);
    if (isSame) return isBlank(now) || !hasMovedText(stored, sent, permissions);
    return isPasted(stored) || (isBlank(before) && stock.covers(sent, RAW_TEXT));
  }
  const [had = [], has = []] = [stored.source?.children, sent.source?.children];
  if (had.length + has.length > 0 && isBlank(before) && isBlank(now)) return true;
  if (before === now && (stored.source ?? sent.parts.some(({ filled }) => filled)))
    return !hasMovedText(stored, sent, permissions);
  // The form offers the text only where no element that came with the task lies in it.
  const isAmongOld =
    had.length > 0 &&
    sent.parts.flatMap(namedIn).some((part) => part instanceof ElementItem && hasArrived(part));
  return !isAmongOld && maySetText(stored, sent, permissions);
}

/** New white space that a validator takes for text: any in an empty type, and a CDATA section. */
function hasInvalidSpace(stored: ElementItem, sent: ElementItem): boolean {
  const isInvalid = ({ source, content, loadedText }: ElementItem): boolean =>
    !!source &&
    ((!content.particle && !!loadedText && source.children.length === 0) ||
      gapsOf(source).some((gap) => gap.includes('<![') && withoutRemarks(gap).includes('<![')));
  return isInvalid(sent) && !isInvalid(stored);
}

/** The same text, but at other places among elements that have not come or gone. */
function hasMovedText(stored: ElementItem, sent: ElementItem, permissions: Permissions): boolean {
  const [before, now] = [stored.source, sent.source];
  if (!before?.children.length || before.children.length !== now?.children.length) return false;
  const places = (element: XmlElement): string =>
    gapsOf(element).map(withoutRemarks).map(collapse).join('\0');
  if (places(before) === places(now)) return false;
  const isKept = (child: XmlElement, at: number): boolean =>
    sourceTextOf(child) === sourceTextOf(now.children[at] ?? now);
  const mayGo = (child: NamedItem): boolean =>
    child instanceof ElementItem &&
    child.filled &&
    (!child.mandatory || child.parent !== stored || !child.accepts('')) &&
    (permissions.mayChange(child) || permissions.locks.isComputed(child));
  return before.children.every(isKept) || !stored.parts.flatMap(namedIn).some(mayGo);
}

function withoutRemarks(gap: string): string {
  return gap
    .split(MARKUP)
    .filter((part) => !/^<(?:!--|\?)/.test(part))
    .join('');
}

function keepsNil(
  stored: ElementItem,
  sent: ElementItem,
  { permissions, stock }: Grounds,
): boolean {
  if (stored.nil === sent.nil) return true;
  if (permissions.locks.isComputed(sent)) return !sent.nil || stock.covers(sent, OWN_VALUE);
  if (sent.kind === 'value') return permissions.mayEnter(stored);
  if (sent.nil) return permissions.mayReshape(stored);
  return sent.source?.children.length
    ? permissions.mayChange(stored)
    : permissions.mayReshape(stored);
}

/** The `xsi:` attributes. A type that can be picked, and a nil that is allowed, are changes like any. */
function keepsInstructions(
  stored: ElementItem,
  sent: ElementItem,
  { permissions, stock }: Grounds,
): boolean {
  const all = [stored, sent].flatMap(
    ({ source }) => source?.attributes.filter(isInstruction) ?? [],
  );
  return all.every((attribute) => {
    const { local } = attribute;
    const [before, now] = [stored, sent].map(
      ({ source }) => source && attributeOf(source, local, XSI_NAMESPACE),
    );
    if (before === now) return true;
    if (local === 'nil' && (sent.nil || (stored.nil && now === undefined))) return true;
    if (local === 'type' && now !== undefined && isPicked(stored, sent)) return true;
    if (now !== undefined) return stock.covers(sent, attributeText(attribute));
    const wasFaulty =
      local === 'nil' ? stored.loadedNil === 'faulty' : local === 'type' && !!stored.initial.fault;
    return wasFaulty && (permissions.mayChange(stored) || permissions.locks.isComputed(sent));
  });
}

function isPicked(
  stored: ElementItem,
  { xsdType, declaration, initial, state }: ElementItem,
): boolean {
  if (initial.fault !== undefined || xsdType === declaration.type) return false;
  return writableTypes(declaration, state.settings.schema, undefined).includes(stored.xsdType);
}

function keepsRemarks(stored: ElementItem, sent: ElementItem, grounds: Grounds): boolean {
  const [before = [], now = []] = [stored, sent].map(({ source }) => source && remarksIn(source));
  if (!sent.source || before.length + now.length === 0) return true;
  // A comment in the middle of a value can make a careless reader see only a part of it.
  if (sent.kind === 'value' && stored.source && sent.source.children.length === 0) {
    const isSame = gapsOf(stored.source).join() === gapsOf(sent.source).join();
    if (!isSame && !maySetText(stored, sent, grounds.permissions)) return false;
  }
  if (before.join() === now.join()) return true;
  // The comments of a value that is emptied go to its parent, and come back with the next entry.
  const kept = new Set([...now, ...sent.source.children.flatMap(remarksIn)]);
  const had = new Set([...before, ...(stored.source?.children.flatMap(remarksIn) ?? [])]);
  const { stock } = grounds;
  return (
    before.every((remark) => kept.has(remark)) &&
    now.every(
      (remark) => stock.coversRemark(remark) && (had.has(remark) || stock.belongsIn(sent, remark)),
    )
  );
}
