import type { PatternNode, RepeatNode } from './parse-pattern.js';

/**
 * The offsets from which each loop has already gone round, for as long as what follows the loop
 * stays the same. Going round from one of them again can find nothing new.
 */
type Explored = Map<RepeatNode, Set<number>>;

const unexplored = (): Explored => new Map();

/**
 * Whether the whole of `text` matches. It carries the set of reachable offsets through the
 * pattern, so it neither backtracks on `(\w+ ?)+` nor unrolls `\p{L}{1,3000}`.
 */
export function matchesPattern(node: PatternNode, text: string): boolean {
  return advance(node, text, [0], unexplored()).includes(text.length);
}

function advance(node: PatternNode, text: string, from: number[], explored: Explored): number[] {
  if (from.length === 0) return from;
  switch (node.kind) {
    case 'char': {
      const reached: number[] = [];
      for (const at of from) {
        const code = text.codePointAt(at);
        if (code !== undefined && node.test(code)) reached.push(at + (code > 0xffff ? 2 : 1));
      }
      return reached;
    }
    case 'sequence':
      return node.parts.reduce((at, part) => advance(part, text, at, explored), from);
    case 'choice':
      return [...new Set(node.parts.flatMap((part) => advance(part, text, from, explored)))];
    case 'repeat':
      return advanceLoop(node, text, from, explored);
  }
}

function advanceLoop(node: RepeatNode, text: string, from: number[], outer: Explored): number[] {
  const { part, min, max } = node;
  if (max === 1 && min === 0) return [...new Set([...from, ...advance(part, text, from, outer)])];

  // Every round takes a character, so a bound beyond the text's length is no bound. Past `min`,
  // an offset that an earlier round reached has more rounds left than the same one reached later.
  const explored: Explored = max >= text.length + min ? outer : unexplored();
  let frontier = from;
  let round = 0;
  for (; round < min && frontier.length > 0; round++) {
    frontier = advance(part, text, frontier, round === min - 1 ? explored : unexplored());
  }

  const seen = explored.get(node) ?? new Set<number>();
  explored.set(node, seen);
  const reached: number[] = [];
  for (; frontier.length > 0; round++) {
    frontier = frontier.filter((at) => !seen.has(at));
    for (const at of frontier) {
      seen.add(at);
      reached.push(at);
    }
    if (round >= max) break;
    frontier = advance(part, text, frontier, explored);
  }
  return reached;
}
