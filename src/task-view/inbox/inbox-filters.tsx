import type { ReactNode } from 'react';
import { Select } from '../../components/controls.js';
import { FieldFrame } from '../../components/field-frame.js';
import type { Translate } from '../../i18n/messages.js';
import { LONGEST_SEARCH } from '../../services/shared/requests.js';
import type { TaskQuery } from '../../task/task-service.js';
import { TASK_STATES, type TaskState } from '../../task/task.js';
import { TextField } from '../regions/text-field.js';

const ORDERS = {
  newest: { sort: 'createdAt', descending: true },
  oldest: { sort: 'createdAt' },
  due: { sort: 'dueAt' },
  priority: { sort: 'priority' },
  title: { sort: 'title' },
} as const;

/** An empty text stands for "any". */
export interface Filters {
  readonly search: string;
  readonly assignment: NonNullable<TaskQuery['assignment']> | '';
  readonly state: TaskState | '';
  readonly order: keyof typeof ORDERS;
}

export function toQuery({ search, assignment, state, order }: Filters): TaskQuery {
  return {
    ...(search && { search }),
    ...(assignment && { assignment }),
    ...(state && { state }),
    ...ORDERS[order],
  };
}

interface Props {
  readonly id: string;
  readonly filters: Filters;
  readonly t: Translate;
  readonly onChange: (filters: Filters) => void;
}

export function InboxFilters({ id, filters, t, onChange }: Props): ReactNode {
  const select = <K extends 'assignment' | 'state' | 'order'>(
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
        value={filters[name]}
        options={options.map(([value, text]) => ({ value, label: text }))}
        onChange={(value) => onChange({ ...filters, [name]: value })}
      />
    </FieldFrame>
  );
  const orders = Object.keys(ORDERS) as Filters['order'][];
  return (
    <div className="htf-filters">
      <TextField
        id={id}
        label={t('searchTasks')}
        value={filters.search}
        onChange={(search) => onChange({ ...filters, search })}
        inputMode="search"
        maxLength={LONGEST_SEARCH}
      />
      {select('assignment', t('showTasks'), [
        ['', t('all')],
        ['mine', t('myTasks')],
        ['group', t('groupTasks')],
      ])}
      {select('state', t('state'), [
        ['', t('all')],
        ...TASK_STATES.map((state) => [state, t(`state${state}`)] as const),
      ])}
      {select(
        'order',
        t('sortBy'),
        orders.map((order) => [order, t(`sort_${order}`)]),
      )}
    </div>
  );
}
