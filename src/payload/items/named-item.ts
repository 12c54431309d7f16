import { shareClass } from '../../copies/shared.js';
import { parseExpanded, prefixFor, type Name, type Scope } from '../../xml/names.js';
import type { Span } from '../../xml/tree.js';
import { holdsQNames } from '../../xsd/derivation.js';
import type { Preset, SimpleType, Type } from '../../xsd/model.js';
import { checkValue } from '../../xsd/values/check-value.js';
import type { Value } from '../../xsd/values/primitives.js';
import type { ItemAccess } from '../access/item-access.js';
import { entryFact, type Fact } from './fact.js';
import { itemTypeOf } from './item-type.js';
import { joinPath, ROOT_PATH } from '../paths/path.js';
import type { ItemType } from '../payload-item.js';
import { Item } from './item.js';

/**
 * How an element or attribute came by its type: from the content model, through a wildcard that
 * found no declaration and wanted one or not, or not at all because it has no place in the schema.
 */
export type Standing = 'declared' | 'lax' | 'skipped' | 'undeclared' | 'stray';

/** An element or an attribute: something with a name, a type and perhaps text. */
export abstract class NamedItem extends Item {
  abstract readonly xmlName: Name;
  abstract readonly xsdType: Type;
  /** The type before any `xsi:type`. */
  abstract readonly declaredType: Type;
  abstract readonly source: Span | undefined;
  abstract readonly standing: Standing;
  abstract readonly preset: Preset | undefined;
  /** Undefined when it has no text of its own that can be edited. */
  abstract readonly valueType: SimpleType | undefined;
  /** Undefined when it was not in the loaded document. */
  abstract readonly loadedText: string | undefined;
  /** The prefixes that are bound where it is written. */
  abstract readonly scope: Scope;
  /** Whether it is in the XML, given that the element around it is. */
  abstract readonly written: boolean;

  protected entered: string | undefined;
  /** Emptied where empty text is not a value, and so left out. */
  cleared = false;
  #path = '';
  #pathLayout = -1;

  get name(): string {
    return this.xmlName.local;
  }

  get path(): string {
    if (this.#pathLayout !== this.state.layout) {
      const { owner } = this;
      this.#path = owner ? joinPath(owner.path, owner.steps.of(this)) : ROOT_PATH;
      this.#pathLayout = this.state.layout;
    }
    return this.#path;
  }

  override get type(): ItemType {
    return itemTypeOf(this.xsdType);
  }

  get access(): ItemAccess | undefined {
    const { access } = this.state.settings;
    const owner = access && this.owner;
    return owner ? owner.access?.at('use' in this ? `@${this.name}` : this.name) : access;
  }

  override get locked(): boolean {
    return this.standing === 'stray' || super.locked;
  }

  override get readOnly(): boolean {
    const { preset, loadedText, access } = this;
    if (access && access.own !== 'write' && this.kind === 'value') return true;
    const settled = preset?.fixed && (loadedText === undefined || this.isFixedValue(loadedText));
    const isComputed = this.ruling.computed !== undefined || this.ruling.isStale === true;
    return this.locked || isComputed || (settled === true && this.mandatory);
  }

  /** What was entered or loaded. */
  get ownText(): string | undefined {
    return this.entered ?? this.loadedText;
  }

  /** What a widget shows, whether or not it is written yet. */
  get text(): string | undefined {
    return this.ruling.computed ?? this.ownText ?? this.impliedText;
  }

  override get value(): string | undefined {
    if (this.ruling.invisible) return this.sent.value;
    return this.valueType && this.active && this.written ? (this.text ?? '') : undefined;
  }

  get edited(): boolean {
    return this.entered !== undefined && this.entered !== this.loadedText;
  }

  /** Whether someone has entered or taken out its value since the task arrived. */
  get changed(): boolean {
    if (this.ruling.computed !== undefined) return false;
    if (this.edited) return true;
    if (this.text === this.impliedText && this.text !== undefined) return false;
    return this.filled && !this.source ? true : this.state.arrival.differs(this);
  }

  /**
   * A lock keeps a loaded element as it is, but takes nothing from one that the person has made.
   * Where they never had a say, only a fixed value goes without saying.
   */
  protected get mayBeImplied(): boolean {
    if (!this.mandatory || !this.locked) return this.mandatory;
    const isTheirs = !this.lockedForGood || this.preset?.fixed === true;
    return isTheirs && !this.invisible && this.parent?.isFresh === true;
  }

  /** The value of a required item that nobody has to enter: its preset or only option, or false. */
  get impliedText(): string | undefined {
    if (!this.valueType || !this.mayBeImplied) return undefined;
    if (this.preset) return this.presetText;
    const [only, second] = this.valueType.facets.enumeration ?? [];
    if (only && !second) return this.spell(only);
    if (this.valueType.builtIn !== 'boolean') return undefined;
    return ['false', '0'].find((text) => this.accepts(text));
  }

  /** Undefined when no rule computes the item, and so whether it is written is up to the rest. */
  protected get writtenByRule(): boolean | undefined {
    const { computed } = this.ruling;
    if (computed === undefined) return undefined;
    return (
      computed !== '' || (this.loadedText !== undefined && (this.mandatory || this.accepts('')))
    );
  }

  protected override get isComputedAsLoaded(): boolean {
    const { computed, invisible } = this.ruling;
    return !invisible && !!computed && computed === this.loadedText;
  }

  get presetText(): string | undefined {
    const value = this.presetValue;
    return (
      this.preset && (value ? this.spell({ text: this.preset.text, value }) : this.preset.text)
    );
  }

  /** An entered QName may also use the schema's prefixes; they are declared when it is written. */
  get valueScope(): Scope {
    const isLoaded = this.loadedText !== undefined && !this.edited;
    if (isLoaded || !this.valueType || !holdsQNames(this.valueType)) return this.scope;
    return new Map([...this.state.settings.schema.prefixes, ...this.scope]);
  }

  /** A value from the schema as this document must write it, since prefixes may differ. */
  spell({ text, value }: { text: string; value: Value }): string {
    if (!/^(?:QName|NOTATION):\{/.test(value.key) || value.kind === 'list') return text;
    const { namespace, local } = parseExpanded(value.key.slice(value.key.indexOf('{')));
    const scope = new Map([...this.state.settings.schema.prefixes, ...this.scope]);
    const prefix = (scope.get('') ?? '') === namespace ? '' : prefixFor(namespace, scope);
    return prefix ? `${prefix}:${local}` : local;
  }

  accepts(text: string): boolean {
    return this.valueType !== undefined && checkValue(this.valueType, text, this.valueScope).ok;
  }

  isFixedValue(text: string): boolean {
    const checked = this.valueType && checkValue(this.valueType, text, this.valueScope);
    return checked?.ok === true && checked.value.key === this.presetValue?.key;
  }

  get presetValue(): Value | undefined {
    const { preset, valueType } = this;
    const checked = preset && valueType && checkValue(valueType, preset.text, preset.scope);
    return checked?.ok ? checked.value : undefined;
  }

  setValue(text: string): void {
    const isNoChange = text === (this.text ?? '') && (this.active ? this.holdsText : text === '');
    if (isNoChange && !this.removed) return;
    const line = [this, ...this.ancestors];
    const wereFilled = line.map(({ filled }) => filled);
    const moved = this.admit();
    this.entered = text;
    this.cleared = false;
    if (text === '') this.onEmptied();
    // An index counts the elements that are there, so one more or less renumbers its namesakes.
    const renumbers = (each: Item, at: number): boolean =>
      each.filled !== wereFilled[at] && hasIndex(each);
    this.announce(moved || line.some(renumbers) ? 'layout' : 'value');
  }

  copyText(from: NamedItem): void {
    this.touch();
    this.entered = from.text;
    this.cleared = false;
  }

  /** A loaded element stays, empty, where its type allows that: processes assign to such nodes. */
  protected onEmptied(): void {
    const mayGo = !this.mandatory && !(this.source && this.pinned);
    this.cleared = mayGo && (!this.accepts('') || this.preset !== undefined);
  }

  override remove(): void {
    if (this.kind !== 'value' || this.parts.some((part) => part.filled)) {
      super.remove();
      return;
    }
    this.opened = true;
    this.entered = '';
    this.added = false;
    this.cleared = true;
    this.announce('layout');
  }

  override facts(): Fact[] {
    return [
      ...super.facts(),
      entryFact(
        () => this.entered,
        (was) => (this.entered = was),
      ),
      entryFact(
        () => this.cleared,
        (was) => (this.cleared = was),
      ),
    ];
  }

  protected get holdsText(): boolean {
    return !this.cleared && (this.loadedText !== undefined || Boolean(this.entered));
  }
}
shareClass('NamedItem', NamedItem);

function hasIndex(item: Item): boolean {
  if (!(item instanceof NamedItem)) return item.parts.some(hasIndex);
  return item.owner?.steps.of(item).endsWith(']') ?? false;
}
