import { createRoot } from 'react-dom/client';
import { PreviewPage } from './preview-page.js';

export function start(): void {
  const place = document.querySelector('#page');
  if (place) createRoot(place).render(<PreviewPage />);
}
