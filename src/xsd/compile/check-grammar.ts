import { describeName, XSD_NAMESPACE } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import type { SchemaWarning } from '../schema.js';
import { needsXsd11, schemaError, warningAt } from './schema-node.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const FACETS =
  'length minLength maxLength pattern enumeration whiteSpace minInclusive minExclusive ' +
  'maxInclusive maxExclusive totalDigits fractionDigits';
const ATTRIBUTES = 'attribute attributeGroup anyAttribute';
const CONTENT = `group all choice sequence ${ATTRIBUTES}`;
const REDEFINABLE = 'simpleType complexType group attributeGroup';
const PARTICLES = 'element group choice sequence any';

const CHILDREN = new Map(
  Object.entries({
    schema: `include import redefine ${REDEFINABLE} element attribute notation`,
    redefine: REDEFINABLE,
    override: `${REDEFINABLE} element attribute notation`,
    element: 'simpleType complexType unique key keyref',
    attribute: 'simpleType',
    simpleType: 'restriction list union',
    list: 'simpleType',
    union: 'simpleType',
    complexType: `simpleContent complexContent ${CONTENT}`,
    simpleContent: 'restriction extension',
    complexContent: 'restriction extension',
    restriction: `simpleType ${FACETS} ${CONTENT}`,
    extension: CONTENT,
    group: 'all choice sequence',
    attributeGroup: ATTRIBUTES,
    all: 'element any group',
    choice: PARTICLES,
    sequence: PARTICLES,
    unique: 'selector field',
    key: 'selector field',
    keyref: 'selector field',
  }).map(([parent, children]) => [parent, words(children)]),
);

const KNOWN_ATTRIBUTES = words(
  'id name ref type base value minOccurs maxOccurs use default fixed form nillable abstract ' +
    'block final mixed substitutionGroup namespace processContents schemaLocation itemType ' +
    'memberTypes xpath refer public system version targetNamespace elementFormDefault ' +
    'attributeFormDefault blockDefault finalDefault',
);
const XSD11_ELEMENTS = words(
  'assert assertion alternative openContent defaultOpenContent explicitTimezone override',
);
const XSD11_ATTRIBUTES = words(
  'notNamespace notQName defaultAttributes defaultAttributesApply inheritable xpathDefaultNamespace',
);

/** Throws for an element that XSD does not have in that place, and warns of what is not enforced. */
export function checkGrammar(node: XmlElement, warnings: SchemaWarning[]): void {
  const warn = (at: XmlElement, message: string): void =>
    void warnings.push(warningAt(at, message));
  for (const { namespace, local } of node.attributes) {
    if (namespace !== '') continue;
    if (XSD11_ATTRIBUTES.has(local) || (local === 'targetNamespace' && node.local !== 'schema')) {
      warn(node, `The attribute "${local}" on xs:${node.local} is XSD 1.1 and is ignored.`);
    } else if (!KNOWN_ATTRIBUTES.has(local)) {
      warn(node, `xs:${node.local} has no attribute "${local}"; it is ignored.`);
    }
  }
  for (const child of node.children) {
    const { local } = child;
    const isXsd = child.namespace === XSD_NAMESPACE;
    if (isXsd && local === 'annotation') continue;
    if (needsXsd11(child)) {
      warn(child, `xs:${local} asks for XSD 1.1 by vc:minVersion and is ignored.`);
    } else if (isXsd && XSD11_ELEMENTS.has(local)) {
      const effect = local === 'override' ? 'is read like xs:redefine' : 'is not checked';
      warn(child, `xs:${local} is XSD 1.1 and ${effect}.`);
      if (local === 'override') checkGrammar(child, warnings);
    } else if (isXsd && CHILDREN.get(node.local)?.has(local)) {
      if (node.local === 'all' && local !== 'element')
        warn(child, `xs:${local} in xs:all is XSD 1.1.`);
      checkGrammar(child, warnings);
    } else {
      const what = isXsd ? `<${child.qualified}>` : describeName(child);
      throw schemaError(child, `${what} is not allowed inside <${node.qualified}>.`);
    }
  }
}
