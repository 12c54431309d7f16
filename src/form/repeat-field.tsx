import { memo, useState, type ReactNode } from 'react';
import { labelFor } from '../payload/text/wording.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { Pager } from '../components/pager.js';
import { AddXml } from './add-xml.js';
import { useFormContext } from './form-context.js';
import { ItemView, shapeOf } from './item-view.js';
import { fitsTable, RepeatTable } from './repeat-table.js';
import { RowActions, type RowProps } from './row-actions.js';
import { Section } from './section.js';
import { useItem } from './use-item.js';
import { usePrinting } from './use-printing.js';
import { indexOnTheWay, useSlices } from './use-slices.js';
import { areMany } from './weight.js';

const PAGE_SIZE = 250;
const TABLE_ROWS_ON_A_SCREEN = 20;

export function RepeatField({ item }: { item: RepeatItem }): ReactNode {
  const { t, controller, registry, layoutOf } = useFormContext();
  const state = useItem<HTMLDivElement>(item);
  const { parts, particle } = item;
  const { label } = state;
  const readOnly = state.readOnly || item.pinned;

  const [chosenPage, setPage] = useState(0);
  const wantedPage = Math.floor(indexOnTheWay(parts, controller.wanted) / PAGE_SIZE);
  if (wantedPage >= 0 && wantedPage !== chosenPage) setPage(wantedPage);
  const lastPage = Math.max(Math.ceil(parts.length / PAGE_SIZE) - 1, 0);
  const page = Math.min(chosenPage, lastPage);
  const isPrinting = usePrinting(lastPage > 0);
  const from = isPrinting ? 0 : page * PAGE_SIZE;
  const onPage = parts.slice(from, isPrinting ? undefined : from + PAGE_SIZE);
  const isTable = fitsTable(item, onPage, registry) && !onPage.some((row) => layoutOf(row));
  const drawn = useSlices(onPage, isTable ? TABLE_ROWS_ON_A_SCREEN : 1);

  const rowName = particle.kind === 'choice' && !item.name ? t('entry') : label;
  const rows = drawn.flatMap((row, offset): RowProps[] => {
    const index = from + offset;
    const rowLabel =
      particle.kind === 'any' ? labelFor(row, t) : t('row', { label: rowName, number: index + 1 });
    const isLast = index === parts.length - 1;
    const canRemove = parts.length > item.min && !row.locked;
    return row.concealed
      ? []
      : [{ list: item, row, index, label: rowLabel, isLast, canRemove, readOnly }];
  });
  const canAdd = !readOnly && parts.length < item.max;
  const add = (): void =>
    controller.focus(controller.history.record('add', item, () => item.addRow()).item);
  return (
    <Section item={item} state={state} isUntitled={!isTable && rows.length > 0 && !state.help}>
      {isTable ? (
        <RepeatTable labelId={`${state.id}-label`} rows={rows} />
      ) : (
        <div className="htf-rows" data-long={areMany(onPage) ? '' : undefined}>
          {rows.map((props) => (
            <Row key={props.row.id} {...props} shape={shapeOf(props.row)} />
          ))}
        </div>
      )}
      {readOnly && parts.length === 0 && <p className="htf-help">{t('none')}</p>}
      <div className="htf-list-foot">
        {canAdd && particle.kind === 'any' && <AddXml list={item} />}
        {canAdd && particle.kind !== 'any' && (
          <button type="button" className="htf-add" onClick={add}>
            {t('add', { label: rowName })}
          </button>
        )}
        {lastPage > 0 && !isPrinting && (
          <Pager t={t} page={page} hasMore={page < lastPage} onTurn={setPage}>
            {t('rowRange', { from: from + 1, to: from + onPage.length, count: parts.length })}
          </Pager>
        )}
      </div>
    </Section>
  );
}

const Row = memo(function Row(props: RowProps & { shape: string }) {
  const { row, label, readOnly } = props;
  return (
    <ItemView item={row} label={label} actions={readOnly ? undefined : <RowActions {...props} />} />
  );
});
