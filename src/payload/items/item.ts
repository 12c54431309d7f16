import { shareClass } from '../../copies/shared.js';
import {
  Listeners,
  movesItems,
  type Change,
  type DocumentState,
  type Settings,
} from '../document-state.js';
import type { ItemType, PayloadItem } from '../payload-item.js';
import type { ElementItem } from './element-item.js';
import { isOfferedReady } from '../binding/offered-ready.js';
import { entryFact, shapeFact, type Fact } from './fact.js';
import { holdsUpPinnedRow } from './pinned-row.js';
import { Presented } from './presented.js';
import type { Ruling } from './ruling.js';

/** Where an item stands. Items trade places when a branch or a type is switched. */
export interface Place {
  readonly parent: Item | undefined;
  /** Whether the parent is whole without it. */
  readonly optional: boolean;
}

/**
 * A node of the form. Items own the structure and the values; the XML is written from them.
 *
 * An item is `filled` when it holds something, loaded or entered. It is `active` when it counts:
 * it is filled or required, and so are all the items around it. Only active items are written and
 * checked, which is how typed text outlives a switched choice.
 */
export abstract class Item extends Presented implements PayloadItem {
  abstract readonly kind: PayloadItem['kind'];
  /** The items inside, shown or not. */
  abstract readonly parts: readonly Item[];
  abstract readonly filled: boolean;

  readonly #number: number;
  /** Changes whenever the item would be drawn differently. */
  revision = 0;
  /** The first `layout` of the document that takes in the last change of it, or inside it. */
  protected changedAt = 0;
  /** Whether an edit or a rule may have changed what is written for it, or inside it. */
  protected isTouched = false;
  /** Put there on purpose, so it counts even while it is blank. */
  added = false;
  /** Taken out of the payload. It keeps what it held, so that this can be undone. */
  removed = false;
  /** Shown on request, though it holds nothing yet. */
  protected opened = false;
  #listeners: Listeners | undefined;
  #standIn: Item | undefined;
  /** It was invisible before any edit, so what it holds may be the work of someone who sees it. */
  #cameInvisible = false;

  constructor(
    readonly state: DocumentState<Item>,
    public place: Place,
  ) {
    super();
    this.#number = state.nextNumber();
  }

  /** Stable for the item's life, and safe as a field name. */
  get id(): string {
    return `n${this.#number}`;
  }

  get parent(): Item | undefined {
    return this.place.parent;
  }

  /** The nearest element around this item. */
  get owner(): ElementItem | undefined {
    return this.parent?.asOwner;
  }

  protected get asOwner(): ElementItem | undefined {
    return this.owner;
  }

  protected get settings(): Settings {
    return this.state.settings;
  }

  get type(): ItemType | undefined {
    return undefined;
  }

  get value(): string | undefined {
    return undefined;
  }

  get options(): readonly string[] | undefined {
    if (this.kind !== 'value') return undefined;
    return this.type?.itemType
      ? undefined
      : (this.ruling.options?.map(({ value }) => value) ?? this.type?.facets.enumeration);
  }

  override get pinned(): boolean {
    return super.pinned || (this.access !== undefined && holdsUpPinnedRow(this));
  }

  get mandatory(): boolean {
    return !this.place.optional;
  }

  /**
   * What goes into the XML for this item: itself, or while it is invisible, a stand-in. That has no
   * edits, and if an edit has hidden the item, not those of earlier saves either.
   */
  get sent(): Item {
    if (!this.ruling.invisible) return this;
    return (this.#standIn ??= Object.assign(
      (this.#cameInvisible ? undefined : this.asArrived()) ?? this.asLoaded(),
      { original: this },
    ));
  }

  protected asLoaded(): Item {
    throw new TypeError(`A rule cannot make a ${this.kind} invisible.`);
  }

  /** Undefined when it was loaded as it arrived, or with changes that this user cannot have made. */
  asArrived(): Item | undefined {
    return undefined;
  }

  /** Bringing it back could bring back a choice or a sequence that was left out on purpose. */
  protected get isGoneWithGroup(): boolean {
    return this.parent !== this.owner && !this.filled;
  }

  /** Sends an invisible item as if an edit had hidden it. */
  takeBack(): void {
    this.#cameInvisible = false;
    this.#standIn = undefined;
    this.announce('layout');
  }

  get visible(): boolean {
    const { parent } = this;
    return !this.concealed && !this.folded && (!parent || (parent.visible && parent.holds(this)));
  }

  get children(): readonly Item[] {
    return this.folded ? [] : this.parts;
  }

  /** Whether it waits behind an "Add" button. */
  get folded(): boolean {
    const isCalledFor = this.opened || this.ruling.required || this.ruling.computed;
    return this.removed || (!isCalledFor && !this.filled && this.startsFolded);
  }

  protected get startsFolded(): boolean {
    return this.place.optional && !isOfferedReady(this);
  }

  get active(): boolean {
    const { parent } = this;
    const counts = !this.removed && (this.mandatory || this.filled || !!this.ruling.computed);
    return counts && (!parent || (parent.holds(this.original ?? this) && parent.active));
  }

  /** Whether the parts that go without saying, such as an unticked box, are written in here. */
  get impliesParts(): boolean {
    return this.state.settled || this.isFresh;
  }

  /** Whether the place of its parts was made in this form, rather than loaded. */
  get isFresh(): boolean {
    return this.added || (this.parent?.isFresh ?? true);
  }

  /** False for a branch that is not chosen, a row that was removed, and the like. */
  holds(part: Item): boolean {
    return part.parent === this;
  }

  /** Makes room for an edit of this item: it is shown, and its branch is the chosen one. */
  admit(): boolean {
    const moved = this.parent?.admitPart(this) ?? false;
    const wasFolded = this.folded;
    if (this.removed) this.reset();
    this.removed = false;
    this.opened = true;
    return moved || wasFolded;
  }

  protected admitPart(part: Item): boolean {
    return this.admit() || !this.holds(part);
  }

  /** Forgets what the item held. */
  protected abstract reset(): void;

  /** Shows a folded item, blank. The payload changes only once something is entered in it. */
  open(): void {
    const { removed } = this;
    const wasShown = !this.parent || (this.parent.visible && this.parent.holds(this));
    this.admit();
    this.announce(removed || !wasShown ? 'layout' : 'view');
  }

  remove(): void {
    this.removed = true;
    this.announce('layout');
  }

  restore(): void {
    this.removed = false;
    this.announce('layout');
  }

  /** All that adding, removing, moving or entering can change in the item itself, for an undo. */
  facts(): Fact[] {
    return [
      shapeFact(
        () => this.removed,
        (was) => (this.removed = was),
      ),
      entryFact(
        () => this.added,
        (was) => (this.added = was),
      ),
      entryFact(
        () => this.opened,
        (was) => (this.opened = was),
      ),
    ];
  }

  /** Announces that facts were restored: of this item alone, or of any number in and around it. */
  announceRestored(change: 'value' | 'layout'): void {
    if (change === 'layout') this.state.switchedAt = this.state.layout + 1;
    this.announce(change);
  }

  /** Takes a new ruling. That is no edit, though it can change the XML. */
  rule(ruling: Ruling): void {
    const before = this.ruling;
    this.ruling = ruling;
    this.#cameInvisible ||= ruling.invisible === true && this.state.edits === 0;
    if (before.invisible !== ruling.invisible || before.computed !== ruling.computed) {
      this.state.ruled = true;
      if (!this.isComputedAsLoaded) this.touch();
    }
    const isOwnAffair = (['invisible', 'hidden', 'readOnly', 'required'] as const).every(
      (key) => before[key] === ruling[key],
    );
    const unfolds = !before.computed !== !ruling.computed;
    const concerned = isOwnAffair && !unfolds ? [] : this.#drawnFromThis();
    this.#tell([this, ...concerned]);
    if (before.readOnly !== ruling.readOnly) this.state.layoutChanges.emit();
  }

  protected get isComputedAsLoaded(): boolean {
    return false;
  }

  protected touch(): void {
    for (const each of [this, ...this.ancestors]) each.isTouched = true;
  }

  /** The items around this one whose own drawing depends on whether it is shown or protected. */
  #drawnFromThis(): Item[] {
    const { owner, ancestors } = this;
    // A group offers the attributes of its values, and a table has a column for each cell shown.
    const group = owner?.kind === 'value' ? (owner.owner ?? owner) : owner;
    const near = ancestors.findIndex((each) => each === group);
    return ancestors.filter(
      (each, at) => at <= near || (at === near + 1 && each.kind === 'repeat') || each.isReplaceable,
    );
  }

  /** Whether the form offers to take it away, or to put something else in its place. */
  protected get isReplaceable(): boolean {
    return !this.mandatory || this.kind === 'choice';
  }

  /** The items around those that are redrawn hear of it too, and see for themselves. */
  #tell(redrawn: readonly Item[], moves = false): void {
    const line = [this, ...this.ancestors];
    for (const each of redrawn) each.revision++;
    for (const each of line) each.changedAt = this.state.layout + 1;
    if (moves) this.state.layout++;
    for (const each of line) each.#listeners?.emit();
  }

  subscribe(listener: () => void): () => void {
    return (this.#listeners ??= new Listeners()).subscribe(listener);
  }

  protected announce(change: Change): void {
    const { state } = this;
    if (change !== 'view') state.edits++;
    this.touch();
    this.#tell(change === 'value' ? [this] : [this, ...this.ancestors], movesItems(change));
    state.announce([this, change]);
  }

  /** Nearest first. */
  get ancestors(): Item[] {
    const line: Item[] = [];
    for (let each = this.parent; each; each = each.parent) line.push(each);
    return line;
  }

  toJSON(): Omit<PayloadItem, 'parent' | 'widget' | 'options'> {
    const { kind, path, name, label, type, value, required, readOnly, hidden, visible } = this;
    const { children } = this;
    return { kind, path, name, label, type, value, required, readOnly, hidden, visible, children };
  }
}
shareClass('Item', Item);
