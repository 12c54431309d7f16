export interface Step {
  /** `line`, `@sku`, or `id~2` for the second of two namespaces that share a local name. */
  readonly name: string;
  readonly index: number | '*' | undefined;
}

export type PathTest = (path: string) => boolean;

const STEP = /^([^[\]]+)(?:\[([1-9][0-9]*|\*)\])?$/;

/** The path of the root element itself. */
export const ROOT_PATH = '.';

/** Undefined when `path` is not a path. */
export function parsePath(path: string): Step[] | undefined {
  if (path === ROOT_PATH) return [];
  const steps: Step[] = [];
  for (const text of path.split('/')) {
    const [, name, index] = STEP.exec(text) ?? [];
    if (name === undefined) return undefined;
    steps.push({ name, index: index === undefined || index === '*' ? index : Number(index) });
  }
  return steps;
}

/** Whether a rule's path starts at its item rather than at the root. */
export function isRelative(path: string): boolean {
  return /^\.\.?(?:\/|$)/.test(path);
}

export function joinPath(parent: string, step: string): string {
  return parent === ROOT_PATH ? step : `${parent}/${step}`;
}

/** In a pattern, a step with `[*]` or with no index stands for every row. */
export function pathTest(patterns: readonly string[]): PathTest {
  const sources = patterns.map((pattern) => {
    const steps = parsePath(pattern);
    if (!steps) throw new TypeError(`"${pattern}" is not a path like "order/line[*]/@sku".`);
    return steps.length === 0 ? '\\.' : steps.map(stepSource).join('/');
  });
  const expression = new RegExp(`^(?:${sources.join('|')})$`);
  return (path) => expression.test(path);
}

function stepSource({ name, index }: Step): string {
  const literal = name.replace(/[.*+?^${}()|\\]/g, '\\$&');
  return literal + (typeof index === 'number' ? `\\[${index}\\]` : '(?:\\[\\d+\\])?');
}
