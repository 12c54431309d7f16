import type { ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Pager } from '../../components/pager.js';
import type { ListNode, TableNode } from '../../presentation/plan.js';
import { useFormContext } from '../form-context.js';
import { add } from '../gestures.js';
import { AddXml } from './add-xml.js';
import type { Page } from './use-page.js';

export function ListFoot({ node, page }: { node: ListNode | TableNode; page: Page }): ReactNode {
  const { t, controller, readOnly, plan } = useFormContext();
  const { item: list, rowName, hasButtons } = node;
  const { from, rows, turning } = page;
  const isFixed = readOnly || list.readOnly || list.pinned;
  const canAdd = hasButtons && !isFixed && list.parts.length < list.max;
  const isWildcard = list.particle.kind === 'any';
  // Under a section of that very name, a plain "Add" would seem to send it.
  const isAnother = plan.isNew && node.kind === 'list' && rows.length > 0;
  return (
    <div className="htf-list-foot">
      {isFixed && rows.length === 0 && <p className="htf-none">{t('none')}</p>}
      {canAdd && isWildcard && <AddXml list={list} />}
      {canAdd && !isWildcard && (
        <Button look="add" onClick={() => add(list, controller)}>
          {t(isAnother ? 'addAnother' : 'add', { label: rowName })}
        </Button>
      )}
      {turning && (
        <Pager t={t} {...turning}>
          {t('rowRange', { from: from + 1, to: from + rows.length, count: list.parts.length })}
        </Pager>
      )}
    </div>
  );
}
