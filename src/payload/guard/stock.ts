import type { Name } from '../../xml/names.js';
import { MARKUP, remarksIn } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';
import type { ElementItem } from '../items/element-item.js';
import { Census, type Question } from '../versions/census.js';
import { namePathOf } from '../versions/earlier-version.js';

const NEAR_REMARKS: Question = {
  id: 'remarks',
  answers: (element) => [element, ...element.children].flatMap(remarksIn),
};

/**
 * What no edit can make, such as a comment or an unknown element. Edits can move it, or bring it back
 * after a save, so the sent document may hold as much of it as an earlier version did.
 */
export class Stock {
  readonly #sent: Census;
  readonly #earlier: readonly Census[];
  readonly #remarks = new Map<Census, Map<string, number>>();
  readonly #isArrivalKnown: boolean;

  constructor(sent: XmlElement | undefined, { source, state: { arrival } }: ElementItem) {
    this.#sent = new Census(sent);
    this.#earlier = [source, arrival.root].map((root) => new Census(root));
    this.#isArrivalKnown = arrival.isKnown;
  }

  /** Whether earlier versions account for how a sent element answers. */
  covers(element: ElementItem, question: Question): boolean {
    const path: Name[] = namePathOf(element);
    const answers = element.source ? question.answers(element.source) : [];
    return answers.every((answer) => this.#has((census) => census.count(path, question, answer)));
  }

  /** Whether a comment or a processing instruction is there no more often than before. */
  coversRemark(remark: string): boolean {
    return this.#has((census) => this.#remarksOf(census).get(remark) ?? 0);
  }

  /** Whether it came with the task in such an element or a child of one, or is of unknown origin. */
  belongsIn(element: ElementItem, remark: string): boolean {
    const arrival = this.#earlier.at(-1);
    if (!arrival || !this.#isArrivalKnown || !this.#remarksOf(arrival).has(remark)) return true;
    return arrival.count(namePathOf(element), NEAR_REMARKS, remark) > 0;
  }

  #has(count: (census: Census) => number): boolean {
    return this.#earlier.some((census) => count(census) >= count(this.#sent));
  }

  #remarksOf(census: Census): Map<string, number> {
    const known = this.#remarks.get(census);
    if (known) return known;
    const counts = new Map<string, number>();
    const { root } = census;
    const parts = root?.source.text.slice(root.start, root.end).split(MARKUP) ?? [];
    parts.forEach((part, at) => at % 2 === 1 && counts.set(part, (counts.get(part) ?? 0) + 1));
    this.#remarks.set(census, counts);
    return counts;
  }
}
