import type { Name, Scope } from '../xml/names.js';
import type { PatternNode } from './pattern/parse-pattern.js';
import type { Primitive, Value } from './values/primitives.js';

export type Type = SimpleType | ComplexType;
export type Derivation = 'extension' | 'restriction';
export type Blocked = ReadonlySet<string>;

/** What `xs:documentation` and `xs:appinfo` say. The language is `''` when none is given. */
export type Annotations = readonly {
  readonly kind: 'help' | 'label' | 'widget' | 'width' | 'hidden';
  readonly language: string;
  readonly text: string;
}[];

export type SimpleType = {
  readonly kind: 'simple';
  readonly name: Name | undefined;
  readonly base: Type;
  /** The local name of the nearest built-in type, which may be this one. */
  readonly builtIn: string;
  /** Its own facets and those it inherits. */
  readonly facets: Facets;
  /** The facets of a schema's own restriction, from which a page can derive the type again. */
  readonly written?: readonly WrittenFacet[];
  readonly annotations: Annotations;
} & Variety;

export type Variety =
  | { readonly variety: 'atomic'; readonly primitive: Primitive; readonly lexical?: RegExp }
  | { readonly variety: 'list'; readonly itemType: SimpleType }
  | { readonly variety: 'union'; readonly members: readonly SimpleType[] };

export interface WrittenFacet {
  readonly name: string;
  readonly value: string;
  readonly scope: Scope;
  readonly annotations: Annotations;
}

export interface Literal {
  readonly text: string;
  readonly value: Value;
}

export interface Facets {
  readonly whiteSpace: 'preserve' | 'replace' | 'collapse';
  /** One for each step of the derivation that has patterns. A value must match them all. */
  readonly patterns?: readonly PatternNode[];
  readonly enumeration?: readonly (Literal & { readonly annotations: Annotations })[];
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly lower?: Bound;
  readonly upper?: Bound;
}

export interface Bound extends Literal {
  readonly inclusive: boolean;
}

export interface ComplexType {
  readonly kind: 'complex';
  readonly name: Name | undefined;
  /** Undefined for `xs:anyType` alone. */
  readonly base: Type | undefined;
  readonly derivation: Derivation;
  readonly abstract: boolean;
  readonly blocked: Blocked;
  readonly annotations: Annotations;
  /** Compiled after the rest, so that a type can hold elements of its own type. */
  content: Content;
}

export interface Content {
  readonly attributes: readonly AttributeUse[];
  readonly anyAttribute?: Wildcard | undefined;
  readonly simple?: SimpleType | undefined;
  readonly particle?: Particle | undefined;
  readonly mixed?: boolean;
}

/** A default or fixed value, with the prefixes that a QName in it may use. */
export interface Preset {
  readonly fixed: boolean;
  readonly text: string;
  readonly scope: Scope;
}

export interface AttributeUse {
  readonly name: Name;
  readonly type: SimpleType;
  readonly required: boolean;
  readonly preset?: Preset | undefined;
  readonly annotations: Annotations;
}

export interface ElementDeclaration {
  readonly name: Name;
  readonly type: Type;
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly blocked: Blocked;
  readonly preset?: Preset | undefined;
  readonly constraints: readonly IdentityConstraint[];
  readonly annotations: Annotations;
}

export type Declared = ElementDeclaration | AttributeUse;

export interface Wildcard {
  /** Whether `namespaces` lists what is refused, rather than what is allowed. */
  readonly negated: boolean;
  readonly namespaces: readonly string[];
  readonly process: 'strict' | 'lax' | 'skip';
}

interface Occurs {
  readonly min: number;
  readonly max: number;
}

export interface ElementParticle extends Occurs {
  readonly kind: 'element';
  readonly element: ElementDeclaration;
}

export interface WildcardParticle extends Occurs {
  readonly kind: 'any';
  readonly wildcard: Wildcard;
}

/** A substitution group is compiled to a choice among its members, named after its head. */
export interface GroupParticle extends Occurs {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly parts: readonly Particle[];
  readonly name?: string | undefined;
}

export type LeafParticle = ElementParticle | WildcardParticle;
export type Particle = LeafParticle | GroupParticle;

export interface IdentityConstraint {
  readonly kind: 'key' | 'unique' | 'keyref';
  /** Expanded names. */
  readonly name: string;
  readonly refer: string | undefined;
  readonly selector: readonly NodePath[];
  readonly fields: readonly (readonly NodePath[])[];
}

/** One alternative of the XPath subset in XSD 1.0 part 1, 3.11.6. */
export interface NodePath {
  readonly anyDepth: boolean;
  readonly steps: readonly Partial<Name>[];
  readonly attribute?: Partial<Name>;
}
