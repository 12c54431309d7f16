import { shareClass } from '../../copies/shared.js';
import type { Name, Scope } from '../../xml/names.js';
import { textOf } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';
import { stringType } from '../../xsd/built-ins.js';
import { canHold, isEmptiable } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type {
  Content,
  Annotations,
  ElementDeclaration,
  Preset,
  SimpleType,
  Type,
} from '../../xsd/model.js';
import { bindContent, rebindContent, type Binding } from '../binding/bind.js';
import { carryOver } from '../binding/carry-over.js';
import type { DocumentState } from '../document-state.js';
import { showsAllParts } from '../binding/offered-ready.js';
import { entryFact, shapeFact, type Fact } from './fact.js';
import { annotationsFor } from './item-type.js';
import { scopeOfNewElement } from '../write/new-scope.js';
import { stepsIn, type Steps } from '../paths/steps.js';
import {
  initialType,
  loadedNil,
  typeOptions,
  type InitialType,
  type LoadedNil,
} from '../binding/xsi.js';
import { holdsOthersWork } from '../versions/others-work.js';
import type { Item, Place } from './item.js';
import { NamedItem, type Standing } from './named-item.js';

export interface ElementOrigin {
  readonly declaration: ElementDeclaration;
  readonly standing: Standing;
  readonly source?: XmlElement | undefined;
  /** Its index among the loaded children of the element around it. */
  readonly slot?: number | undefined;
}

const NO_CONTENT: Content = { attributes: [] };

export class ElementItem extends NamedItem {
  readonly declaration: ElementDeclaration;
  readonly standing: Standing;
  readonly slot: number | undefined;
  source: XmlElement | undefined;
  xsdType: Type;
  initial: InitialType;
  loadedNil: LoadedNil;
  /** Undefined while `xsi:nil` is as it was loaded. */
  nilEdit: boolean | undefined;
  /** Whether misplaced children have been put in the schema's order. */
  sorted = false;
  readonly #loaded: XmlElement | undefined;
  #loadedText: string | undefined;
  #binding: Binding | undefined;
  #otherBindings: Map<Type, Binding> | undefined;
  #steps: Steps | undefined;

  constructor(state: DocumentState<Item>, place: Place, origin: ElementOrigin) {
    super(state, place);
    this.#loaded = origin.source;
    this.declaration = origin.declaration;
    this.standing = origin.standing;
    this.source = origin.source;
    this.slot = origin.slot;
    this.initial = initialType(origin, state.settings.schema);
    this.xsdType = this.initial.type;
    this.loadedNil = loadedNil(origin);
  }

  get kind(): 'value' | 'group' {
    if (this.xsdType.kind === 'simple' && !this.source?.children.length) return 'value';
    const { particle } = this.content;
    const isOpenText = !particle || (particle.kind === 'any' && isEmptiable(particle));
    return this.valueType && isOpenText ? 'value' : 'group';
  }

  get xmlName(): Name {
    return this.source ?? this.declaration.name;
  }

  get declaredType(): Type {
    return this.declaration.type;
  }

  get content(): Content {
    return this.xsdType.kind === 'complex' ? this.xsdType.content : NO_CONTENT;
  }

  get preset(): Preset | undefined {
    return this.declaration.preset;
  }

  override get annotations(): Annotations {
    return annotationsFor(this.declaration);
  }

  // Text that lies among child elements cannot be replaced without guessing where it goes.
  get valueType(): SimpleType | undefined {
    const type = simpleContentOf(this.xsdType) ?? (this.content.mixed ? stringType : undefined);
    return type && this.source?.children.length && this.parts.some(isLoadedChild)
      ? undefined
      : type;
  }

  get loadedText(): string | undefined {
    return this.source && (this.#loadedText ??= textOf(this.source));
  }

  get scope(): Scope {
    return this.source?.scope ?? scopeOfNewElement(this);
  }

  get binding(): Binding {
    return (this.#binding ??= bindContent(this, this.source));
  }

  get parts(): readonly Item[] {
    return this.binding.parts;
  }

  get steps(): Steps {
    const { layout, switchedAt } = this.state;
    const outdatedAt = Math.min(Math.max(this.changedAt, switchedAt), layout);
    if (!this.#steps || this.#steps.layout < outdatedAt) this.#steps = stepsIn(this);
    return this.#steps;
  }

  /** Whether no edit and no rule has touched it or anything inside, so that its text can be copied. */
  get isAsLoaded(): boolean {
    return !this.isTouched && !this.state.settled && this.state.switchedAt === 0;
  }

  get nil(): boolean {
    return !this.ruling.computed && (this.nilEdit ?? this.loadedNil === 'nil');
  }

  override get changed(): boolean {
    return super.changed || (!!this.source && this.nil !== (this.loadedNil === 'nil'));
  }

  override get value(): string | undefined {
    return this.nil && !this.ruling.invisible ? undefined : super.value;
  }

  override get children(): readonly Item[] {
    return super.children.filter((part) => this.holds(part));
  }

  get filled(): boolean {
    if (this.removed || this.cleared) return false;
    if (this.source ?? (this.added || this.nil || this.holdsText)) return true;
    return this.#binding?.parts.some((part) => part.sent.filled) ?? false;
  }

  get written(): boolean {
    if (this.writtenByRule !== undefined) return this.writtenByRule;
    if (this.filled) return true;
    if (this.removed || !this.mayBeImplied || this.folded) return false;
    if (this.entered !== undefined) return true;
    const needsNoEntry = this.kind === 'group' || this.impliedText !== undefined;
    return needsNoEntry && (this.parent?.impliesParts ?? true);
  }

  override get isFresh(): boolean {
    return !this.source || this.xsdType !== this.initial.type || this.nilEdit === false;
  }

  /** A stray that the schema knows, but has no more room for: a duplicate, or a second branch. */
  get isSurplus(): boolean {
    const particle = this.owner?.content.particle;
    return this.standing === 'stray' && particle !== undefined && canHold(particle, this.xmlName);
  }

  get showsOptionalParts(): boolean {
    return showsAllParts(this);
  }

  protected override get asOwner(): this {
    return this;
  }

  protected override get isReplaceable(): boolean {
    const { declaration, initial, state } = this;
    const hasOtherType = typeOptions(declaration, state.settings.schema).some(
      (type) => type !== this.xsdType,
    );
    return super.isReplaceable || declaration.nillable || hasOtherType || !!initial.fault;
  }

  protected override get startsFolded(): boolean {
    if (super.startsFolded) return true;
    // Recursion unfolds one level at a time. A required element unfolds under one that is there.
    for (let outer = this.owner; outer && this.content.particle; outer = outer.owner) {
      if (this.mandatory && (outer.filled || outer.opened)) return false;
      if (outer.xsdType === this.xsdType) return true;
    }
    return false;
  }

  override isFixedValue(text: string): boolean {
    return text === '' || super.isFixedValue(text);
  }

  override holds(part: Item): boolean {
    const isOfThisType = this.#otherBindings === undefined || this.parts.includes(part);
    return isOfThisType && (!this.nil || 'use' in part);
  }

  override setValue(text: string): void {
    if (text === '' && this.nil) return;
    if (this.nil || (this.loadedNil === 'faulty' && this.nilEdit === undefined)) this.setNil(false);
    super.setValue(text);
  }

  protected override onEmptied(): void {
    if (this.loadedNil === 'nil') this.nilEdit = undefined;
    else if (this.kind === 'value' && !this.parts.some((part) => part.filled)) super.onEmptied();
    const needsNil = this.source && !this.cleared && !this.nil && !this.accepts('');
    if (needsNil && this.declaration.nillable) this.nilEdit = true;
  }

  protected override admitPart(part: Item): boolean {
    const moved = this.admit() || this.cleared;
    this.cleared = false;
    if (this.holds(part)) return moved;
    this.nilEdit = false;
    return true;
  }

  override remove(): void {
    if (this.kind === 'value' && !this.parts.some((part) => part.filled)) this.nilEdit = false;
    super.remove();
  }

  /** Writes the element even while it is blank: for a marker such as `<urgent/>`, that is its value. */
  add(): void {
    this.admit();
    this.added = true;
    this.cleared = false;
    this.announce('layout');
  }

  /** For one that a wildcard lets in, since those have no blank item waiting. */
  addAttribute(item: Item): void {
    const { parts } = this.binding;
    parts.splice(parts.findLastIndex((part) => 'use' in part) + 1, 0, item);
    this.announce('layout');
  }

  setNil(nil: boolean): void {
    this.admit();
    this.cleared = false;
    this.nilEdit =
      this.loadedNil !== 'faulty' && nil === (this.loadedNil === 'nil') ? undefined : nil;
    if (!nil && this.kind === 'value' && !this.text && !this.parts.some((part) => part.filled)) {
      this.cleared = !this.mandatory && !this.accepts('');
    }
    this.announce('layout');
  }

  /** What the two types share moves over. The rest waits, in case the old type is chosen again. */
  setType(type: Type): void {
    this.admit();
    const previous = this.binding;
    const isFirstSwitch = this.#otherBindings === undefined;
    this.#otherBindings = (this.#otherBindings ?? new Map<Type, Binding>()).set(
      this.xsdType,
      previous,
    );
    this.xsdType = type;
    this.#binding =
      this.#otherBindings.get(type) ?? rebindContent(this, isFirstSwitch ? previous : undefined);
    carryOver(previous.parts, this.#binding.parts);
    this.initial = {
      ...this.initial,
      fault: undefined,
      replace: this.initial.replace || !!this.initial.fault,
    };
    this.added = true;
    this.announce('layout');
  }

  putInOrder(): void {
    this.sorted = true;
    this.announce('layout');
  }

  override facts(): Fact[] {
    // These go together, in a reset or a switch of type.
    const content = shapeFact(
      () =>
        [
          this.source,
          this.binding,
          this.#otherBindings,
          this.xsdType,
          this.initial,
          this.loadedNil,
        ] as const,
      (was) => {
        [
          this.source,
          this.#binding,
          this.#otherBindings,
          this.xsdType,
          this.initial,
          this.loadedNil,
        ] = was;
        this.#loadedText = this.#steps = undefined;
      },
    );
    return [
      ...super.facts(),
      content,
      entryFact(
        () => this.nilEdit,
        (was) => (this.nilEdit = was),
      ),
    ];
  }

  protected override asLoaded(): Item {
    return new ElementItem(this.state, this.place, this.#originWith(this.#loaded));
  }

  override asArrived(): Item | undefined {
    const once = !this.isGoneWithGroup && this.state.arrival.elementOnce(this);
    if (!once || holdsOthersWork(this)) return undefined;
    return new ElementItem(this.state, this.place, this.#originWith(once[0]));
  }

  #originWith(source: XmlElement | undefined): ElementOrigin {
    return { declaration: this.declaration, standing: this.standing, slot: this.slot, source };
  }

  protected reset(): void {
    const origin = { declaration: this.declaration, standing: this.standing };
    this.source = this.entered = this.nilEdit = undefined;
    this.#loadedText = this.#binding = this.#otherBindings = this.#steps = undefined;
    this.added = this.cleared = false;
    this.initial = initialType(origin, this.state.settings.schema);
    this.xsdType = this.initial.type;
    this.loadedNil = 'no';
  }
}
shareClass('ElementItem', ElementItem);

function isLoadedChild(item: Item): boolean {
  if (item instanceof ElementItem) return item.source !== undefined && item.filled;
  return !item.removed && item.parts.some(isLoadedChild);
}
