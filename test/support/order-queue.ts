import { createMemoryTaskService } from 'human-task-form/memory';
import { users } from './order-task.js';
import { el, OPTIONAL, reader, rootXsd } from './schemas.js';

const xsd = rootXsd(
  el('supplier') +
    el('orderNumber') +
    el('amount', 'xs:decimal') +
    el('margin', 'xs:int', OPTIONAL) +
    el('reason', 'xs:string', OPTIONAL),
);

export const orderOf = (number, amount = `${number}00.50`) =>
  `<r><supplier>Supplier ${number}</supplier><orderNumber>PO-${number}</orderNumber>` +
  `<amount>${amount}</amount><margin>77</margin></r>`;

/** Tasks 1 to `count` of one title, listed in that order. `vary` changes a task by its number. */
export function orderQueue(count, vary?) {
  const tasks = Array.from({ length: count }, (_, at) => {
    const { definition, ...more } = vary?.(at + 1) ?? {};
    return {
      ...{ id: String(at + 1), payload: orderOf(at + 1), createdAt: '2020-01-01T00:00:00Z' },
      ...{ assignee: 'ann', creator: 'carol', owners: ['olga'], ...more },
      definition: {
        name: 'Order',
        outcomes: ['APPROVE', 'REJECT'],
        schema: 'a.xsd',
        ...definition,
      },
    };
  });
  return createMemoryTaskService({
    user: 'ann',
    users: { ...users, ann: { ...users.ann, password: 'right' } },
    read: reader({ 'a.xsd': xsd }),
    tasks,
  });
}
