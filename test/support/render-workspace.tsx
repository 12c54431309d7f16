import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { TaskWorkspace } from 'human-task-form';
import { createMemoryTaskService } from 'human-task-form/memory';
import { StrictMode } from 'react';
import { expect } from 'vitest';
import { users } from './order-task.js';
import { el, reader, rootXsd } from './schemas.js';

export const definition = { name: 'Claim', outcomes: ['APPROVE', 'REJECT'], schema: 'claim.xsd' };

/** Ann's tasks "Task 1", "Task 2" and so on, listed in that order. Olga may save any of them. */
export function queueService(length, tasks = {}, options = {}) {
  return createMemoryTaskService({
    ...{ user: 'ann', users, ...options },
    read: reader({ 'claim.xsd': rootXsd(el('amount', 'xs:int')) }),
    tasks: Array.from({ length }, (_, at) => ({
      ...{ id: String(at + 1), title: `Task ${at + 1}`, assignee: 'ann', owners: ['olga'] },
      ...{ definition, payload: `<r><amount>${at + 1}00</amount></r>` },
      createdAt: new Date(Date.UTC(2030, 0, 1, -at)).toISOString(),
      ...tasks[at + 1],
    })),
  });
}

export const amount = () => document.querySelector('[data-path=amount] input');
export const report = () => document.querySelector('[data-region=report] [role=status]');
export const opener = (id) => document.querySelector(`[data-task="${id}"] [data-button=title]`);
export const button = (name) => screen.getByRole('button', { name });
export const outcome = (name) => document.querySelector(`.htf-task [data-outcome=${name}]`);

export const shows = (id) =>
  waitFor(() => {
    expect(document.querySelector('.htf-task h2')?.textContent).toBe(`Task ${id}`);
    expect(document.querySelector('[data-region=payload]')).not.toBeNull();
  });

export async function renderWorkspace(props, Page = TaskWorkspace) {
  const view = render(<Page {...props} />, { wrapper: StrictMode });
  await waitFor(() => expect(document.querySelector('[data-task]')).not.toBeNull());
  if (props.taskId) await shows(props.taskId);
  return { ...view, user: userEvent.setup() };
}

/** Keeps the calls of one method waiting, from `hold()` until the function that it returns is called. */
export function holdable(service, method) {
  let gate;
  const held = {
    ...service,
    [method]: async (...args) => (await gate, service[method](...args)),
  };
  const hold = () => {
    let release;
    gate = new Promise((resolve) => (release = resolve));
    return release;
  };
  return [held, hold];
}
