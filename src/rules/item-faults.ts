import { namedIn } from '../payload/write/arrange.js';
import { assessValue } from '../payload/faults/assess-value.js';
import { ownShortfall } from '../payload/faults/explain-content.js';
import type { Fault } from '../payload/faults/fault.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { portionsOf } from '../payload/portions.js';
import type { Work } from '../xml/slices.js';
import { isBlank, tokensOf } from '../xml/text.js';
import { conventionFault, unlikelyYear } from './conventions/convention-fault.js';
import { textOf } from './reading.js';

/** The fault that one item has by itself. It costs the same in a form of any size. */
export function ownFault(item: Item, builtInChecks: boolean): Fault | undefined {
  if (item.invisible) return undefined;
  const problem = item instanceof NamedItem && item.active ? assessValue(item).problem : undefined;
  if (problem) return { ...problem, item };
  return (
    (item.active ? ownShortfall(item)[0] : undefined) ?? faultBeyondSchema(item, builtInChecks)
  );
}

/** What the form refuses in the whole payload although the schema would take it. */
export function* faultsBeyondSchema(root: ElementItem, builtInChecks: boolean): Work<Fault[]> {
  const faults: Fault[] = [];
  const done = new Set<Item>();
  const visit = (item: Item): void => {
    if (item.ruling.invisible || done.has(item)) return;
    const own = faultBeyondSchema(item, builtInChecks) ?? (builtInChecks && unlikelyYear(item));
    if (own) faults.push(own);
    const isBare = item.kind === 'value' && item.parts.length === 0;
    if (!isBare && item.active && !item.folded) item.parts.forEach(visit);
  };
  for (const portion of portionsOf(root)) {
    if (!portion.invisible) visit(portion);
    yield void done.add(portion);
  }
  visit(root);
  return faults;
}

/**
 * For an item that a rule requires. One inside an optional group that is absent is asked for only
 * by an outcome, which would otherwise get by without it.
 */
export function lackOf(item: Item, isForOutcome = false): Fault | undefined {
  const isOffered = [item, ...item.ancestors].every((each) => each.parent?.holds(each) ?? true);
  if (item.invisible || !isOffered || !(isForOutcome || item.parent?.active)) return undefined;
  const hasContent =
    item.kind === 'value' ? !isBlank(textOf(item) ?? '') : item.filled && holdsAValue(item);
  if (hasContent) return undefined;
  return item.kind === 'repeat' && item.parts.length === 0
    ? { code: 'minOccurs', count: 1, item }
    : { code: 'required', item };
}

function holdsAValue(item: Item): boolean {
  const inside = item.parts.flatMap(namedIn);
  return (
    inside.length === 0 ||
    inside.some(
      (part) =>
        part.filled && (part.kind === 'value' ? !isBlank(part.value ?? '') : holdsAValue(part)),
    )
  );
}

function faultBeyondSchema(item: Item, builtInChecks: boolean): Fault | undefined {
  const lack = item.ruling.required ? lackOf(item) : undefined;
  if (lack || !(item instanceof NamedItem) || item.kind !== 'value') return lack;
  return (
    (item.active ? (leftBlank(item) ?? notAnOption(item)) : undefined) ??
    (builtInChecks ? conventionFault(item) : undefined)
  );
}

/**
 * The schema takes `<name/>` for a required string, and so does the form when it arrives that way.
 * But a person who empties a required field, or adds a row and leaves it blank, has missed it.
 */
function leftBlank(item: NamedItem): Fault | undefined {
  const { facets, variety } = item.valueType ?? {};
  if (!item.mandatory || item.preset || !isBlank(item.text ?? '')) return undefined;
  const mayBeBlank =
    facets?.enumeration?.some(({ text }) => text === '') ??
    (facets?.maxLength === 0 || variety === 'list');
  return mayBeBlank || (item instanceof ElementItem && item.nil) || !item.changed
    ? undefined
    : { code: 'required', item };
}

// A value that came with the task is kept, and so is one that another user had among their options.
function notAnOption(item: NamedItem): Fault | undefined {
  const fault = offOptions(item);
  return fault && (item.edited || (item.ruling.mayShift && item.changed)) ? fault : undefined;
}

export function offOptions(item: NamedItem): Fault | undefined {
  const { ruling, valueType } = item;
  const value = ruling.options && item.value;
  if (!valueType || !value) return undefined;
  const entries = valueType.variety === 'list' ? tokensOf(value) : [value];
  const isListed = entries.every((entry) =>
    ruling.options?.some((option) => option.value === entry),
  );
  return isListed ? undefined : { ok: false, code: 'enumeration', type: valueType, item };
}
