import { annotated, readableName, readableToken } from '../../i18n/labels.js';
import type { Translate } from '../../i18n/messages.js';
import type { Annotations, ElementDeclaration, Particle, Type } from '../../xsd/model.js';
import type { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { labelOf, ParticleItem } from '../items/particle-item.js';
import { joinPath } from '../paths/path.js';

const TRAIL_LENGTH = 3;
const CODE_NAME = /^[A-Za-z]{1,3}[_.-]?\d[\dA-Z_.-]*$/;
const LONGEST_CLAUSE = 48;

/** The host's label, else the schema's in the locale's language, else the name made readable. */
export function labelFor(item: Item, t: Translate): string {
  if (item instanceof ParticleItem)
    return particleLabel((item as ParticleItem).particle, item.owner, t);
  return (
    fromBundle(item, '', t) ??
    annotated(item.annotations, 'label', t.locale) ??
    describedCode(item.name, item.annotations, item, t) ??
    readableName(item.name)
  );
}

export function particleLabel(
  particle: Particle,
  owner: ElementItem | undefined,
  t: Translate,
): string {
  const labeller = ({ name, annotations }: ElementDeclaration): string =>
    lookUp(owner, name.local, '', t) ??
    annotated(annotations, 'label', t.locale) ??
    describedCode(name.local, annotations, owner, t) ??
    readableName(name.local);
  const named =
    'name' in particle && particle.name ? lookUp(owner, particle.name, '', t) : undefined;
  return named ?? (labelOf(particle, labeller) || t('otherContent'));
}

/** What a person calls one of the types that an element can have. An anonymous one has no name. */
export function typeLabel({ name, annotations }: Type, t: Translate): string | undefined {
  return (
    name &&
    (t.label(name.local) ??
      annotated(annotations, 'label', t.locale) ??
      readableName(name.local.replace(/(?<=.)Type$/, '')))
  );
}

export function helpFor(item: Item, t: Translate): string | undefined {
  return fromBundle(item, '.help', t) ?? annotated(item.annotations, 'help', t.locale);
}

/** The host's label for one value of an item. */
export function optionLabelFor(item: Item, value: string, t: Translate): string | undefined {
  const typeName = item.type?.itemType?.name ?? item.type?.name;
  return fromBundle(item, `.${value}`, t) ?? (typeName && t.label(`${typeName}.${value}`));
}

const COMMON_OUTCOMES = ['APPROVE', 'REJECT', 'SUBMIT', 'DISMISS'] as const;

export function outcomeLabel(outcome: string, t: Translate): string {
  const common = COMMON_OUTCOMES.find((each) => each === outcome);
  return (
    t.label(`outcome.${outcome}`) ??
    t.label(outcome) ??
    (common ? t(`outcome${common}`) : readableToken(outcome))
  );
}

/** "Line 2 › Quantity": enough of the way to an item to tell it from its namesakes. */
export function trailOf(item: Item, t: Translate): string {
  const line = [
    item,
    ...item.ancestors.filter((each) => !(each instanceof ParticleItem) && each.parent),
  ];
  return line
    .slice(0, TRAIL_LENGTH)
    .reverse()
    .map((each) => {
      const [label, list] = [labelFor(each, t), each.parent];
      return list?.kind === 'repeat'
        ? t('row', { label, number: list.parts.indexOf(each) + 1 })
        : label;
    })
    .join(' › ');
}

/** In a big form, a name such as `P_13_1` goes by the first clause of its documentation. */
function describedCode(
  name: string,
  annotations: Annotations,
  near: Item | undefined,
  t: Translate,
): string | undefined {
  if (!near?.state.settings.sparse || !CODE_NAME.test(name)) return undefined;
  const [clause = ''] =
    annotated(annotations, 'help', t.locale)?.split(/[.,;:]\s|\s[-–(]|\n|\.$/) ?? [];
  const text =
    clause.length > LONGEST_CLAUSE
      ? `${clause.slice(0, LONGEST_CLAUSE).replace(/\s+\S*$/, '')}…`
      : clause;
  return text.trim() ? `${text.trim()} (${name})` : undefined;
}

function fromBundle(item: Item, suffix: string, t: Translate): string | undefined {
  return lookUp(item.owner, 'use' in item ? `@${item.name}` : item.name, suffix, t);
}

function lookUp(
  owner: ElementItem | undefined,
  step: string,
  suffix: string,
  t: Translate,
): string | undefined {
  if (!t.hasLabels || step === '') return undefined;
  const name = step.replace('@', '');
  const path = joinPath(owner?.path.replace(/\[\d+\]/g, '') ?? '.', step);
  const parents = [owner?.name, owner?.type.name].flatMap((parent) =>
    parent ? `${parent}_${name}` : [],
  );
  const keys = [path, path.replace(/\/@?/g, '_'), ...parents, name];
  return keys.map((key) => t.label(key + suffix)).find((label) => label !== undefined);
}
