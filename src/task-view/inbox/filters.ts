import { TASK_VIEWS, type TaskQuery } from '../../task/task-service.js';
import type { TaskState } from '../../task/task.js';

export const ORDERS = {
  newest: { sort: 'createdAt', descending: true },
  oldest: { sort: 'createdAt' },
  due: { sort: 'dueAt' },
  priority: { sort: 'priority' },
  title: { sort: 'title' },
} as const;

export const DEADLINES = ['overdue', 'today', 'week'] as const;

/** An empty text stands for "any". */
export interface Filters {
  readonly search: string;
  readonly whose: NonNullable<TaskQuery['assignment'] | TaskQuery['view']> | '';
  readonly state: TaskState | 'open' | '';
  readonly process: string;
  readonly due: (typeof DEADLINES)[number] | '';
  readonly order: keyof typeof ORDERS;
}

export const NO_FILTERS: Filters = {
  search: '',
  whose: '',
  state: '',
  process: '',
  due: '',
  order: 'newest',
};

/** A view is a look back, which finished tasks belong in. Leaving it brings back the usual state. */
export function changed(before: Filters, after: Filters, usual: Filters['state']): Filters {
  const stateFor = ({ whose }: Filters): Filters['state'] =>
    TASK_VIEWS.some((view) => view === whose) ? '' : usual;
  const follows = before.whose !== after.whose && before.state === stateFor(before);
  return follows ? { ...after, state: stateFor(after) } : after;
}

export function toQuery(filters: Filters, now: Date): TaskQuery {
  const { search, whose, state, process, due, order } = filters;
  const view = TASK_VIEWS.find((each) => each === whose);
  return {
    ...(search && { search }),
    ...((whose === 'mine' || whose === 'group') && { assignment: whose }),
    ...(view && { view }),
    ...(state && state !== 'open' && { state }),
    // A finished task is not due any more.
    ...((state === 'open' || (due && !state)) && { open: true }),
    ...(process && { process }),
    ...(due && { dueBefore: deadlineOf(due, now).toISOString() }),
    ...ORDERS[order],
  };
}

/** A day ends at the person's own midnight. */
function deadlineOf(due: (typeof DEADLINES)[number], now: Date): Date {
  if (due === 'overdue') return now;
  const days = due === 'today' ? 1 : 8;
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + days);
}
