import { expanded, type Name } from '../../xml/names.js';
import { childrenNamed, type XmlElement } from '../../xml/tree.js';

/** Something to ask of each element. Equal `id`s must mean equal questions. */
export interface Question {
  readonly id: string;
  readonly answers: (element: XmlElement) => readonly string[];
}

/** Counts in one document what the elements at a path hold, whichever row they are in. */
export class Census {
  readonly #tallies = new Map<string, Map<string, number>>();

  constructor(readonly root: XmlElement | undefined) {}

  /** `path` starts below the root element. */
  count(path: readonly Name[], question: Question, answer: string): number {
    const key = `${path.map(expanded).join('/')} ${question.id}`;
    const tally = this.#tallies.get(key) ?? this.#tally(path, question);
    this.#tallies.set(key, tally);
    return tally.get(answer) ?? 0;
  }

  size(path: readonly Name[]): number {
    return this.count(path, { id: '', answers: () => [''] }, '');
  }

  #tally(path: readonly Name[], { answers }: Question): Map<string, number> {
    const tally = new Map<string, number>();
    for (const element of elementsAt(this.root, path))
      for (const answer of answers(element)) tally.set(answer, (tally.get(answer) ?? 0) + 1);
    return tally;
  }
}

export function elementsAt(start: XmlElement | undefined, path: readonly Name[]): XmlElement[] {
  return path.reduce(
    (elements, name) => elements.flatMap((element) => childrenNamed(element, name)),
    start ? [start] : [],
  );
}
