import { expanded } from '../../xml/names.js';
import { tokensOf } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';
import { anySimpleType } from '../built-ins.js';
import type { AttributeUse, Wildcard } from '../model.js';
import { combineWildcards } from '../wildcard.js';
import { annotationsOf } from './annotations.js';
import type { Compilation } from './compilation.js';
import type { Definition } from './definitions.js';
import {
  declaredName,
  partsOf,
  presetOf,
  requiredToken,
  tokenOf,
  type SchemaDocument,
} from './schema-node.js';
import { asSimple, typeOf, type Site } from './types.js';

interface AttributeSet {
  readonly attributes: readonly AttributeUse[];
  /** Expanded names. */
  readonly prohibited: readonly string[];
  readonly anyAttribute: Wildcard | undefined;
}

export function globalAttribute(compilation: Compilation, within: Definition): AttributeUse {
  return compilation.once(within, () => declareAttribute({ compilation, within }, within.node));
}

export function globalAttributeGroup(compilation: Compilation, within: Definition): AttributeSet {
  return compilation.once(within, () => compileAttributes({ compilation, within }, within.node));
}

export function compileAttributes(site: Site, parent: XmlElement): AttributeSet {
  const { compilation, within } = site;
  const attributes = new Set<AttributeUse>();
  const prohibited: string[] = [];
  const [wildcard] = partsOf(parent, 'anyAttribute');
  let anyAttribute = wildcard && compileWildcard(wildcard, within.document);

  for (const node of partsOf(parent, 'attribute', 'attributeGroup')) {
    if (node.local === 'attribute') {
      const use = attributeUse(site, node);
      if (tokenOf(node, 'use') === 'prohibited') prohibited.push(expanded(use.name));
      else attributes.add(use);
    } else {
      const definition = compilation.find(
        'attributeGroup',
        requiredToken(node, 'ref'),
        node,
        within,
      );
      const group = globalAttributeGroup(compilation, definition);
      for (const use of group.attributes) attributes.add(use);
      anyAttribute = combineWildcards('intersection', anyAttribute, group.anyAttribute);
    }
  }
  return { attributes: [...attributes], prohibited, anyAttribute };
}

export function compileWildcard(node: XmlElement, { namespace }: SchemaDocument): Wildcard {
  const mode = tokenOf(node, 'processContents');
  const process = mode === 'lax' || mode === 'skip' ? mode : 'strict';
  const text = tokenOf(node, 'namespace') ?? '##any';
  if (text === '##any') return { negated: true, namespaces: [], process };
  if (text === '##other') return { negated: true, namespaces: [namespace, ''], process };
  const namespaces = tokensOf(text).map((token) => {
    if (token === '##targetNamespace') return namespace;
    return token === '##local' ? '' : token;
  });
  return { negated: false, namespaces, process };
}

function attributeUse(site: Site, node: XmlElement): AttributeUse {
  const { compilation, within } = site;
  const reference = tokenOf(node, 'ref');
  if (reference === undefined) return declareAttribute(site, node);
  const global = globalAttribute(
    compilation,
    compilation.find('attribute', reference, node, within),
  );
  return {
    ...global,
    required: tokenOf(node, 'use') === 'required',
    preset: presetOf(node) ?? global.preset,
    annotations: [...annotationsOf(node), ...global.annotations],
  };
}

function declareAttribute(site: Site, node: XmlElement): AttributeUse {
  return {
    name: declaredName(node, site.within.document, node === site.within.node),
    type: asSimple(typeOf(site, node, 'type') ?? anySimpleType, node),
    required: tokenOf(node, 'use') === 'required',
    preset: presetOf(node),
    annotations: annotationsOf(node),
  };
}
