import { standalone } from '../../xml/standalone.js';
import { addXml } from '../binding/add-xml.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import type { RepeatItem } from '../items/repeat-item.js';
import { ALIKE } from './align-rows.js';
import { isEditable, type Change, type Trio } from './change.js';
import { findChanges, overwrite } from './find-changes.js';
import { pairInPlace, pairRows, rowsOf } from './pair-rows.js';
import { rowsInDoubt } from './row-doubts.js';
import { RowLikeness } from './row-likeness.js';
import { signatureOf } from './signature.js';

/** The changes to one list. Rows hold lists in turn, hence the import cycle. */
export function rowChanges(trio: Trio<RepeatItem>): Change[] {
  const list = trio.target;
  const [bases, mines, targets] = [rowsOf(trio.base), rowsOf(trio.mine), rowsOf(list)];
  // I cannot reshape a pinned list, though someone with more access can.
  const isFixed = list.pinned && bases.length === mines.length;
  const toMine = isFixed ? pairInPlace(bases, mines) : pairRows(trio.base, trio.mine);
  const toTarget = pairRows(trio.base, list);
  const mayReshape = (): boolean => isEditable(list) && !list.pinned;
  const shape = { kind: 'shape', isAllowed: mayReshape } as const;

  const sides = [
    [mines, toMine],
    [targets, toTarget],
  ] as const;
  const isTouched = (base: Item, side: number): boolean => {
    const now = sides[side]?.[1].get(base);
    return !now || signatureOf(now) !== signatureOf(base);
  };
  const isContested = signatureOf(trio.base) !== signatureOf(list);
  const isGuesswork =
    isContested &&
    sides.some(
      ([rows, pairs], side) =>
        (side > 0 || !isFixed) &&
        [...rowsInDoubt(bases, rows, pairs)].some((base) => isTouched(base, 1 - side)),
    );
  // Rather than put an edit into what may be another row, the person chooses between the two lists.
  if (isGuesswork) {
    const apply = (): Change[] => overwrite(trio.mine, list);
    return [{ ...shape, item: trio.mine, mine: trio.mine, theirs: list, clashes: true, apply }];
  }

  /** The target's row for each of mine, as far as there is one yet. */
  const places = new Map<Item, Item>();
  const edits: Change[] = [];
  const lost = new Map<Item, Item>();
  for (const base of bases) {
    const [mine, target] = [toMine.get(base), toTarget.get(base)];
    if (mine && target) {
      places.set(mine, target);
      edits.push(...findChanges({ base, mine, target }));
    } else if (mine) lost.set(mine, base);
    else if (target) {
      edits.push({
        ...shape,
        item: base,
        mine: undefined,
        theirs: target,
        clashes: signatureOf(target) !== signatureOf(base),
        isAllowed: () => mayReshape() && !target.locked,
        apply: () => (list.removeRow(target), []),
      });
    }
  }

  const kept = mines.filter((row) => places.has(row));
  const wanted = kept.flatMap((row) => places.get(row) ?? []);
  const shared = new Set(wanted);
  const asInBase = bases.flatMap((row) => toTarget.get(row) ?? []).filter((row) => shared.has(row));
  const asInTarget = targets.filter((row) => shared.has(row));
  if (!isSameOrder(wanted, asInBase) && !isSameOrder(wanted, asInTarget)) {
    edits.push({
      ...shape,
      item: trio.mine,
      mine: trio.mine,
      theirs: list,
      clashes: !isSameOrder(asInTarget, asInBase),
      apply: () => (reorder(list, wanted), []),
    });
  }

  const known = new Set(toTarget.values());
  const theirNew = targets.filter((row) => !known.has(row));
  const isTheirNew = new Set(theirNew);
  const likeness = new RowLikeness(mines, targets);
  mines.forEach((mine, at) => {
    const base = lost.get(mine);
    if (places.has(mine) || (base && signatureOf(base) === signatureOf(mine))) return;
    // The same new row on both sides is most likely one row, saved once with its answer lost.
    const twin = theirNew.findIndex((row) => signatureOf(row) === signatureOf(mine));
    if (twin >= 0) return void places.set(mine, theirNew.splice(twin, 1)[0] ?? mine);
    edits.push({
      ...shape,
      item: mine,
      mine,
      theirs: undefined,
      clashes: base !== undefined,
      hasLookalike: () =>
        likeness
          .witnesses(mine, 'before')
          .some((row) => isTheirNew.has(row) && likeness.score(mine, row) >= ALIKE),
      isAllowed: () => mayReshape() || (isEditable(list) && at < list.min),
      apply() {
        let anchor: Item | undefined;
        for (let back = at - 1; !anchor && back >= 0; back--)
          anchor = places.get(mines[back] ?? mine);
        const row = addAfter(list, mine, anchor, isTheirNew);
        if (row) places.set(mine, row);
        return row ? overwrite(mine, row) : [];
      },
    });
  });
  return edits;
}

function isSameOrder(a: readonly Item[], b: readonly Item[]): boolean {
  return a.every((row, at) => row === b[at]);
}

/** Hands the places of these rows to them in this order. The other rows stay where they are. */
function reorder(list: RepeatItem, rows: readonly Item[]): void {
  const [moving, queue] = [new Set(rows), rows.values()];
  list.arrangeRows(list.parts.map((row) => (moving.has(row) ? (queue.next().value ?? row) : row)));
}

function addAfter(
  list: RepeatItem,
  mine: Item,
  anchor: Item | undefined,
  isTheirNew: ReadonlySet<Item>,
): Item | undefined {
  const source = mine instanceof ElementItem ? mine.source : undefined;
  // A list that is too short comes with blank rows, which are used up first.
  const blank = list.parts.slice(0, list.min).find((each) => !each.filled);
  const row =
    list.particle.kind === 'any'
      ? source && addXml(list, standalone(source))
      : (blank ?? list.addRow());
  if (!row) return undefined;
  row.added = true;
  const others = blank ? list.parts.filter((each) => each !== row) : list.parts;
  let at = anchor ? others.lastIndexOf(anchor) + 1 : 0;
  while (isTheirNew.has(others[at] ?? row)) at++;
  if (blank ?? list.parts[at] !== row) list.moveRow(row, at);
  return row;
}
