import type { ClipboardEvent, KeyboardEvent } from 'react';
import type { FormContextValue } from '../form-context.js';
import { gridOnClipboard } from './grid-on-clipboard.js';
import { cellAround, moveByArrow } from './move-by-arrow.js';
import { pasteGrid, type Sheet } from './paste-grid.js';

interface TableHandlers {
  readonly onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  /** It comes before a widget's own handler, which leaves a paste alone once it is taken. */
  readonly onPasteCapture: (event: ClipboardEvent<HTMLElement>) => void;
}

/** Spread on a table, for arrow keys between its cells and for pasting from a spreadsheet. */
export function spreadsheetHandlers(sheet: Sheet, form: FormContextValue): TableHandlers {
  return {
    onKeyDown: moveByArrow,
    onPasteCapture(event) {
      const cell = cellAround(event.target, event.currentTarget);
      const grid = cell && !form.readOnly && gridOnClipboard(event.clipboardData, event.target);
      if (!grid) return;
      event.preventDefault();
      const rows = sheet.list.parts;
      const found = rows.findIndex(({ path }) => path === cell.parentElement?.dataset.path);
      // A blank row that waits at the table's end is not yet in its list.
      const start = {
        row: found < 0 ? rows.length : found,
        column: Number(cell.dataset.cell ?? 0),
      };
      pasteGrid(grid, sheet, start, form);
    },
  };
}
