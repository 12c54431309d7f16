import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { itemsAt } from '../../rules/select.js';
import type { Route } from '../plan.js';
import type { Survey } from '../survey.js';
import { isBinary, isDecimal, isWordy } from '../value-kinds.js';
import { candidatesOf, cellOf, routeTo, sharedRouteTo } from './cells.js';
import { emsOf, isCounter, type Choice } from './column-kinds.js';
import { productTogether } from './product-together.js';
import { isEcho, isGap, isSameTick, scoreOf, titleColumn } from './score-column.js';
import { tagOf } from './tags.js';

const MOST_COLUMNS = { flat: 12, deep: 9 };
/** In ems: what a laptop's screen leaves for the columns beside a row's number and buttons. */
const ROOM_FOR_INPUTS = 78;

/** The values that tell the rows apart best, in the schema's order. */
export function chooseColumns(rows: readonly Item[], survey: Survey): Choice[] {
  const all = gather(rows, survey);
  const isFlat = all.every(({ route }) => route.length === 1);
  if (isFlat && !survey.isDense && all.length <= MOST_COLUMNS.flat) return all;
  // Rows that have a rest anyway lose nothing by one more value in it.
  const isCrowded = all.length > MOST_COLUMNS.deep;
  const isIdle = (choice: Choice): boolean =>
    isGap(choice, rows) || (isCrowded && (isSameTick(choice, rows) || isEcho(choice, all)));
  const fitting = all.filter((each) => !isBinary(each.item) && !(survey.isDense && isIdle(each)));
  const title = titleColumn(fitting, rows);
  const worthOf = (choice: Choice): number =>
    scoreOf(choice, rows, survey) + (choice === title ? 3 : 0) - (isEcho(choice, fitting) ? 4 : 0);
  const ranked = fitting
    .map((choice) => ({ choice, worth: worthOf(choice) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ choice }) => choice);
  const best = asManyAsFit(ranked, survey);
  const inOrder = fitting.filter((choice) => best.includes(choice));
  return survey.isDense ? titleFirst(productTogether(inOrder, rows), title) : inOrder;
}

/**
 * A big form takes no more to read than to edit, so that nobody looks for a column that they saw a
 * moment ago. Typed values are the exception: one without the others would be odd.
 */
function asManyAsFit(ranked: readonly Choice[], survey: Survey): Choice[] {
  let room = ROOM_FOR_INPUTS;
  const fitting = ranked.filter((choice) => {
    const ems = emsOf(choice, survey);
    if (ems > room)
      return survey.isReading && (!survey.isDense || choice.route.some(({ tag }) => tag));
    room -= ems;
    return true;
  });
  return fitting.slice(0, MOST_COLUMNS.deep);
}

/** What a row is about comes first, after its number or id, though it lies further in. */
function titleFirst(chosen: readonly Choice[], title: Choice | undefined): Choice[] {
  const isInPlace =
    !title ||
    title.route.length === 1 ||
    title.route.some(({ tag, isAnyBranch }) => tag ?? isAnyBranch);
  if (isInPlace || !chosen.includes(title)) return [...chosen];
  const [first = title] = chosen;
  const isId = first.route.length === 1 && !isDecimal(first.item) && !isWordy(first.item);
  const lead = isId ? first : chosen.find((each) => each.item.mandatory && isCounter(each));
  return [...new Set([lead ?? title, title, ...chosen])];
}

/** The columns that a host's layout names. A name that is no value of any row has none. */
export function namedColumns(paths: readonly string[], rows: readonly Item[]): Choice[] {
  const found = paths.flatMap((path) => {
    for (const row of rows) {
      const [named] = itemsAt(row, `./${path}`);
      const route = named && routeTo(row, named);
      const item = route && cellOf(row, { route });
      if (item && item === named) return { route, row, item, cells: cellsAt(route, rows) };
    }
    return [];
  });
  return found.filter(({ item }, at) => found.findIndex((each) => each.item === item) === at);
}

function gather(rows: readonly Item[], survey: Survey): Choice[] {
  const candidates = rows.flatMap((row) =>
    candidatesOf(row, survey).map((item) => ({ row, item })),
  );
  // Once a list holds several typed values, one that is alone in another row goes by its type too.
  const lists = candidates.flatMap(({ item, row }) =>
    item.ancestors
      .slice(0, item.ancestors.indexOf(row))
      .filter(({ kind, parts }) => kind === 'repeat' && parts.length > 1),
  );
  const tagged = new Set(lists.map(({ name }) => name));
  const isTagged = ({ kind, name }: Item): boolean => kind === 'repeat' && tagged.has(name);
  const found = new Map<string, Choice>();
  for (const { row, item } of candidates) {
    const route = sharedRouteTo(row, item, isTagged);
    if (route.some(({ tag }) => tag) && !tagOf(item)) continue;
    const key = route
      .map(({ key: own, branch, isAnyBranch, tag }) =>
        isAnyBranch ? '' : `${own} ${tag ?? branch ?? ''}`,
      )
      .join('/');
    if (!found.has(key)) found.set(key, { route, row, item, cells: cellsAt(route, rows) });
  }
  return [...found.values()].sort((a, b) => compareRoutes(a.route, b.route));
}

function cellsAt(route: Route, rows: readonly Item[]): NamedItem[] {
  return rows.flatMap((row) => cellOf(row, { route }) ?? []);
}

function compareRoutes(a: Route, b: Route): number {
  const differences = a.map(
    (step, at) => (step.branch ?? step.at) - (b[at]?.branch ?? b[at]?.at ?? -1),
  );
  return differences.find((difference) => difference !== 0) ?? a.length - b.length;
}
