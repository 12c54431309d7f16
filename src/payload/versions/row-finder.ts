import { textOf } from '../../xml/text.js';
import type { XmlElement } from '../../xml/tree.js';

/** Each value in an element, with the name that it stands under. */
export function valuesIn(element: XmlElement): string[] {
  const values = element.attributes.map(({ local, value }) => `@${local}=${value}`);
  if (element.children.length === 0) values.push(`${element.local}=${textOf(element)}`);
  for (const child of element.children) for (const value of valuesIn(child)) values.push(value);
  return values;
}

/** Finds the rows that have a value, without going through the list. */
export class RowFinder<Row> {
  readonly #holders = new Map<string, Set<Row>>();
  readonly #values = new Map<Row, readonly string[]>();

  constructor(rows: Iterable<Row>, valuesOf: (row: Row) => readonly string[]) {
    for (const row of rows) this.add(row, valuesOf(row));
  }

  add(row: Row, values: readonly string[]): void {
    this.#values.set(row, values);
    for (const value of values)
      this.#holders.set(value, (this.#holders.get(value) ?? new Set<Row>()).add(row));
  }

  remove(row: Row): void {
    for (const value of this.#values.get(row) ?? []) this.#holders.get(value)?.delete(row);
    this.#values.delete(row);
  }

  /** At most `most` rows that have all these values. */
  holding(values: readonly string[], most: number): Row[] {
    const groups = values.map((value) => this.#holders.get(value) ?? new Set<Row>());
    const [rarest = this.#values.keys(), ...others] = groups.sort((a, b) => a.size - b.size);
    const found: Row[] = [];
    for (const row of rarest)
      if (others.every((group) => group.has(row)) && found.push(row) === most) break;
    return found;
  }

  /** At most `most` rows that share a value with these, those that share the rarest first. */
  near(values: readonly string[], most: number): Row[] {
    const found = new Set<Row>();
    const groups = values.flatMap((value) => this.#holders.get(value) ?? []);
    for (const group of groups.sort((a, b) => a.size - b.size)) {
      for (const row of group) {
        if (found.size === most) break;
        found.add(row);
      }
    }
    return [...found];
  }

  /** The share of `values` that the row has too. */
  likeness(row: Row, values: readonly string[]): number {
    const shared = values.filter((value) => this.#holders.get(value)?.has(row));
    return shared.length / Math.max(values.length, this.#values.get(row)?.length ?? 0, 1);
  }
}
