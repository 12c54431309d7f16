import { isTextBox } from './own-keys.js';
import { readGrid, type Grid } from './read-grid.js';

/** The cells of a paste, or undefined when it is text for the box that has the caret. */
export function gridOnClipboard(clipboard: DataTransfer, target: EventTarget): Grid | undefined {
  const grid = readGrid(clipboard.getData('text/plain'));
  const [first] = grid;
  if (!first) return undefined;
  if (!isTextBox(target)) return grid;

  // Only a cell that came in quotes has a line break, and the quotes are not part of it.
  if (grid.length === 1 && first.length === 1) return first[0]?.includes('\n') ? grid : undefined;
  if (target instanceof HTMLInputElement) return grid;
  // Lines pasted in a text area are paragraphs, unless a spreadsheet says that they are cells.
  const hasColumns = grid.every((row) => row.length > 1);
  return hasColumns || /<table[\s>]/i.test(clipboard.getData('text/html')) ? grid : undefined;
}
