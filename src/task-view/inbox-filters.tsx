import type { ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import { LONGEST_SEARCH } from '../services/shared/requests.js';
import type { TaskQuery } from '../task/task-service.js';
import { TASK_STATES, type TaskState } from '../task/task.js';
import { TextField } from './regions/text-field.js';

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
    <div className="htf-field">
      <label className="htf-label" htmlFor={`${id}-${name}`}>
        {label}
      </label>
      <select
        className="htf-input"
        id={`${id}-${name}`}
        value={filters[name]}
        onChange={(event) => onChange({ ...filters, [name]: event.target.value })}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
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
