import { shareClass } from '../../copies/shared.js';
import { isEmptiable, type Occurrence } from '../../xsd/content/particle.js';
import type { GroupParticle } from '../../xsd/model.js';
import { bindParticle } from '../binding/bind.js';
import { carryOver } from '../binding/carry-over.js';
import { branchOfferedReady } from '../binding/offered-ready.js';
import { entryFact, shapeFact, type Fact } from './fact.js';
import type { Item } from './item.js';
import { ParticleItem } from './particle-item.js';

export class ChoiceItem extends ParticleItem<GroupParticle> {
  readonly kind = 'choice';
  /** The index of the chosen branch. */
  chosen: number | undefined;
  /** Made on first use, and kept when another is chosen. */
  #branches: Item[] = [];
  #picked = false;

  constructor(parent: Item, particle: GroupParticle, optional: boolean, round?: Occurrence) {
    super(parent, particle, optional || isEmptiable({ ...particle, min: 1 }));
    const loaded = round?.parts[0]?.particle;
    if (round && loaded) {
      this.chosen = particle.parts.indexOf(loaded);
      this.#branches[this.chosen] = bindParticle(this, loaded, round.parts);
    } else if (!this.pinned) {
      this.chosen = branchOfferedReady(this, particle);
    }
  }

  get parts(): readonly Item[] {
    const branch = this.chosen === undefined ? undefined : this.branch(this.chosen);
    return branch ? [branch] : [];
  }

  branch(index: number): Item | undefined {
    const particle = this.particle.parts[index];
    return particle && (this.#branches[index] ??= bindParticle(this, particle, []));
  }

  /** Whether a rule or the host has put this branch out of the form. */
  isConcealed(index: number): boolean {
    return this.#branches[index]?.concealed ?? false;
  }

  get filled(): boolean {
    return (
      !this.removed && (this.added || this.#picked || this.parts.some((part) => part.sent.filled))
    );
  }

  override get isFresh(): boolean {
    return this.#picked || super.isFresh;
  }

  override holds(part: Item): boolean {
    return this.parts[0] === part;
  }

  /** Undefined chooses none. */
  choose(index: number | undefined): void {
    this.admit();
    this.#switchTo(index);
    this.#picked = index !== undefined;
    this.announce('layout');
  }

  protected override admitPart(part: Item): boolean {
    const moved = this.admit();
    const index = this.#branches.indexOf(part);
    if (index === this.chosen) return moved;
    this.#switchTo(index);
    return true;
  }

  #switchTo(index: number | undefined): void {
    const previous = this.chosen;
    this.chosen = index;
    if (previous === undefined || index === undefined || previous === index) return;
    const [from, to] = [this.branch(previous), this.branch(index)];
    if (!from || !to) return;
    const [left, right] = [[from], [to]];
    carryOver(left, right);
    [this.#branches[previous] = from] = left;
    [this.#branches[index] = to] = right;
  }

  override facts(): Fact[] {
    // A reset makes a new array of branches. One that is added to the old array changes nothing.
    const branches = shapeFact(
      () => [this.chosen, this.#branches] as const,
      (was) => ([this.chosen, this.#branches] = was),
    );
    return [
      ...super.facts(),
      branches,
      entryFact(
        () => this.#picked,
        (was) => (this.#picked = was),
      ),
    ];
  }

  protected reset(): void {
    this.#branches = [];
    this.chosen = undefined;
    this.#picked = false;
  }
}
shareClass('ChoiceItem', ChoiceItem);
