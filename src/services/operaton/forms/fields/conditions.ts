import type { Condition } from './field.js';

export function allOf(...conditions: readonly Condition[]): Condition {
  return conditions.includes(false) ? false : (joined(conditions, 'and') ?? true);
}

export function anyOf(...conditions: readonly Condition[]): Condition {
  return conditions.includes(true) ? true : (joined(conditions, 'or') ?? false);
}

export function not(condition: Condition): Condition {
  return typeof condition === 'string' ? `not(${condition})` : !condition;
}

export function expressionOf(condition: Condition): string {
  return typeof condition === 'string' ? condition : `${condition}()`;
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function joined(conditions: readonly Condition[], operator: string): string | undefined {
  const open = [...new Set(conditions)].filter((each) => typeof each === 'string');
  return open.length > 1 ? `(${open.join(` ${operator} `)})` : open[0];
}
