import { accessFor, type Role, type TaskAccess } from '../../../task/access.js';
import type { TaskDefinition } from '../../../task/task.js';
import { parseExpanded, type Name } from '../../../xml/names.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Particle } from '../../../xsd/model.js';
import { componentsOf, findType, type Schema } from '../../../xsd/schema.js';
import { element } from '../markup.js';
import type { TaskDocument } from '../task-document.js';
import { tokensOf } from './offer.js';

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
 * A BPM process sends an empty element for a parameter that has no value. But one that the schema
 * does not know shows that this is the schema of another revision.
 */
export function listsEveryParameter(task: TaskDocument, parameters: readonly Parameter[]): boolean {
  const isKnown = ({ local }: XmlElement): boolean =>
    parameters.some(({ name }) => name.local === local);
  return task.isOfBpmProcess && (task.payload?.children.every(isKnown) ?? true);
}

/** The required parameters that Oracle seems to have kept from the user, beyond what `access` says. */
export function leftOut(
  task: TaskDocument,
  parameters: readonly Parameter[],
  { access: rules, readOnly = [] }: TaskDefinition,
  access: TaskAccess,
): string[] {
  // A payload with nothing in it is for the user to start, if they may write it.
  const tokens = tokensOf(task);
  const isNew =
    !task.payload?.children.length && (tokens.includes('UPDATE') || tokens.includes('ACQUIRE'));
  return parameters.flatMap(({ name: { local }, isRequired }) => {
    const level = access.items?.[local] ?? access.payload;
    if (!isRequired || level === 'none' || has(task.payload, local)) return [];
    const isRuled = (rules?.items?.[local] ?? rules?.payload) !== undefined;
    if (!isRuled && !listsEveryParameter(task, parameters)) return [];
    const isTheirs = level === 'write' && !readOnly.includes(local) && (isRuled || isNew);
    return isTheirs ? [] : [local];
  });
}

/** The payload's text with an empty element for each required parameter, lest it seem withheld later. */
export function withAllParameters(
  payload: XmlElement,
  parameters: readonly Parameter[],
  access: TaskAccess = {},
): string {
  const { text } = payload.source;
  let [content, from, at] = ['', payload.contentStart, payload.contentStart];
  for (const { name, isRequired } of parameters) {
    const present = payload.children.findLast(({ local }) => local === name.local);
    const level = access.items?.[name.local] ?? access.payload ?? 'write';
    at = Math.max(at, present?.end ?? at);
    if (present || !isRequired || level !== 'write') continue;
    content += text.slice(from, at) + element(name.local, [], { xmlns: name.namespace });
    from = at;
  }
  if (!content) return text;
  const head = text.slice(payload.start, payload.attributesEnd);
  return `${head}>${content}${text.slice(from, payload.contentEnd)}</${payload.qualified}>`;
}

function has(payload: XmlElement | undefined, local: string): boolean {
  return payload?.children.some((child) => child.local === local) ?? false;
}
