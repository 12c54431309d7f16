import { TaskWorkspace } from 'human-task-form';
import { createHttpTaskService, type TaskService } from 'human-task-form/core';
import 'human-task-form/styles.css';
import { createRoot } from 'react-dom/client';
import { paintedWith } from './checks.js';

const find = (selector: string) => document.querySelector<HTMLElement>(selector);
const shows = (index: number): Promise<void> =>
  paintedWith(
    () =>
      find('.htf-task h2')?.textContent === `Task ${index}` && find('.htf-task [data-path] input'),
    `task ${index}`,
  );
const http = createHttpTaskService();
let acceptedAt = NaN;
// `onComplete` would be too late: some of the page's work comes before it.
const service: TaskService = {
  ...http,
  completeTask: (...call) =>
    http.completeTask(...call).finally(() => (acceptedAt = performance.now())),
};

const bench = {
  async list() {
    createRoot(document.body.appendChild(document.createElement('main'))).render(
      <TaskWorkspace service={service} />,
    );
    await paintedWith(() => find('[data-task="0"]'), 'the list');
  },

  async first() {
    const start = performance.now();
    find('[data-task="0"] [data-button=title]').click();
    await shows(0);
    return performance.now() - start;
  },

  async approveFor(next: number) {
    const start = performance.now();
    find('.htf-task [data-outcome]').click();
    await shows(next);
    const end = performance.now();
    return { next: end - acceptedAt, whole: end - start };
  },
};
Object.assign(globalThis, { bench });
