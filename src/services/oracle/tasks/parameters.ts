import { accessFor, type Role, type TaskAccess } from '../../../task/access.js';
import type { TaskDefinition } from '../../../task/task.js';
import { parseExpanded, type Name } from '../../../xml/names.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Particle } from '../../../xsd/model.js';
import { componentsOf, findType, type Schema } from '../../../xsd/schema.js';
import type { TaskDocument } from '../task-document.js';

/** A child of `<payload>`. Oracle's access rules go no deeper. */
export interface Parameter {
  readonly name: Name;
  readonly isRequired: boolean;
}

export function parametersOf(schema: Schema, { root }: TaskDefinition): Parameter[] {
  if (!root || schema.inferred) return [];
  const components = componentsOf(schema);
  const type =
    'type' in root
      ? findType(components, parseExpanded(root.type))
      : components.elements.get(root.element)?.type;
  const within = (particle: Particle, isDue: boolean): Parameter[] => {
    const isRequired = isDue && particle.min > 0;
    if (particle.kind === 'any') return [];
    if (particle.kind === 'element') return [{ name: particle.element.name, isRequired }];
    return particle.parts.flatMap((each) => within(each, isRequired && particle.kind !== 'choice'));
  };
  const particle = type?.kind === 'complex' ? type.content.particle : undefined;
  return particle ? within(particle, true) : [];
}

/**
 * The access rules for these roles. A reader with no known role has one through a group, so what
 * Oracle sent them is theirs to read.
 */
export function ruledAccess({ access }: TaskDefinition, roles: readonly Role[]): TaskAccess {
  const ruled = accessFor(access, roles);
  if (roles.length > 0) return ruled;
  const readable = <Level>(level: Level): Level | 'read' => (level === 'none' ? 'read' : level);
  const items = Object.entries(ruled.items ?? {}).map(([path, level]) => [path, readable(level)]);
  return {
    payload: readable(ruled.payload),
    ...(ruled.items && { items: Object.fromEntries(items) as TaskAccess['items'] }),
    comments: readable(ruled.comments),
    attachments: readable(ruled.attachments),
    history: readable(ruled.history),
  };
}

/**
 * The required parameters that a rule is about and that Oracle has left out, though `access` would
 * let the user read them. With no rule, a missing parameter is one that has no value yet.
 */
export function leftOut(
  task: TaskDocument,
  parameters: readonly Parameter[],
  { access: rules, readOnly = [] }: TaskDefinition,
  access: TaskAccess,
): string[] {
  return parameters.flatMap(({ name: { local }, isRequired }) => {
    const level = access.items?.[local] ?? access.payload;
    const isRuled = (rules?.items?.[local] ?? rules?.payload) !== undefined;
    if (!isRuled || !isRequired || level === 'none' || has(task.payload, local)) return [];
    return level === 'write' && !readOnly.includes(local) ? [] : [local];
  });
}

function has(payload: XmlElement | undefined, local: string): boolean {
  return payload?.children.some((child) => child.local === local) ?? false;
}
