import 'human-task-form/styles.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './demo.css';
import { Workspace } from './workspace.js';

const container = document.getElementById('app');
if (container) {
  createRoot(container).render(
    <StrictMode>
      <Workspace />
    </StrictMode>,
  );
}
