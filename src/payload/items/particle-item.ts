import { shareClass } from '../../copies/shared.js';
import { isGroup, leavesOf } from '../../xsd/content/particle.js';
import type { ElementDeclaration, Particle } from '../../xsd/model.js';
import { jointAccess, type ItemAccess } from '../access/item-access.js';
import { joinPath, ROOT_PATH } from '../paths/path.js';
import { annotated, readableName } from '../../i18n/labels.js';
import { Item } from './item.js';

const NAMES_IN_A_LABEL = 3;

/** An item with no element of its own: a repeat, a choice or a sequence. */
export abstract class ParticleItem<P extends Particle = Particle> extends Item {
  #access: ItemAccess | undefined;

  constructor(
    parent: Item,
    readonly particle: P,
    optional: boolean,
  ) {
    super(parent.state, { parent, optional });
  }

  get name(): string {
    return nameOf(this.particle);
  }

  override get label(): string {
    return labelOf(this.particle);
  }

  get access(): ItemAccess | undefined {
    const outer = this.state.settings.access && this.owner?.access;
    if (!outer) return undefined;
    const steps = leavesOf(this.particle).map(nameOf);
    return (this.#access ??= jointAccess(outer, steps.map(outer.at)));
  }

  get path(): string {
    const { owner } = this;
    return owner ? joinPath(owner.path, owner.steps.of(this)) : ROOT_PATH;
  }
}
shareClass('ParticleItem', ParticleItem);

function nameOf(particle: Particle): string {
  if (particle.kind === 'element') return particle.element.name.local;
  return particle.kind === 'any' ? '' : (particle.name ?? '');
}

export type Labeller = (declaration: ElementDeclaration) => string;

const ownLabel: Labeller = ({ name, annotations }) =>
  annotated(annotations, 'label') ?? readableName(name.local);

/** A group with no name goes by the first few elements in it. Empty for a wildcard. */
export function labelOf(particle: Particle, labeller = ownLabel): string {
  if (isGroup(particle) && particle.name) return readableName(particle.name);
  const labels = [
    ...new Set(
      leavesOf(particle).flatMap((leaf) => (leaf.kind === 'any' ? [] : labeller(leaf.element))),
    ),
  ];
  const shown =
    labels.length > NAMES_IN_A_LABEL + 1 ? [...labels.slice(0, NAMES_IN_A_LABEL), '…'] : labels;
  return shown.join(particle.kind === 'choice' ? ' / ' : ', ');
}
