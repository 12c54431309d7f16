import { XSD_NAMESPACE, type Name } from '../../xml/names.js';
import { tokensOf } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';
import { anyType, builtInTypes } from '../built-ins.js';
import type { ComplexType, SimpleType, Type } from '../model.js';
import { listOf, unionOf } from '../restrict-type.js';
import { isTrue } from '../values/primitives.js';
import { annotationsOf } from './annotations.js';
import type { Compilation } from './compilation.js';
import { compileContent } from './content.js';
import type { Definition } from './definitions.js';
import { restrictSimple } from './facets.js';
import {
  blockedIn,
  partsOf,
  referenceIn,
  requiredToken,
  schemaError,
  tokenOf,
  warningAt,
} from './schema-node.js';

/** Where a node is being compiled. */
export interface Site {
  readonly compilation: Compilation;
  readonly within: Definition;
}

const XSD11_TYPES: ReadonlyMap<string, string> = new Map([
  ['dateTimeStamp', 'dateTime'],
  ['dayTimeDuration', 'duration'],
  ['yearMonthDuration', 'duration'],
  ['anyAtomicType', 'anySimpleType'],
]);

export function globalType(compilation: Compilation, within: Definition): Type {
  return compilation.once(within, () =>
    compileType({ compilation, within }, within.node, within.name),
  );
}

/** The type that `node` names in `attribute`, or else the one it holds. */
export function typeOf(site: Site, node: XmlElement, attribute: string): Type | undefined {
  const reference = tokenOf(node, attribute);
  if (reference !== undefined) return namedType(site, node, reference);
  const [inline] = partsOf(node, 'simpleType', 'complexType');
  return inline && compileType(site, inline);
}

export function asSimple(type: Type | undefined, node: XmlElement): SimpleType {
  if (type?.kind === 'simple') return type;
  const found = type ? `, but "${type.name?.local ?? 'its type'}" is complex` : '';
  throw schemaError(node, `<${node.qualified}> needs a simple type${found}.`);
}

function namedType({ compilation, within }: Site, node: XmlElement, text: string): Type {
  const { namespace, local } = referenceIn(node, text, within.document);
  if (namespace === XSD_NAMESPACE) {
    const standIn = XSD11_TYPES.get(local);
    if (standIn) {
      const message = `xs:${local} is XSD 1.1 and is checked as xs:${standIn}.`;
      compilation.definitions.warnings.push(warningAt(node, message));
    }
    const builtIn = builtInTypes.get(standIn ?? local);
    if (builtIn) return builtIn;
  }
  return globalType(compilation, compilation.find('type', text, node, within));
}

function compileType(site: Site, node: XmlElement, name?: Name): Type {
  if (node.local === 'complexType') return compileComplex(site, node, name);
  return { ...compileSimple(site, node), name, annotations: annotationsOf(node) };
}

function compileSimple(site: Site, node: XmlElement): SimpleType {
  const [step] = partsOf(node, 'restriction', 'list', 'union');
  if (!step) throw schemaError(node, `<${node.qualified}> needs a restriction, list or union.`);
  if (step.local === 'restriction') {
    return restrictSimple(asSimple(typeOf(site, step, 'base'), step), step);
  }
  if (step.local === 'list') return listOf(asSimple(typeOf(site, step, 'itemType'), step));
  const members = [
    ...tokensOf(tokenOf(step, 'memberTypes') ?? '').map((text) => namedType(site, step, text)),
    ...partsOf(step, 'simpleType').map((inline) => compileType(site, inline)),
  ].map((member) => asSimple(member, step));
  return unionOf(members);
}

function compileComplex(site: Site, node: XmlElement, name: Name | undefined): ComplexType {
  const [wrapper] = partsOf(node, 'simpleContent', 'complexContent');
  const [step] = wrapper ? partsOf(wrapper, 'restriction', 'extension') : [];
  if (wrapper && !step) {
    throw schemaError(wrapper, `<${wrapper.qualified}> needs a restriction or an extension.`);
  }
  const base = step ? namedType(site, step, requiredToken(step, 'base')) : anyType;
  const type: ComplexType = {
    kind: 'complex',
    name,
    base,
    derivation: step?.local === 'extension' ? 'extension' : 'restriction',
    abstract: isTrue(tokenOf(node, 'abstract')),
    blocked: blockedIn(node, site.within.document),
    annotations: annotationsOf(node),
    content: { attributes: [] },
  };
  site.compilation.unfinished.set(type, () => {
    if (base.kind === 'complex') site.compilation.finish(base);
    type.content = compileContent(site, base, {
      body: step ?? node,
      simple: wrapper?.local === 'simpleContent',
      mixed: isTrue((wrapper && tokenOf(wrapper, 'mixed')) ?? tokenOf(node, 'mixed')),
    });
  });
  return type;
}
