import type { Wildcard } from './model.js';

export function allowsNamespace(wildcard: Wildcard, namespace: string): boolean {
  return wildcard.namespaces.includes(namespace) !== wildcard.negated;
}

/** XSD 1.0 part 1, 3.10.6. The result is processed as `a` is. */
export function combineWildcards(
  operation: 'union' | 'intersection',
  a: Wildcard | undefined,
  b: Wildcard | undefined,
): Wildcard | undefined {
  if (!a || !b) return a ?? b;
  const combine = (x: boolean, y: boolean): boolean => (operation === 'union' ? x || y : x && y);
  const negated = combine(a.negated, b.negated);
  const namespaces = [...a.namespaces, ...b.namespaces].filter(
    (each) => combine(allowsNamespace(a, each), allowsNamespace(b, each)) !== negated,
  );
  return { negated, namespaces, process: a.process };
}
