import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { paintedWith } from '../pages/checks.js';

export const taskId = new URLSearchParams(location.search).get('task');

/** Draws the page, and gives the runner the time from the navigation to the first painted field. */
export function show(page: ReactNode, field = 'main input'): void {
  createRoot(document.querySelector('main')).render(page);
  const shown = paintedWith(() => document.querySelector(field), 'the first field');
  Object.assign(globalThis, { firstField: shown.then(() => performance.now()) });
}
