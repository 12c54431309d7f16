import { shareClass } from '../../copies/shared.js';
import type { Occurrence } from '../../xsd/content/particle.js';
import type { GroupParticle } from '../../xsd/model.js';
import { bindRound } from '../binding/bind.js';
import { shapeFact, type Fact } from './fact.js';
import type { Item } from './item.js';
import { ParticleItem } from './particle-item.js';

export class SequenceItem extends ParticleItem<GroupParticle> {
  readonly kind = 'sequence';
  parts: Item[];

  constructor(parent: Item, particle: GroupParticle, optional: boolean, round?: Occurrence) {
    super(parent, particle, optional);
    this.parts = bindRound(this, particle, round?.parts ?? []);
  }

  get filled(): boolean {
    return !this.removed && (this.added || this.parts.some((part) => part.sent.filled));
  }

  override facts(): Fact[] {
    return [
      ...super.facts(),
      shapeFact(
        () => this.parts,
        (was) => (this.parts = was),
      ),
    ];
  }

  protected reset(): void {
    this.parts = bindRound(this, this.particle, []);
  }
}
shareClass('SequenceItem', SequenceItem);
