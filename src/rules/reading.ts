import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { collapse, isBlank, tokensOf } from '../xml/text.js';
import { isNumeric } from '../xsd/derivation.js';
import { isTrue } from '../xsd/values/primitives.js';
import { localClock, type Clock } from './clock.js';
import { toDecimal } from './expression/arithmetic.js';
import { atomText, type Atom } from './expression/atoms.js';
import { compileExpression, evaluate, type Environment } from './expression/evaluate.js';
import type { RuleContext, RuledTask, User } from './rule.js';
import { isWithheldAt } from './select.js';

export interface Circumstances {
  readonly user?: User | undefined;
  readonly task?: RuledTask | undefined;
  readonly clock?: Clock | undefined;
}

/** Where one run of a rule gets its facts. */
export interface Sources {
  readonly items: (path: string) => readonly Item[];
  readonly textOf?: ((item: Item) => string | undefined) | undefined;
  readonly outcome?: string | undefined;
  readonly signal?: (() => AbortSignal) | undefined;
}

/** A rule needs what only the server knows, so it cannot be decided here. */
export class Undecided extends Error {}

const LOCAL_CLOCK = localClock();

/** An unticked box reads as false from the start, though it is written only at the end. */
export function textOf(item: Item): string | undefined {
  return item.value ?? (item instanceof NamedItem && item.active ? item.impliedText : undefined);
}

/** What one run of a rule can see, and what kinds of fact it has met so far. */
export class Reading implements Environment {
  /** It has read something that the user may not read. */
  isSecret = false;
  /** It has read something that a page cannot know: a secret, or the time of the write. */
  isUnforeseen = false;
  /** It has read a value that the server will compute anew. */
  isStale = false;
  /** It has read something that the user's edits can change. */
  followsInput = false;
  #now: string | undefined;

  constructor(
    private readonly item: Item,
    private readonly sources: Sources,
    private readonly circumstances: Circumstances,
  ) {}

  items(path: string): readonly Item[] {
    if (isWithheldAt(this.item, path)) {
      if (!this.item.state.settings.isWhole) throw new Undecided();
      this.isSecret = this.isUnforeseen = true;
    }
    const found = this.sources.items(path);
    this.isStale ||= found.some(({ ruling }) => ruling.isStale);
    this.isUnforeseen ||= found.some(({ ruling }) => ruling.isUnforeseen);
    this.followsInput ||=
      found.length === 0 ||
      found.some((each) =>
        each.ruling.computed === undefined ? !each.lockedByHost : each.ruling.followsInput,
      );
    return found;
  }

  atoms(expression: string): readonly Atom[] {
    return evaluate(compileExpression(expression), this);
  }

  /** Runs `judge` by each clock that the person may have, until it passes or ignores the time. */
  byAnyClock<T>(judge: () => T, passes: (result: T) => boolean): T {
    this.#now = undefined;
    const first = judge();
    if (this.#now === undefined || passes(first)) return first;
    for (this.#now of this.circumstances.clock?.others ?? []) {
      const result = judge();
      if (passes(result)) return result;
    }
    return first;
  }

  now(): string {
    this.isUnforeseen = true;
    return (this.#now ??= (this.circumstances.clock ?? LOCAL_CLOCK).now());
  }

  path(path: string): readonly Atom[] {
    return this.items(path).flatMap((each) => atomsOf(each, this.#textOf(each)));
  }

  variable(name: Parameters<Environment['variable']>[0]): readonly Atom[] {
    const { user, task } = this.circumstances;
    const variables = {
      user: user?.id,
      roles: user?.roles,
      process: task?.definition.process,
      task: task?.definition.name,
      state: task?.state,
      assignee: task?.assignee,
      outcome: this.sources.outcome,
    };
    return [variables[name] ?? []].flat();
  }

  get context(): RuleContext {
    const { outcome, signal = () => new AbortController().signal } = this.sources;
    const { user, task } = this.circumstances;
    const values = (path: string): string[] =>
      this.items(path).flatMap((each) => this.#textOf(each) ?? []);
    return {
      ...{ item: this.item, user, task, outcome, values },
      value: (path) => values(path)[0],
      evaluate: (source) => this.atoms(source).map(atomText)[0],
      get signal() {
        return signal();
      },
    };
  }

  #textOf(item: Item): string | undefined {
    return (this.sources.textOf ?? textOf)(item);
  }
}

/** A group reads as true when it is there. Blank text, and a number that is none, read as nothing. */
function atomsOf(item: Item, text: string | undefined): Atom[] {
  const type = item instanceof NamedItem && item.kind === 'value' ? item.valueType : undefined;
  if (!type) return text || (item.active && item.filled) ? [true] : [];
  if (text === undefined || isBlank(text)) return [];
  if (type.variety === 'list') return tokensOf(text);
  if (type.variety === 'atomic' && type.primitive === 'boolean') return [isTrue(text)];
  if (!isNumeric(type)) return [type.facets.whiteSpace === 'collapse' ? collapse(text) : text];
  const number = toDecimal(text);
  return number ? [number] : [];
}
