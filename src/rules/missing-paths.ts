import type { ElementItem } from '../payload/items/element-item.js';
import { EXPRESSION_KEYS } from './define-rules.js';
import { nodesOf } from './expression/parse-expression.js';
import { compileExpression } from './expression/evaluate.js';
import type { LayoutEntry, Rule } from './rule.js';
import { isLeftOut, schemaHas, typesNamed } from './schema-paths.js';
import { isRelative } from '../payload/paths/path.js';

/** Throws when the schema lacks a path that the rule reads. */
export function checkRulePath(root: ElementItem, rule: Rule, path: string): void {
  if (!hasPath(root, rule, path)) throw new RangeError(`the schema has no "${path}"`);
}

/** What is wrong with the paths that a rule names, whether or not it would ever come to read them. */
export function faultInPaths(root: ElementItem, rule: Rule): string | undefined {
  const { schema } = root.state.settings;
  const { type } = rule;
  if (type !== undefined && !isLeftOut(schema, type) && typesNamed(schema, type).length === 0) {
    return `the schema has no type "${type}"`;
  }
  const read = EXPRESSION_KEYS.flatMap((key) => {
    const source = rule[key];
    return typeof source === 'string' ? nodesOf(compileExpression(source)) : [];
  }).flatMap((node) => (node.kind === 'path' ? [node.text] : []));
  const missing = [rule.path ?? '.', ...read].find((path) => !hasPath(root, rule, path));
  return missing && `the schema has no "${missing}"`;
}

export function faultInLayout(
  root: ElementItem,
  path: string,
  entries: readonly LayoutEntry[],
): string | undefined {
  const names = namesIn(entries);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined) return `Layout of "${path}": "${twice}" is listed twice.`;
  const astray = names.find((name) => /\[\*\]|(?:^|\/)\.\.?(?:\/|$)/.test(name));
  if (astray !== undefined)
    return `Layout of "${path}": "${astray}" is not the path of one item inside that group.`;
  const missing = ['.', ...names].find((name) => !hasPath(root, { path }, `./${name}`));
  return (
    missing &&
    `Layout of "${path}": the schema has no ${missing === '.' ? 'such group' : `child "${missing}" there`}.`
  );
}

export function faultsInSummary(root: ElementItem, paths: readonly string[] = []): string[] {
  return paths
    .filter((path) => !hasPath(root, {}, path))
    .map((path) => `summary: the schema has no "${path}".`);
}

/** A misspelt path would leave open what it was meant to shut. A guessed schema lacks many. */
export function faultsInListedPaths(root: ElementItem): string[] {
  const { listed, schema } = root.state.settings;
  if (schema.inferred) return [];
  return Object.entries(listed).flatMap(([option, paths]) =>
    paths
      .filter((path) => !hasPath(root, {}, path))
      .map((path) => `${option}: the schema has no "${path}".`),
  );
}

export function namesIn(entries: readonly LayoutEntry[]): string[] {
  return entries.flatMap((entry) =>
    typeof entry === 'string' ? [entry] : namesIn('tabs' in entry ? entry.tabs : entry.items),
  );
}

function hasPath(root: ElementItem, rule: Rule, path: string): boolean {
  const { schema } = root.state.settings;
  if (!isRelative(path)) return schemaHas(schema, [root.xsdType], path);
  if (rule.type !== undefined)
    return isLeftOut(schema, rule.type) || schemaHas(schema, typesNamed(schema, rule.type), path);
  return schemaHas(schema, [root.xsdType], `${rule.path ?? '.'}/${path}`);
}
