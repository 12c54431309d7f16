/** The facets of a simple type, inherited ones included. Bounds are XML text, like values. */
export interface ItemFacets {
  readonly enumeration?: readonly string[];
  readonly length?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
}

/** The XSD type of an item. */
export interface ItemType {
  /** The local name. Undefined for an anonymous type. */
  readonly name: string | undefined;
  readonly namespace: string | undefined;
  /** The nearest built-in type of the item's text, such as `int`. Undefined when it has no text. */
  readonly builtIn: string | undefined;
  readonly base: ItemType | undefined;
  readonly facets: ItemFacets;
  /** For a list, the type of its entries. */
  readonly itemType: ItemType | undefined;
}

/** One node of the form. It is live: its properties follow the payload's edits. */
export interface PayloadItem {
  /**
   * A `value` is an attribute or an element with text, and a `group` is an element with elements.
   * The children of a `repeat` are its rows, and that of a `choice` is its chosen branch. A
   * `sequence` is a run of items that come and go together, with no element of their own.
   */
  readonly kind: 'value' | 'group' | 'repeat' | 'choice' | 'sequence';
  readonly path: string;
  /** The local name of the element or attribute. */
  readonly name: string;
  readonly label: string;
  /** Undefined for a choice, a sequence, and a repeat of them. */
  readonly type: ItemType | undefined;
  /** XML lexical text. Undefined when the item is absent, nil or has no text. */
  readonly value: string | undefined;
  /** Whether it must be there when its parent is. */
  readonly required: boolean;
  readonly readOnly: boolean;
  /** Never shown, but kept in the payload. */
  readonly hidden: boolean;
  /** Whether the form shows it now. False when hidden, by a rule, or behind an "Add" button. */
  readonly visible: boolean;
  /** The values to choose from, by a rule or by the type's enumeration. */
  readonly options: readonly string[] | undefined;
  /** The name of the widget that a rule or `xs:appinfo` asks for. */
  readonly widget: string | undefined;
  /** Undefined for the root element. */
  readonly parent: PayloadItem | undefined;
  /** Empty while the item waits to be added, so walking a recursive schema comes to an end. */
  readonly children: readonly PayloadItem[];
}
