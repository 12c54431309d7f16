import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import { hasControls } from '../shown-parts.js';
import type { Survey } from '../survey.js';
import { isNumber } from '../value-kinds.js';

const FEWEST = { rows: 3, columns: 2 };
const MOST_COLUMNS = 6;

/** Groups in a row that hold the same few figures, as the lines of a budget do. */
export interface Matrix {
  /** A value of each column, from any row. */
  readonly columns: readonly Item[];
}

/** The matrix that a group is a row of. */
export function matrixOf(item: Item, survey: Survey): Matrix | undefined {
  const { parent } = item;
  if (item.kind !== 'group' || parent?.kind !== 'group' || survey.isTree) return undefined;
  const matrix = survey.settle('matrices', parent, () => matricesIn(parent, survey)).get(item);
  const isHosts = (): boolean =>
    !!survey.layoutOf(parent) || !!survey.layoutOf(item) || survey.isHosts(item);
  return matrix && !isHosts() ? matrix : undefined;
}

export function holdsMatrix({ parts }: Item, survey: Survey): boolean {
  return parts.some(
    (part) =>
      part.kind !== 'value' &&
      !part.folded &&
      (!!matrixOf(part, survey) || holdsMatrix(part, survey)),
  );
}

/** The index of a value's column, if its group is a row of a matrix. */
export function columnOf({ parent, name }: Item, survey: Survey): number | undefined {
  const at = parent && matrixOf(parent, survey)?.columns.findIndex((each) => each.name === name);
  return at === -1 ? undefined : at;
}

function matricesIn({ parts }: Item, survey: Survey): ReadonlyMap<Item, Matrix> {
  const runs: { shape: string; rows: Item[] }[] = [];
  for (const part of parts.filter(({ folded }) => !folded)) {
    const [shape, last] = [shapeOf(part, survey), runs.at(-1)];
    if (last?.shape === shape) last.rows.push(part);
    else runs.push({ shape, rows: [part] });
  }
  return new Map(
    runs.flatMap(({ shape, rows }) => {
      if (!shape || rows.length < FEWEST.rows) return [];
      const isUsed = (at: number): boolean =>
        rows.some(({ parts: cells }) =>
          survey.isReading ? cells[at]?.filled : !cells[at]?.folded,
        );
      const matrix = { columns: rows[0]?.parts.filter((_, at) => isUsed(at)) ?? [] };
      return matrix.columns.length < FEWEST.columns
        ? []
        : rows.map((row) => [row, matrix] as const);
    }),
  );
}

/** The names of its values. Empty for what cannot be a row. */
function shapeOf(item: Item, survey: Survey): string {
  if (!(item instanceof ElementItem) || item.kind !== 'group') return '';
  const { parts } = item;
  const isCell = (part: Item): boolean =>
    part.kind === 'value' && part.parts.length <= Number(isNumber(part)) && !survey.isHosts(part);
  const isOfFigures =
    parts.length <= MOST_COLUMNS && parts.filter(isNumber).length * 2 > parts.length;
  return isOfFigures && parts.every(isCell) && !hasControls(item, survey)
    ? parts.map(({ name }) => name).join()
    : '';
}
