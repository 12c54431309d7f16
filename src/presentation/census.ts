import { AttributeItem } from '../payload/items/attribute-item.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { hasOtherTypes } from './element-kinds.js';
import { isBinary, isNumber, isProse } from './value-kinds.js';

/** A long list is judged by its first rows. */
export const ROWS_SAMPLED = 20;
/** Rows with fewer values are a list of codes or notes rather than a table. */
const FEWEST_IN_A_ROW = 2;
const MOST_IN_A_SHORT_ROW = 4;

/** How much an item holds. The attributes of values are not counted. */
export interface Census {
  /** Values that are there, or that wait to be entered. */
  readonly values: number;
  /** The same, with each list counted as one row. */
  readonly breadth: number;
  /** Those that are binary or come through a wildcard. */
  readonly opaque: number;
  /** Those that are attributes of groups. */
  readonly attributes: number;
  /** Those that are numbers. */
  readonly numbers: number;
  /** Those that are too long for a column. */
  readonly prose: number;
  /** How many groups deep it goes. */
  readonly depth: number;
  /** Something in it came with an attribute. */
  readonly hasAttributes: boolean;
  /** Something in it may be added, removed or switched. */
  readonly isPliable: boolean;
  /** It is or holds a list of groups that has several rows, or that must have one. */
  readonly hasTable: boolean;
  /** It is or holds a list of groups that must have a row. */
  readonly hasRecords: boolean;
  /** The same, where that list reads as a table even with one row. */
  readonly hasMainList: boolean;
}

const NOTHING: Census = {
  values: 0,
  breadth: 0,
  opaque: 0,
  attributes: 0,
  numbers: 0,
  prose: 0,
  depth: 0,
  hasAttributes: false,
  isPliable: false,
  hasTable: false,
  hasRecords: false,
  hasMainList: false,
};

export function takeCensus(item: Item, censusOf: (part: Item) => Census): Census {
  const census = count(item, censusOf);
  const isFixed =
    item.mandatory &&
    item.kind !== 'repeat' &&
    item.kind !== 'choice' &&
    !item.concealed &&
    !(item.kind === 'value' ? item.parts.length > 0 : hasOtherTypes(item));
  // What is out of sight now was not looked into.
  const hasAttributes =
    item.concealed || (item instanceof ElementItem && !!item.source?.attributes.length);
  return isFixed && !hasAttributes
    ? census
    : {
        ...census,
        isPliable: census.isPliable || !isFixed,
        hasAttributes: census.hasAttributes || hasAttributes,
      };
}

function count(item: Item, censusOf: (part: Item) => Census): Census {
  if (item.concealed || item.folded) return NOTHING;
  if (item instanceof NamedItem && item.kind === 'value') {
    // A small form shows every optional field, and those say nothing of the document's size.
    if (!item.filled && !item.mandatory && !item.state.settings.sparse) return NOTHING;
    const [opaque, numbers, prose] = [
      Number(isBinary(item)),
      Number(isNumber(item)),
      Number(isProse(item)),
    ];
    return {
      ...NOTHING,
      values: 1,
      breadth: 1,
      attributes: Number('use' in item),
      opaque,
      numbers,
      prose,
    };
  }
  if (item instanceof RepeatItem) return ofList(item, censusOf);
  const parts = item.parts.filter((part) => !(part instanceof AttributeItem && isWrapper(item)));
  const sum = total(parts.map(censusOf));
  return item.kind === 'group' ? { ...sum, depth: sum.depth + 1 } : sum;
}

/** A group around one value, whose attributes are in effect that value's. */
function isWrapper({ parts }: Item): boolean {
  const [only, second] = parts.filter((part) => !(part instanceof AttributeItem) && !part.folded);
  return !second && only !== undefined && (only.parts[0] ?? only).kind === 'value';
}

function ofList(list: RepeatItem, censusOf: (part: Item) => Census): Census {
  const { parts, particle } = list;
  const waitsForRow = parts.length === 0 && particle.kind !== 'any' && list.state.settings.sparse;
  const rows = (waitsForRow ? [list.spare] : parts.slice(0, ROWS_SAMPLED)).map(censusOf);
  if (rows.length === 0) return NOTHING;
  const sum = total(rows);
  const values = Math.round((sum.values / rows.length) * Math.max(parts.length, 1));
  const breadth = Math.max(...rows.map((row) => row.breadth));
  const isOfGroups = breadth >= FEWEST_IN_A_ROW && particle.kind !== 'any';
  // One row is the start of a table if it has figures to add up, or is all there is to a short document.
  const isShort = sum.numbers > 0 && !list.owner?.parent && breadth <= MOST_IN_A_SHORT_ROW;
  const isTabular = parts.length > 1 || sum.numbers > 1 || isShort || !list.owner?.source;
  const isOfRecords = isOfGroups && list.min > 0 && breadth > FEWEST_IN_A_ROW;
  const isMain = isOfRecords && isTabular;
  return {
    ...sum,
    values,
    breadth,
    opaque: particle.kind === 'any' ? values : sum.opaque,
    hasTable: sum.hasTable || isMain || (isOfGroups && parts.length > 1),
    hasRecords: sum.hasRecords || isOfRecords,
    hasMainList: sum.hasMainList || isMain,
  };
}

function total(all: readonly Census[]): Census {
  const sum = { ...NOTHING };
  for (const each of all) {
    sum.values += each.values;
    sum.breadth += each.breadth;
    sum.opaque += each.opaque;
    sum.attributes += each.attributes;
    sum.numbers += each.numbers;
    sum.prose += each.prose;
    sum.depth = Math.max(sum.depth, each.depth);
    sum.hasAttributes ||= each.hasAttributes;
    sum.isPliable ||= each.isPliable;
    sum.hasTable ||= each.hasTable;
    sum.hasRecords ||= each.hasRecords;
    sum.hasMainList ||= each.hasMainList;
  }
  return sum;
}
