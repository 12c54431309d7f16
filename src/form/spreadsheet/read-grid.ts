export type Grid = readonly (readonly string[])[];

interface Cell {
  readonly text: string;
  /** The index of the tab or line break after it. */
  readonly end: number;
}

/**
 * Reads what a spreadsheet puts on the clipboard: tabs between cells, line breaks between rows, and
 * quotes around a cell that holds either. Any text is some grid. Blank rows at the end are dropped.
 */
export function readGrid(clipboard: string): Grid {
  const text = clipboard.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length;) {
    const cell = quotedCell(text, at) ?? plainCell(text, at);
    row.push(cell.text);
    if (text[cell.end] !== '\t') {
      rows.push(row);
      row = [];
    }
    at = cell.end + 1;
  }
  return rows.slice(0, rows.findLastIndex((each) => !each.every(isBlank)) + 1);
}

export function isBlank(cell: string): boolean {
  return cell.trim() === '';
}

/** Excel leaves a cell such as `"Best" bolts` as it is, so a quote counts only if one ends the cell. */
function quotedCell(text: string, start: number): Cell | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !endsCell(text, close + 1)) return undefined;
  return { text: text.slice(start + 1, close).replaceAll('""', '"'), end: close + 1 };
}

function plainCell(text: string, start: number): Cell {
  let end = start;
  while (!endsCell(text, end)) end++;
  return { text: text.slice(start, end), end };
}

function endsCell(text: string, at: number): boolean {
  return at >= text.length || text[at] === '\t' || text[at] === '\n';
}
