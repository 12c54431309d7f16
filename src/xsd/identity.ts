import type { Name } from '../xml/names.js';
import type { IdentityConstraint, NodePath } from './model.js';
import type { Value } from './values/primitives.js';

/** An element or attribute after validation, with a way back to whatever it came from. */
export interface Assessed<Origin> {
  readonly origin: Origin;
  readonly name: Name;
  /** Absent for complex content and for a value that is not valid. */
  readonly value?: Value | undefined;
  readonly nil?: boolean;
  readonly nillable?: boolean;
  readonly constraints?: readonly IdentityConstraint[];
  readonly attributes?: readonly Assessed<Origin>[];
  readonly children?: readonly Assessed<Origin>[];
}

export interface IdentityFault<Origin> {
  readonly code: 'duplicate' | 'reference' | 'key';
  readonly origin: Origin;
  /** For a key that lacks a field: the ways in which that field could be given. */
  readonly missing?: readonly NodePath[];
}

type Report<Origin> = (fault: IdentityFault<Origin>) => void;
/** The key sequences found under an element, for each key or unique by name. */
type Tables = Map<string, Set<string>>;

/** Checks ID and IDREF (XSD 1.0 part 1, 3.3.4) and key, keyref and unique (3.11.4). */
export function checkIdentity<Origin>(root: Assessed<Origin>, report: Report<Origin>): void {
  const ids = new Set<string>();
  const references: [string, Origin][] = [];
  const noteIds = (value: Value | undefined, origin: Origin): void => {
    if (value?.kind === 'list') for (const item of value.items) noteIds(item, origin);
    if (value?.kind !== 'text') return;
    if (value.builtIn === 'IDREF') references.push([value.text, origin]);
    if (value.builtIn !== 'ID') return;
    if (ids.has(value.text)) report({ code: 'duplicate', origin });
    ids.add(value.text);
  };

  const visit = (element: Assessed<Origin>): Tables | undefined => {
    for (const each of element.attributes ?? []) noteIds(each.value, each.origin);
    noteIds(element.value, element.origin);
    const inherited = element.children?.length
      ? mergeTables(element.children.map(visit).filter((tables) => tables !== undefined))
      : undefined;
    return element.constraints?.length ? checkConstraints(element, inherited, report) : inherited;
  };
  visit(root);
  for (const [id, origin] of references) if (!ids.has(id)) report({ code: 'reference', origin });
}

/** Whether `checkIdentity` has any use for a node that lies under no constraint. */
export function hasIdentity<Origin>(node: Assessed<Origin>): boolean {
  const isName = (value: Value | undefined): boolean =>
    value?.kind === 'list'
      ? value.items.some(isName)
      : value?.kind === 'text' && (value.builtIn === 'ID' || value.builtIn === 'IDREF');
  const { value, constraints = [], attributes = [], children = [] } = node;
  return (
    constraints.length > 0 ||
    isName(value) ||
    attributes.some(hasIdentity) ||
    children.some(hasIdentity)
  );
}

// XSD 1.0 part 1, 3.11.5: a key sequence that two children both have is passed up by neither.
function mergeTables(all: Tables[]): Tables | undefined {
  if (all.length < 2) return all[0];
  const merged: Tables = new Map();
  const seen = new Set<string>();
  for (const [name, keys] of all.flatMap((tables) => [...tables])) {
    const table = merged.get(name) ?? new Set();
    merged.set(name, table);
    for (const key of keys) {
      if (seen.has(name + key)) table.delete(key);
      else table.add(key);
      seen.add(name + key);
    }
  }
  return merged;
}

function checkConstraints<Origin>(
  element: Assessed<Origin>,
  inherited: Tables | undefined,
  report: Report<Origin>,
): Tables {
  const tables: Tables = inherited ?? new Map<string, Set<string>>();
  const constraints = element.constraints ?? [];
  for (const constraint of constraints.filter(({ refer }) => refer === undefined)) {
    const own = new Set<string>();
    for (const [key, origin] of keySequences(element, constraint, report)) {
      if (own.has(key)) report({ code: 'duplicate', origin });
      own.add(key);
    }
    tables.set(constraint.name, new Set([...(tables.get(constraint.name) ?? []), ...own]));
  }
  for (const constraint of constraints) {
    if (constraint.refer === undefined) continue;
    for (const [key, origin] of keySequences(element, constraint, report)) {
      if (!tables.get(constraint.refer)?.has(key)) report({ code: 'reference', origin });
    }
  }
  return tables;
}

function keySequences<Origin>(
  element: Assessed<Origin>,
  { kind, selector, fields }: IdentityConstraint,
  report: Report<Origin>,
): [string, Origin][] {
  return select(element, selector).flatMap((target): [string, Origin][] => {
    const nodes = fields.flatMap((field) => {
      const [node, second] = select(target, field);
      if (!node && kind === 'key') report({ code: 'key', origin: target.origin, missing: field });
      if (!node) return [];
      const unusable = (!node.value && !node.nil) || (kind === 'key' && node.nillable);
      if (second || unusable) report({ code: 'key', origin: (second ?? node).origin });
      return node.value ? [node] : [];
    });
    const key = JSON.stringify(nodes.map((node) => node.value?.key));
    return nodes[0] && nodes.length === fields.length ? [[key, nodes[0].origin]] : [];
  });
}

function select<Origin>(from: Assessed<Origin>, paths: readonly NodePath[]): Assessed<Origin>[] {
  const found = paths.flatMap(({ anyDepth, steps, attribute }) => {
    let nodes = anyDepth ? selfAndDescendants(from) : [from];
    for (const step of steps) nodes = nodes.flatMap((node) => passing(node.children, step));
    return attribute ? nodes.flatMap((node) => passing(node.attributes, attribute)) : nodes;
  });
  return [...new Set(found)];
}

function selfAndDescendants<Origin>(node: Assessed<Origin>): Assessed<Origin>[] {
  return [node, ...(node.children ?? []).flatMap(selfAndDescendants)];
}

export function passing<T extends { name: Name }>(
  nodes: readonly T[] | undefined,
  { namespace, local }: Partial<Name>,
): T[] {
  return (nodes ?? []).filter(
    ({ name }) =>
      (namespace ?? name.namespace) === name.namespace && (local ?? name.local) === name.local,
  );
}
