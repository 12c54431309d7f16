import type { Name } from '../../xml/names.js';
import type { GroupParticle, Particle } from '../model.js';
import {
  canHold,
  isEmptiable,
  isGroup,
  isPlainSequence,
  placesFor,
  type Occurrence,
} from './particle.js';

/** The last step of one way to read the children so far. */
interface Trace {
  readonly previous: Trace | undefined;
  readonly particle: Particle;
  readonly depth: number;
  readonly child?: number;
}

/** For each number of children read, the first way that was found to read them. */
type Reach = Map<number, Trace | undefined>;

interface Run {
  readonly root: Particle;
  readonly children: readonly Name[];
  readonly depth: number;
  /** Whether a group around the current particle can go round again. */
  readonly looping: boolean;
}

const NO_PARTS: Occurrence[] = [];

/**
 * Reads the children by the content model, or returns undefined when they do not fit it. It carries
 * the set of reachable positions through the model, so counts are never unrolled and a model that
 * is not deterministic is still read rightly.
 */
export function matchContent(root: Particle, children: readonly Name[]): Occurrence[] | undefined {
  if (children.length > 0 && isPlainSequence(root)) return matchPlain(root, children);
  const run = { root, children, depth: 0, looping: false };
  const reach = advance(root, new Map([[0, undefined]]), run);
  return reach.has(children.length) ? toOccurrences(reach.get(children.length)) : undefined;
}

/** Most content is such a sequence, in which no child leaves a doubt about its place. */
function matchPlain(sequence: GroupParticle, children: readonly Name[]): Occurrence[] | undefined {
  const parts: Occurrence[] = [];
  for (const particle of sequence.parts) {
    const from = parts.length;
    for (let next; parts.length - from < particle.max && (next = children[parts.length]);) {
      if (!canHold(particle, next)) break;
      parts.push({ particle, parts: NO_PARTS, child: parts.length });
    }
    if (parts.length - from < particle.min) return undefined;
  }
  return parts.length === children.length ? [{ particle: sequence, parts }] : undefined;
}

function advance(particle: Particle, from: Reach, run: Run): Reach {
  if (particle.min === 1 && particle.max === 1 && !isGroup(particle)) {
    return advanceByOne(particle, from, run);
  }
  const emptiable = isEmptiable(particle);
  const min = emptiable ? 0 : particle.min;
  const reached: Reach = new Map();
  let frontier = from;
  for (let round = 0; frontier.size > 0; round++) {
    const onward: Reach = new Map();
    for (const [at, trace] of frontier) {
      if (reached.has(at)) continue;
      const next = run.children[at];
      const fits = next !== undefined && round < particle.max && canHold(particle, next);
      if (fits) onward.set(at, trace);
      if (round >= min && !(fits && hasNoOtherPlace(particle, next, run))) reached.set(at, trace);
    }
    frontier = onward.size > 0 ? advanceOnce(particle, onward, run) : onward;
  }
  return reached;
}

/** For the commonest particle by far: an element that occurs exactly once. */
function advanceByOne(particle: Particle, from: Reach, { children, depth }: Run): Reach {
  const reached: Reach = new Map();
  from.forEach((previous, child) => {
    const next = children[child];
    if (next && canHold(particle, next))
      reached.set(child + 1, { previous, particle, depth, child });
  });
  return reached;
}

// Dropping the paths that pass such an element by keeps a long run of optional elements linear.
function hasNoOtherPlace(particle: Particle, name: Name, { root, looping }: Run): boolean {
  return !looping && !isGroup(particle) && (!isGroup(root) || placesFor(root, name) === 1);
}

function advanceOnce(particle: Particle, from: Reach, run: Run): Reach {
  const { depth } = run;
  const entered: Reach = new Map();
  for (const [at, previous] of from) {
    if (isGroup(particle)) entered.set(at, { previous, particle, depth });
    else entered.set(at + 1, { previous, particle, depth, child: at });
  }
  if (!isGroup(particle)) return entered;

  const inner = { ...run, depth: depth + 1, looping: run.looping || particle.max > 1 };
  switch (particle.kind) {
    case 'sequence':
      return particle.parts.reduce((reach, part) => advance(part, reach, inner), entered);
    case 'choice':
      return advanceChoice(particle, entered, inner);
    case 'all':
      return advanceAll(particle, entered, inner);
  }
}

function advanceChoice(choice: GroupParticle, from: Reach, run: Run): Reach {
  const reached: Reach = new Map();
  for (const part of choice.parts) {
    for (const [at, trace] of advance(part, from, run)) {
      if (!reached.has(at)) reached.set(at, trace);
    }
  }
  return reached;
}

function advanceAll(all: GroupParticle, from: Reach, run: Run): Reach {
  const reached: Reach = new Map();
  for (let [at, trace] of from) {
    const counts = new Map<Particle, number>();
    const countOf = (part: Particle): number => counts.get(part) ?? 0;
    for (let next; (next = run.children[at]); at++) {
      const name = next;
      const part = all.parts.find((each) => canHold(each, name) && countOf(each) < each.max);
      const step = part && advanceOnce(part, new Map([[at, trace]]), run).get(at + 1);
      if (!part || !step) break;
      counts.set(part, countOf(part) + 1);
      trace = step;
    }
    if (all.parts.every((part) => countOf(part) >= part.min)) reached.set(at, trace);
  }
  return reached;
}

function toOccurrences(last: Trace | undefined): Occurrence[] {
  const steps: Trace[] = [];
  for (let step = last; step; step = step.previous) steps.push(step);
  const top: Occurrence[] = [];
  const levels = [top];
  for (const { particle, depth, child } of steps.reverse()) {
    const occurrence: Occurrence = { particle, parts: [], child };
    levels[depth]?.push(occurrence);
    levels[depth + 1] = occurrence.parts;
  }
  return top;
}
