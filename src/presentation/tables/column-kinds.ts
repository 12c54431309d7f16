import { unionKindOf } from '../../entry/calendar/blank-parts.js';
import { mayBeDuration } from '../../entry/read-duration.js';
import { means } from '../../i18n/vocabulary.js';
import type { Item } from '../../payload/items/item.js';
import type { NamedItem } from '../../payload/items/named-item.js';
import { roleOf } from '../../rules/conventions/roles.js';
import { unitOf } from '../passes/join-attributes.js';
import type { Column, Route } from '../plan.js';
import type { Survey } from '../survey.js';
import { hasCaptions, isDate, isDecimal, isNumber, isWordy } from '../value-kinds.js';

const LONGEST = { date: 14, code: 24, text: 60 };
/** The widths that an input in a cell can have, as the style sheet knows them. */
const EMS = [3, 4, 5, 6, 8, 10, 12, 15, 18] as const;
const EMS_OF = { unit: 4, padding: 0.6, slack: 1 };

/** One value of each sampled row. */
export interface Choice {
  readonly route: Route;
  readonly row: Item;
  readonly item: NamedItem;
  readonly cells: readonly NamedItem[];
}

export function kindOfColumn(choice: Choice, survey: Survey): Column['holds'] {
  const { item, cells } = choice;
  const builtIn = item.type.builtIn ?? '';
  if (item.options || mayBeDuration(item)) return 'code';
  if (isNumber(item)) return unitOf(item, survey) ? 'amount' : 'number';
  if (builtIn === 'boolean') return 'flag';
  if (builtIn === 'date' || builtIn === 'time') return 'date';
  if (builtIn !== 'dateTime' && (isDate(item) || unionKindOf(item)))
    return longestIn(choice) > LONGEST.date ? 'moment' : 'date';
  if (builtIn === 'dateTime' || builtIn === 'duration') return 'moment';
  const longest = longestIn(choice);
  if (longest > LONGEST.text) return 'prose';
  const isCode =
    longest > 0
      ? longest <= LONGEST.code && !cells.some(isWordy)
      : means(item.name, 'code') || means(item.name, 'bank');
  return isCode ? 'code' : 'text';
}

/** The least width of a column's inputs, in ems: enough for what came in them, and a little more. */
export function widthOf(choice: Choice, survey: Survey): number {
  const longest = longestIn(choice);
  const fitting = (least: number, most: number): number =>
    EMS.find((ems) => ems >= Math.min(Math.max(longest * 0.6 + 1.6, least), most)) ?? most;
  switch (kindOfColumn(choice, survey)) {
    case 'flag':
      return choice.item.mandatory ? 4 : survey.isDense ? 6 : 8;
    case 'date':
      return 10;
    case 'moment':
      return 15;
    case 'number':
    case 'amount':
      return fitting(longest === 0 || (isDecimal(choice.item) && !survey.isDense) ? 6 : 3, 12);
    case 'code':
      if (mayBeDuration(choice.item)) return 8;
      if (hasCaptions(choice.item)) return 12;
      if (roleOf(choice.item) === 'iban') return 18;
      // Capitals are wider than digits.
      return choice.item.options
        ? fitting(8, 10)
        : fitting(longest === 0 ? 8 : Math.max(longest * 0.63 + 1.5, 4), 18);
    default:
      return fitting(8, survey.isDense ? 15 : 8);
  }
}

export function emsOf(choice: Choice, survey: Survey): number {
  const slack = isNumber(choice.item) ? EMS_OF.slack : 0;
  return (
    widthOf(choice, survey) +
    slack +
    EMS_OF.padding +
    (unitOf(choice.item, survey) ? EMS_OF.unit : 0)
  );
}

/** Whether it only counts the rows: 1, 2, 3. */
export function isCounter({ cells }: Choice): boolean {
  return cells.length > 0 && cells.every(({ text }, at) => text === String(at + 1));
}

function longestIn({ cells }: Choice): number {
  return Math.max(0, ...cells.map(({ loadedText = '' }) => loadedText.trim().length));
}
