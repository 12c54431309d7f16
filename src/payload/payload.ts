import { shareClass } from '../copies/shared.js';
import { translator, type Translate } from '../i18n/messages.js';
import { expanded, parseExpanded, sameName } from '../xml/names.js';
import { arrangeChildren, attributesOf } from './write/arrange.js';
import { describeFault, type Fault } from './faults/fault.js';
import { findingFaults } from './faults/find-faults.js';
import { ElementItem } from './items/element-item.js';
import type { Item } from './items/item.js';
import { NamedItem } from './items/named-item.js';
import { RepeatItem } from './items/repeat-item.js';
import { findItem, findRepeat, sentNamesakes, splitPath } from './paths/locate.js';
import type { PayloadItem } from './payload-item.js';
import { isDue, isPresent, writeGaps } from './paths/presence.js';
import { Route } from './paths/route.js';
import { writeDocument } from './write/write-document.js';
import { EarlierVersion } from './versions/earlier-version.js';
import { inOneSlice, type Work } from '../xml/slices.js';
import type { XmlElement } from '../xml/tree.js';
import { writableTypes } from './binding/xsi.js';

export interface PayloadFault {
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

/**
 * One XML document under one schema. A path is local names below the root element, such as
 * `order/line[2]/@sku`. The methods that edit throw a `RangeError` for a path the schema lacks.
 */
export interface Payload {
  readonly items: readonly PayloadItem[];
  /** XML lexical text, with references decoded. Undefined when the item is absent or nil. */
  getValue(path: string): string | undefined;
  /** Creates what is missing, in schema order, and chooses the branch that the item is in. */
  setValue(path: string, value: string): void;
  /** Whether the form has this item, with or without a value. */
  hasKey(path: string): boolean;
  /** Every value present, by path, in document order. */
  getValues(): Record<string, string>;
  /** Adds an optional element, or a row at the end of a list. Returns the path of what it added. */
  add(path: string): string;
  /** Removes an optional item or a row. */
  remove(path: string): void;
  /** Moves a row to another position in its list, counted from 1. */
  move(path: string, position: number): void;
  setNil(path: string, nil: boolean): void;
  /** Sets `xsi:type` to a type given as `name` or `{namespace}name`. */
  setType(path: string, type: string): void;
  /** Empty exactly when `toXml()` is schema-valid. */
  validate(): PayloadFault[];
  toXml(): string;
  /** Calls `listener` after each edit. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
}

export function toPayloadFaults(faults: readonly Fault[], t: Translate): PayloadFault[] {
  return faults.map((fault) => ({
    path: fault.item.path,
    code: fault.code,
    message: describeFault(fault, t),
  }));
}

export class OpenPayload implements Payload {
  constructor(
    readonly root: ElementItem,
    private readonly rootFaults: readonly Fault[],
  ) {}

  get items(): readonly Item[] {
    return this.root.kind === 'value' ? [this.root] : this.root.children;
  }

  getValue(path: string): string | undefined {
    return findItem(this.root, path, sentNamesakes)?.value;
  }

  setValue(path: string, value: string): void {
    if (typeof value !== 'string') {
      throw new TypeError(`Values are text: pass a string for "${path}", not ${typeof value}.`);
    }
    const route = new Route(this.root, path);
    const { end } = route;
    if (end && !takesText(end)) {
      throw new RangeError(`"${path}" holds other items, not text. Set one of those.`);
    }
    const cleared = value === '' && findItem(this.root, path);
    if (cleared && !isDue(cleared)) return;
    const item = route.take() as NamedItem;
    if (value === '' && !item.active) item.open();
    item.setValue(value);
  }

  hasKey(path: string): boolean {
    return (findItem(this.root, path) ?? findRepeat(this.root, path)) !== undefined;
  }

  getValues(): Record<string, string> {
    const entries: [string, string][] = [];
    const visit = (element: ElementItem): void => {
      const hasValue =
        element.valueType && !element.nil && (element.kind === 'value' || element.text);
      if (hasValue) entries.push([element.path, element.text ?? '']);
      const position = (item: { source: { start: number } | undefined }): number =>
        item.source?.start ?? Number.MAX_SAFE_INTEGER;
      for (const item of attributesOf(element).sort((a, b) => position(a) - position(b))) {
        if (item.written) entries.push([item.path, item.text ?? '']);
      }
      for (const { item } of arrangeChildren(element)) visit(item);
    };
    visit(this.root);
    return Object.fromEntries(entries);
  }

  add(path: string): string {
    const [owner, step] = splitPath(this.root, path);
    const rows = owner?.filled ? owner.steps.named(step) : [];
    const count = rows[0]?.path.endsWith(']') && rows.findLastIndex(isPresent) + 1;
    const [, route] = this.#element(count ? `${path}[${count + 1}]` : path);
    const element = route.take() as ElementItem;
    element.add();
    return element.path;
  }

  remove(path: string): void {
    const item = new Route(this.root, path).end && findItem(this.root, path);
    if (!item?.active) return;
    const { parent } = item;
    const row = parent?.kind === 'choice' && parent.parent instanceof RepeatItem ? parent : item;
    if (row.parent instanceof RepeatItem) row.parent.removeRow(row);
    else if (item.mandatory)
      throw new RangeError(`"${path}" is required, so it cannot be removed.`);
    else item.remove();
  }

  move(path: string, position: number): void {
    const item = findItem(this.root, path);
    const row = item && [item, ...item.ancestors].find((each) => each.parent instanceof RepeatItem);
    const list = row?.owner === item?.owner ? row?.parent : undefined;
    if (!row?.active || !(list instanceof RepeatItem))
      throw new RangeError(`"${path}" is not a row.`);
    if (!list.parts[position - 1]) {
      throw new RangeError(`The position must be from 1 to ${list.parts.length}, not ${position}.`);
    }
    const hasBlanks = list.owner?.steps.gaps.size;
    list.moveRow(row, position - 1);
    if (hasBlanks) writeGaps(list);
  }

  setNil(path: string, nil: boolean): void {
    const [{ declaration }, route] = this.#element(path);
    if (!declaration.nillable || declaration.preset?.fixed)
      throw new RangeError(`"${path}" is not nillable.`);
    (route.take() as ElementItem).setNil(nil);
  }

  setType(path: string, type: string): void {
    const [{ declaration, source }, route] = this.#element(path);
    const options = writableTypes(declaration, this.root.state.settings.schema, source);
    const found = options.find(
      ({ name }) => name && (name.local === type || sameName(name, parseExpanded(type))),
    );
    if (!found) {
      const names = options.flatMap(({ name }) => (name ? expanded(name) : [])).join(', ');
      throw new RangeError(
        `"${path}" cannot have the type "${type}". It can have ${names || 'no other'}.`,
      );
    }
    (route.take() as ElementItem).setType(found);
  }

  /** Says what the task arrived with, where that is not the loaded document. */
  arrivedAs(source: XmlElement | undefined, isKnown = true): void {
    this.root.state.arrival = new EarlierVersion(source, this.root.source, isKnown);
  }

  faults(): Fault[] {
    return inOneSlice(this.findingFaults());
  }

  *findingFaults(): Work<Fault[]> {
    return [...this.rootFaults, ...(yield* findingFaults(this.root))];
  }

  validate(): PayloadFault[] {
    return toPayloadFaults(this.faults(), translator());
  }

  toXml(): string {
    return writeDocument(this.root);
  }

  subscribe(listener: () => void): () => void {
    return this.root.state.itemEdits.subscribe(() => listener());
  }

  #element(path: string): [ElementItem, Route] {
    const route = new Route(this.root, path);
    // With no end, taking the route only throws the reason.
    const end = route.end ?? route.take();
    if (end instanceof ElementItem) return [end, route];
    throw new RangeError(`"${path}" is not an element.`);
  }
}
shareClass('OpenPayload', OpenPayload);

// Text among elements is no value once the XML is reopened.
function takesText(item: Item): boolean {
  const hasChildren = item instanceof ElementItem && arrangeChildren(item).length > 0;
  return item instanceof NamedItem && item.valueType !== undefined && !hasChildren;
}
