import type { Fact } from '../../payload/items/fact.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import { holdsFixed, isEditable } from '../../payload/merge/change.js';

export type Gesture = 'add' | 'remove' | 'move' | 'paste';

/** Says, before an item is edited, that the step takes it in. */
export type Touch = (item: Item) => void;

/**
 * One gesture, as the facts that it changed. Turning it swaps those with the present ones, so a
 * redo brings back what was typed between the gesture and its undo.
 */
export class Step {
  /** The list whose rows change, or else the section or field that comes or goes. */
  readonly subject: Item;
  /** The rows or the section that the gesture adds or removes. */
  readonly travellers: readonly Item[];
  /** What the step is named after, and gives the focus to. */
  readonly item: Item;
  /** The position of that item, if it is a row, counted from 1. */
  readonly rowNumber: number | undefined;
  /** Whether the payload has gone to the server since the step was last turned. */
  isSent = false;
  #isDone = true;
  #facts = new Map<Item, Fact[]>();
  #shapeAsLeft: Fact[] = [];
  /** The travellers left with something in them that no person could enter. */
  #tookFixed: boolean;
  readonly #wasFilled: boolean;

  /** Does the work. */
  constructor(
    readonly gesture: Gesture,
    item: Item,
    work: (touch: Touch) => void,
  ) {
    const subject = item.parent instanceof RepeatItem && gesture !== 'add' ? item.parent : item;
    const isList = subject instanceof RepeatItem;
    const rows = isList ? [...subject.parts] : [];
    this.subject = subject;
    this.#wasFilled = subject.filled;
    this.#tookFixed = gesture === 'remove' && isBeyondEntry(item);

    const named = new Set([subject]);
    const touch: Touch = (touched) => {
      named.add(touched);
      for (const each of [touched, ...touched.ancestors])
        if (!this.#facts.has(each)) this.#facts.set(each, each.facts());
    };
    touch(item);
    work(touch);
    this.#dropUnchanged(named);

    const known = new Set(rows);
    const newRows = isList ? subject.parts.filter((row) => !known.has(row)) : [];
    const isAboutItself = gesture === 'remove' || (gesture === 'add' && !isList);
    this.travellers = isAboutItself ? [item] : newRows;
    this.item = (gesture === 'add' && newRows[0]) || item;
    this.rowNumber = (gesture === 'add' ? subject.parts : rows).indexOf(this.item) + 1 || undefined;
  }

  /** Whether the document is still as the step needs it, and a server would take the result. */
  get canTurn(): boolean {
    const { subject } = this;
    const { parent } = subject;
    const isAtHand = !subject.concealed && (!parent || (parent.visible && parent.holds(subject)));
    if (!isAtHand || !isEditable(subject) || subject.pinned) return false;
    return this.#shapeAsLeft.every((fact) => fact.holds()) && (!this.isSent || this.#isEnterable);
  }

  /** The work found nothing to add or to enter. */
  get isEmpty(): boolean {
    return this.gesture !== 'move' && this.travellers.length + this.cells.length === 0;
  }

  /** The values that a turn changes. */
  get cells(): Item[] {
    return [...this.#facts.keys()].filter((item) => item.kind === 'value' && item.visible);
  }

  /** Undoes the step, or does it again. */
  turn(): void {
    const { subject } = this;
    if (this.#areTravellersHere) this.#tookFixed = this.travellers.some(isBeyondEntry);
    const [wanted, present] = [this.#facts, new Map<Item, Fact[]>()];
    for (const [item, facts] of wanted) present.set(item, facts.map(anew));
    for (const facts of wanted.values()) for (const fact of facts) fact.restore();
    this.#isDone = !this.#isDone;
    // What was typed in a section since it was added would keep it in the payload.
    const isTypedIn = this.gesture === 'add' && !this.#wasFilled && subject.filled;
    if (!this.#isDone && isTypedIn && !(subject instanceof RepeatItem)) subject.removed = true;

    this.#facts = present;
    this.#noteShape();
    this.isSent = false;
    subject.announceRestored('layout');
    for (const item of wanted.keys()) if (item.visible) item.announceRestored('value');
  }

  get #areTravellersHere(): boolean {
    return this.#isDone !== (this.gesture === 'remove');
  }

  /** The server has only the present document, so to it a turn is an edit like any other. */
  get #isEnterable(): boolean {
    const { subject, travellers } = this;
    if (!this.cells.every(isEditable)) return false;
    if (!this.#areTravellersHere) return !this.#tookFixed;
    return subject instanceof RepeatItem || !travellers.some(holdsFixed);
  }

  /** Those that the gesture named keep all their facts, which typing can change before a turn. */
  #dropUnchanged(named: ReadonlySet<Item>): void {
    for (const [item, facts] of this.#facts) {
      const kept = named.has(item) ? facts : facts.filter((fact) => !fact.holds());
      if (kept.length > 0) this.#facts.set(item, kept);
      else this.#facts.delete(item);
    }
    this.#noteShape();
  }

  #noteShape(): void {
    const all = [...this.#facts.values()].flat();
    this.#shapeAsLeft = all.filter(({ isShape }) => isShape).map(anew);
  }
}

function anew(fact: Fact): Fact {
  return fact.anew();
}

function isBeyondEntry(item: Item): boolean {
  return holdsFixed(item) || holdsStray(item);
}

function holdsStray(item: Item): boolean {
  if (item instanceof NamedItem && item.standing === 'stray') return item.filled;
  return item.filled && item.parts.some(holdsStray);
}
