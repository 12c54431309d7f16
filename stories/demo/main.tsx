import 'human-task-form/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './demo.css';
import { Demo } from './demo.js';
import { createWorkingDay } from './working-day.js';

async function show(container: HTMLElement): Promise<void> {
  const isOnServer = new URLSearchParams(location.search).has('server');
  const memory = isOnServer ? undefined : await createWorkingDay();
  createRoot(container).render(
    <StrictMode>
      <Demo memory={memory} />
    </StrictMode>,
  );
}

const container = document.getElementById('app');
if (container) void show(container);
