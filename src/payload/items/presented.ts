import { annotated, readableName } from '../../i18n/labels.js';
import type { Annotations } from '../../xsd/model.js';
import { isTrue } from '../../xsd/values/primitives.js';
import type { Settings } from '../document-state.js';
import type { ItemAccess } from '../access/item-access.js';
import { NO_RULING, WIDTHS, type Ruling, type Width } from './ruling.js';

/** How an item is presented: what the host's options, the rules and the schema's notes say of it. */
export abstract class Presented {
  abstract readonly name: string;
  abstract readonly path: string;
  abstract readonly parent: Presented | undefined;
  /** Required by the schema. */
  abstract readonly mandatory: boolean;
  /** Undefined when no access rule narrows what the user may do in this payload. */
  abstract readonly access: ItemAccess | undefined;
  protected abstract readonly settings: Settings;

  ruling: Ruling = NO_RULING;
  /** Set on what is sent in place of an invisible item: the item that it stands in for. */
  original: this | undefined;
  #lockedByPath: boolean | undefined;
  #hiddenByPath: boolean | undefined;

  get annotations(): Annotations {
    return [];
  }

  get label(): string {
    return annotated(this.annotations, 'label') ?? readableName(this.name);
  }

  get widget(): string | undefined {
    return this.ruling.widget ?? annotated(this.annotations, 'widget');
  }

  get width(): Width | undefined {
    const noted = annotated(this.annotations, 'width');
    return this.ruling.width ?? WIDTHS.find((width) => width === noted);
  }

  get required(): boolean {
    return !this.invisible && (this.mandatory || this.ruling.required === true);
  }

  /** Read-only by the host's word or by a rule. */
  get locked(): boolean {
    if (this.original || this.ruling.readOnly || this.parent?.locked) return true;
    return this.#isListed;
  }

  /** Read-only by an access rule or a list of paths, whatever the payload holds. */
  get lockedByHost(): boolean {
    return this.parent?.lockedByHost === true || this.#isListed;
  }

  /** Read-only whatever this user has done or can do. */
  get lockedForGood(): boolean {
    return this.ruling.isFirm === true || this.parent?.lockedForGood === true || this.#isListed;
  }

  /** The path by which the host's lists name it. */
  protected get listedPath(): string {
    return this.path;
  }

  get #isListed(): boolean {
    if (this.access && this.access.most !== 'write') return true;
    return (this.#lockedByPath ??= this.settings.isReadOnly?.(this.listedPath) ?? false);
  }

  get readOnly(): boolean {
    return this.locked;
  }

  get hidden(): boolean {
    if (this.ruling.hidden || this.parent?.hidden) return true;
    return (this.#hiddenByPath ??=
      this.settings.isHidden?.(this.listedPath) === true ||
      isTrue(annotated(this.annotations, 'hidden')));
  }

  /** The user may not read it, so the service leaves it out of what they get. */
  get withheld(): boolean {
    return this.access?.most === 'none';
  }

  /** An access rule keeps it from being removed or switched, and its rows as they are. */
  get pinned(): boolean {
    return this.access?.isPinned ?? false;
  }

  /** Put out of the form by a rule, and so sent without what was entered in it. */
  get invisible(): boolean {
    if (this.withheld && !this.settings.isWhole) return true;
    return Boolean(this.original ?? (this.ruling.invisible || this.parent?.invisible));
  }

  get concealed(): boolean {
    return this.hidden || this.invisible || this.withheld;
  }
}
