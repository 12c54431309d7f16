import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { itemsAt } from '../../rules/select.js';

import { wayDown } from '../labels.js';

import type { Route } from '../plan.js';
import { isBinary, isDecimal, isNameLike, isWordy } from '../value-kinds.js';
import type { Survey } from '../survey.js';
import { productTogether } from './product-together.js';
import { emsOf, kindOfColumn, type Choice } from './column-kinds.js';
import { candidatesOf, cellOf, routeTo } from './cells.js';

const MOST_COLUMNS = { flat: 12, reading: 9, editing: 8 };
/** In ems: what a laptop's screen leaves for the columns beside a row's number and buttons. */
const ROOM_FOR_INPUTS = 78;
const RARE = 0.3;

/** The values that tell the rows apart best, in the schema's order. */
export function chooseColumns(rows: readonly Item[], survey: Survey): Choice[] {
  const all = gather(rows, survey);
  const isFlat = all.every(({ route }) => route.length === 1);
  if (isFlat && !survey.isDense && all.length <= MOST_COLUMNS.flat) return all;
  const most = survey.isReading ? MOST_COLUMNS.reading : MOST_COLUMNS.editing;
  const fitting = all.filter(
    (choice) => !isBinary(choice.item) && !(survey.isDense && isRare(choice, rows)),
  );
  const title = titleColumn(fitting, rows);
  const scoreOf = (choice: Choice): number =>
    score(choice, fitting, rows, survey) + (choice === title ? 3 : 0);
  const scores = new Map(fitting.map((choice) => [choice, scoreOf(choice)]));
  let room = survey.isReading ? Infinity : ROOM_FOR_INPUTS;
  const best = [...scores]
    .sort(([, a], [, b]) => b - a)
    .map(([choice]) => choice)
    .filter((choice) => (room -= emsOf(choice, survey)) >= 0)
    .slice(0, most);
  const inOrder = fitting.filter((choice) => best.includes(choice));
  const chosen = survey.isDense ? productTogether(inOrder, rows) : inOrder;
  // What a row is about comes first, after its number or id.
  const [first] = chosen;
  const lead =
    first && first !== title && first.route.length === 1 && !isDecimal(first.item) ? [first] : [];
  return title && survey.isDense && title.route.length > 1
    ? [...new Set([...lead, title, ...chosen])]
    : chosen;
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
  const found = new Map<string, Choice>();
  for (const row of rows) {
    for (const item of candidatesOf(row, survey)) {
      const route = routeTo(row, item);
      const key = route.map((step) => `${step.key} ${step.branch ?? ''}`).join('/');
      if (!found.has(key)) found.set(key, { route, row, item, cells: cellsAt(route, rows) });
    }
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

/** The column that says in words what each row is. */
function titleColumn(all: readonly Choice[], rows: readonly Item[]): Choice | undefined {
  const worded = ({ cells, item }: Choice): number => {
    const distinct = new Set(cells.filter(isWordy).map(({ text }) => text)).size / rows.length;
    const isNamed = isNameLike(item) || /description$/i.test(item.name);
    return (
      distinct +
      (isNamed ? (distinct || !item.filled ? 0.6 : 0) + Number(isNameLike(item)) / 10 : 0)
    );
  };
  const [best] = [...all].sort((a, b) => worded(b) - worded(a));
  return best && worded(best) > 0.55 ? best : undefined;
}

/** A column that few rows fill is mostly a gap. Money is worth one all the same. */
function isRare({ item, cells }: Choice, rows: readonly Item[]): boolean {
  const fill = fillOf(cells, rows);
  return fill <= RARE && fill > 0 && !(isDecimal(item) && item.parts.length > 0);
}

function fillOf(cells: readonly NamedItem[], rows: readonly Item[]): number {
  return cells.filter((cell) => cell.filled && !cell.concealed).length / rows.length;
}

function score(
  choice: Choice,
  all: readonly Choice[],
  rows: readonly Item[],
  survey: Survey,
): number {
  const { item, row, cells } = choice;
  const way = wayDown(row, item);
  const texts = cells.flatMap(({ text }) => text ?? []);
  const variety = rows.length > 1 ? Math.max(new Set(texts).size - 1, 0) / (rows.length - 1) : 0;
  const worth = {
    amount: 2.5,
    number: isDecimal(item) ? 2 : 0.5,
    date: 1.5,
    moment: 1.5,
    text: 0.5,
    code: 0.5,
    flag: 0,
    prose: -1,
  };
  // The same amount again under a longer name, such as in a second currency.
  const isEcho = all.some(
    (other) =>
      other !== choice &&
      item.name.startsWith(other.item.name) &&
      (item.owner === other.item.owner || other.route.length < choice.route.length) &&
      cells.every(({ text }, at) => text === other.cells[at]?.text),
  );
  return (
    fillOf(cells, rows) * 4 +
    (variety === 0 && rows.length > 2 ? -1.5 : variety * 1.5) +
    worth[kindOfColumn(choice, survey)] +
    (way.every(({ mandatory }) => mandatory) ? 1 : 0) +
    (item.mandatory ? 0.5 : 0) -
    way.length * 0.6 -
    (isEcho && texts.length > 0 ? 4 : 0)
  );
}
