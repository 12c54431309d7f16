import { useCallback, type ReactNode } from 'react';
import { formatNumber } from '../../i18n/number-text.js';
import { padded } from '../../presentation/passes/align-decimals.js';
import type { Column, TableNode } from '../../presentation/plan.js';
import { cellOf } from '../../presentation/tables/cells.js';
import { ValueText } from '../../widgets/value-text.js';
import { useFormContext } from '../form-context.js';
import { useSources } from '../sections/use-sources.js';

/** What a column adds up to now. It is no value of the document, and so has no `data-path`. */
export function ColumnSum({ table, column }: { table: TableNode; column: Column }): ReactNode {
  const { t } = useFormContext();
  const { item: list } = table;
  const sources = useCallback(
    () =>
      list.parts.flatMap((row) => {
        const cell = cellOf(row, column);
        return cell ? [cell, ...cell.parts, ...cell.ancestors] : [row];
      }),
    [list, column],
  );
  useSources(list, sources);
  const sum = table.sumOf(column);
  if (!sum) return null;
  return (
    <span className="htf-sum" translate="no">
      <ValueText>{formatNumber(padded(sum.text, column.scale), t.locale, true)}</ValueText>{' '}
      {sum.unit && <small>{sum.unit}</small>}
    </span>
  );
}
