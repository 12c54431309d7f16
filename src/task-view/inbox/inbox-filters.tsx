import type { ReactNode } from 'react';
import { Select } from '../../components/controls.js';
import { FieldFrame } from '../../components/field-frame.js';
import type { Translate } from '../../i18n/messages.js';
import { LONGEST_SEARCH } from '../../services/shared/requests.js';
import { processLabel } from '../../task-text/task-wording.js';
import { TASK_VIEWS } from '../../task/task-service.js';
import { TASK_STATES } from '../../task/task.js';
import { TextField } from '../regions/text-field.js';
import { DEADLINES, ORDERS, type Filters } from './filters.js';
import type { Inbox } from './use-inbox.js';

interface Props {
  readonly id: string;
  readonly inbox: Inbox;
  readonly t: Translate;
}

export function InboxFilters({ id, inbox, t }: Props): ReactNode {
  const { filters, setFilters, heeded } = inbox;
  const select = <K extends Exclude<keyof Filters, 'search'>>(
    name: K,
    label: string,
    options: readonly (readonly [Filters[K], string])[],
  ): ReactNode => (
    <FieldFrame
      label={label}
      labelId={`${id}-${name}-label`}
      controlId={`${id}-${name}`}
      holds="box"
    >
      <Select
        id={`${id}-${name}`}
        value={options.some(([value]) => value === filters[name]) ? filters[name] : ''}
        options={options.map(([value, text]) => ({ value, label: text }))}
        onChange={(value) => setFilters({ ...filters, [name]: value })}
      />
    </FieldFrame>
  );
  const any = ['', t('all')] as const;
  const views = TASK_VIEWS.filter((view) => heeded.includes(view));
  const processes = [...new Set([...inbox.processes, filters.process])]
    .flatMap((process) => (process ? [[process, processLabel(process, t)] as const] : []))
    .sort(([, a], [, b]) => a.localeCompare(b, t.locale));
  const hasProcess = heeded.includes('process') && processes.length > 0;
  const hasDue = heeded.includes('due');
  const orders = Object.keys(ORDERS) as Filters['order'][];
  return (
    <div className="htf-filters" data-count={4 + Number(hasProcess) + Number(hasDue)}>
      <TextField
        id={id}
        label={t('searchTasks')}
        value={filters.search}
        onChange={(search) => setFilters({ ...filters, search })}
        inputMode="search"
        maxLength={LONGEST_SEARCH}
      />
      {select('whose', t('showTasks'), [
        any,
        ['mine', t('myTasks')],
        ['group', t('groupTasks')],
        ...views.map((view) => [view, t(`view_${view}`)] as const),
      ])}
      {select('state', t('state'), [
        any,
        ...(heeded.includes('open') ? [['open', t('openTasks')] as const] : []),
        ...TASK_STATES.map((state) => [state, t(`state${state}`)] as const),
      ])}
      {hasProcess && select('process', t('processFilter'), [any, ...processes])}
      {hasDue &&
        select('due', t('dueAt'), [
          any,
          ...DEADLINES.map((due) => [due, t(due === 'overdue' ? due : `due_${due}`)] as const),
        ])}
      {select(
        'order',
        t('sortBy'),
        orders.map((order) => [order, t(`sort_${order}`)]),
      )}
    </div>
  );
}
