import type { Name } from '../../xml/names.js';
import { MARKUP } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';
import type { ElementItem } from '../items/element-item.js';
import { Census, type Question } from '../versions/census.js';
import { namePathOf } from '../versions/earlier-version.js';

/**
 * What no edit can make, such as a comment or an unknown element. Edits can move it, or bring it back
 * after a save, so the sent document may hold as much of it as an earlier version did.
 */
export class Stock {
  readonly #sent: Census;
  readonly #earlier: readonly Census[];
  readonly #remarks = new Map<Census, Map<string, number>>();

  constructor(sent: XmlElement | undefined, earlier: readonly (XmlElement | undefined)[]) {
    this.#sent = new Census(sent);
    this.#earlier = earlier.map((root) => new Census(root));
  }

  /** Whether earlier versions account for how a sent element answers. */
  covers(element: ElementItem, question: Question): boolean {
    const path: Name[] = namePathOf(element);
    const answers = element.source ? question.answers(element.source) : [];
    return answers.every((answer) => this.#has((census) => census.count(path, question, answer)));
  }

  /** A comment or a processing instruction may be anywhere. */
  coversRemark(remark: string): boolean {
    return this.#has((census) => this.#remarksOf(census).get(remark) ?? 0);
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
