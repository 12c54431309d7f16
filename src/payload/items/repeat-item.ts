import { shareClass } from '../../copies/shared.js';
import { DocumentError } from '../../xml/document-error.js';
import { pastLimit } from '../../xml/limits.js';
import { isEmptiable, type Occurrence } from '../../xsd/content/particle.js';
import type { Annotations, Particle } from '../../xsd/model.js';
import { bindElement, bindOccurrence } from '../binding/bind.js';
import { entryFact, shapeFact, type Fact } from './fact.js';
import { annotationsFor, itemTypeOf } from './item-type.js';
import { capacityFor } from '../paths/naming.js';
import { joinPath } from '../paths/path.js';
import type { ItemType } from '../payload-item.js';
import { holdsOthersWork } from '../versions/others-work.js';
import type { Item } from './item.js';
import { ParticleItem } from './particle-item.js';

const MAX_BLANK_ROWS = 20;

export class RepeatItem extends ParticleItem {
  readonly kind = 'repeat';
  readonly parts: Item[];
  /** Whether the person has moved a row. */
  reordered = false;
  readonly #gone = new WeakSet<Item>();
  /** The rows that were neither loaded nor added on purpose, and so may hold nothing. */
  readonly #offered = new Set<Item>();
  #indexes = new Map<Item, number>();
  #spare: Item | undefined;

  constructor(
    parent: Item,
    particle: Particle,
    private readonly occurrences: readonly Occurrence[],
  ) {
    super(parent, particle, isEmptiable(particle));
    this.parts = occurrences.map((each) => bindOccurrence(this, particle, false, each));
    const blank = particle.kind === 'any' ? 0 : Math.min(this.min, MAX_BLANK_ROWS);
    while (this.parts.length < blank) this.#offer(bindOccurrence(this, particle, false));
  }

  get min(): number {
    return isEmptiable(this.particle) ? 0 : this.particle.min;
  }

  get max(): number {
    return this.particle.max;
  }

  override get type(): ItemType | undefined {
    return this.particle.kind === 'element' ? itemTypeOf(this.particle.element.type) : undefined;
  }

  override get annotations(): Annotations {
    return this.particle.kind === 'element' ? annotationsFor(this.particle.element) : [];
  }

  get filled(): boolean {
    return this.parts.some((row) => row.sent.filled);
  }

  /** What a rule calls it, which for a list of elements is their name wherever it stands. */
  get step(): string | undefined {
    const { owner, particle } = this;
    return particle.kind === 'element'
      ? owner?.steps.nameOf(particle.element.name)
      : owner?.steps.of(this);
  }

  protected override get listedPath(): string {
    const { owner, step } = this;
    return owner && step ? joinPath(owner.path, step) : this.path;
  }

  get hasBlankRows(): boolean {
    return [...this.#offered].some((row) => !row.filled);
  }

  /** -1 for a row that is not in the list. Asking of each row in turn takes linear time. */
  indexOf(row: Item): number {
    const { parts } = this;
    const known = [this.#indexes.get(row) ?? 0, parts.length - 1].find((at) => parts[at] === row);
    if (known !== undefined || row === this.#spare || this.#gone.has(row)) return known ?? -1;
    this.#indexes = new Map(parts.map((each, at) => [each, at]));
    return this.#indexes.get(row) ?? -1;
  }

  protected override get startsFolded(): boolean {
    return super.startsFolded || (this.particle.kind === 'any' && this.place.optional);
  }

  override holds(row: Item): boolean {
    return !this.#gone.has(row);
  }

  /** A blank row that is not in the list, and joins it once something in it is edited. */
  get spare(): Item {
    return (this.#spare ??= bindOccurrence(this, this.particle, false));
  }

  protected override admitPart(part: Item): boolean {
    if (part !== this.#spare) return super.admitPart(part);
    this.#spare = undefined;
    this.#offer(part);
    this.admit();
    return true;
  }

  /** Appends a blank row, or for a wildcard the row that is given. */
  addRow(row: Item = this.spare): Item {
    const { limits } = this.state.settings;
    if (this.parts.length >= limits.maxOccurrences) {
      const reason = pastLimit('A list has more rows', 'maxOccurrences', limits);
      throw new DocumentError('limit', reason, { location: 'payload' });
    }
    if (row === this.#spare) this.#spare = undefined;
    row.added = true;
    this.#insert(row, this.parts.length);
    return row;
  }

  removeRow(row: Item): void {
    const index = this.parts.indexOf(row);
    if (index < 0) return;
    const moved = this.admit();
    this.parts.splice(index, 1);
    this.#gone.add(row);
    this.#announceRows(moved);
  }

  moveRow(row: Item, to: number): void {
    this.parts.splice(this.parts.indexOf(row), 1);
    this.reordered = true;
    this.#insert(row, to);
  }

  /** Puts all the rows in another order at once. */
  arrangeRows(order: readonly Item[]): void {
    const moved = this.admit();
    order.forEach((row, at) => (this.parts[at] = row));
    this.reordered = true;
    this.#announceRows(moved);
  }

  /** For a switch of branch or type, which announces the change itself. So does `resize`. */
  tradeRows(other: RepeatItem): void {
    const [own, theirs] = [this.parts.splice(0), other.parts.splice(0)];
    for (const [list, rows] of [
      [this, theirs],
      [other, own],
    ] as const) {
      for (const row of rows) {
        row.place = { ...row.place, parent: list };
        list.#offer(row);
      }
    }
    other.reordered ||= this.reordered;
  }

  resize(count: number): readonly Item[] {
    for (const row of this.parts.splice(count)) this.#gone.add(row);
    while (this.parts.length < count) this.parts.push(bindOccurrence(this, this.particle, false));
    for (const row of this.parts) row.added = true;
    return this.parts;
  }

  override remove(): void {
    this.reset();
    this.announce('layout');
  }

  override facts(): Fact[] {
    const rows = shapeFact(
      () => [...this.parts],
      (was) => {
        this.reset();
        for (const row of was) {
          this.#gone.delete(row);
          this.#offer(row);
        }
      },
    );
    return [
      ...super.facts(),
      rows,
      entryFact(
        () => this.reordered,
        (was) => (this.reordered = was),
      ),
    ];
  }

  get #isInRound(): boolean {
    return this.ancestors.some((each) => each.kind === 'repeat' && each.owner === this.owner);
  }

  #offer(row: Item): void {
    this.parts.push(row);
    if (!row.added && !('source' in row && row.source)) this.#offered.add(row);
  }

  #insert(row: Item, index: number): void {
    const moved = this.admit();
    this.parts.splice(index, 0, row);
    this.#announceRows(moved);
  }

  // A path meets a list by its name. Rows of any other kind of list are reached without meeting it.
  #announceRows(moved: boolean): void {
    const { owner, parent, name } = this;
    const isMetByPaths = parent === owner && owner?.steps.repeat(name) === this;
    this.announce(isMetByPaths && !moved && !this.invisible ? 'rows' : 'layout');
  }

  protected override asLoaded(): Item {
    return new RepeatItem(this.parent ?? this, this.particle, this.occurrences);
  }

  override asArrived(): Item | undefined {
    const { owner, particle, state } = this;
    if (!owner || particle.kind !== 'element' || this.isGoneWithGroup) return undefined;
    // What the element once held cannot be shared out among several lists of one name.
    if (capacityFor(owner.content, particle.element.name) > particle.max || this.#isInRound)
      return undefined;
    const once = state.arrival.childrenOnceIn(owner, particle.element.name);
    const isFixed = this.pinned || this.lockedForGood;
    if (!once || (isFixed && once.length !== this.occurrences.length) || holdsOthersWork(this))
      return undefined;
    const list = new RepeatItem(this.parent ?? this, particle, []);
    list.reset();
    once.forEach((source, at) => {
      const slot = this.occurrences[at]?.child;
      list.parts.push(bindElement({ parent: list, optional: false }, particle, source, slot));
    });
    return list;
  }

  protected reset(): void {
    for (const row of this.parts.splice(0)) this.#gone.add(row);
  }
}
shareClass('RepeatItem', RepeatItem);
