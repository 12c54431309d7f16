// Mail programs drop style sheets and know little layout but tables.
const CELL = 'padding:3px 12px 3px 0;text-align:start;vertical-align:top';
const RULE = 'border-bottom:1px solid #dfe4eb';
export const MUTED = 'color:#566273;font-weight:normal';
const MOST_HEADING_LEVELS = 6;

/** A label and its value, as text. */
export type Line = readonly [label: string, text: string];

export interface GridColumn {
  readonly label: string;
  readonly isNumber: boolean;
}

export interface GridRow {
  readonly heading: string;
  readonly cells: readonly string[];
  /** Markup for under the cells. */
  readonly rest: string;
}

export function lines(all: readonly Line[], isStrong = false): string {
  const value = `${CELL}${isStrong ? ';font-weight:bold' : ''}`;
  const rows = all.map(
    ([label, text]) =>
      `<tr><th scope="row" style="${CELL};${MUTED};width:40%">${escape(label)}</th>` +
      `<td style="${value}">${isolated(text)}</td></tr>`,
  );
  return table(rows, 'max-width:640px');
}

/** The outermost is of depth 0, and lies under the task's title. */
export function section(title: string, depth: number, content: string): string {
  const tag = `h${Math.min(depth + 3, MOST_HEADING_LEVELS)}`;
  const style =
    depth === 0 ? `margin:18px 0 0;font-size:16px;${RULE}` : 'margin:8px 0 0;font-size:14px';
  // The indent shows where it ends, as fields of the section around it may follow.
  const body = `<div style="margin:0 12px">${content}</div>`;
  return `<${tag} style="${style}">${escape(title)}</${tag}>\n${body}`;
}

export function grid(columns: readonly GridColumn[], rows: readonly GridRow[]): string {
  const styles = columns.map(
    ({ isNumber }) => `${CELL}${isNumber ? ';text-align:end;white-space:nowrap' : ''}`,
  );
  const heads = columns.map(
    ({ label }, at) =>
      `<th scope="col" style="${styles[at]};${MUTED};white-space:normal">${escape(label)}</th>`,
  );
  const body = rows.flatMap(({ heading, cells, rest }) => {
    const texts = cells.map((text, at) => `<td style="${styles[at]}">${isolated(text)}</td>`);
    const head = `<th scope="row" style="${CELL};${MUTED}">${escape(heading)}</th>`;
    const row = `<tr style="${rest ? '' : RULE}">${head}${texts.join('')}</tr>`;
    const under = `<tr style="${RULE}"><td></td><td colspan="${cells.length}">${rest}</td></tr>`;
    return rest ? [row, under] : [row];
  });
  const top = `<tr style="background:#f3f5f8"><td></td>${heads.join('')}</tr>`;
  return table([top, ...body], 'word-break:normal');
}

export function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A value keeps its own direction, and a mail program that translates leaves it alone. */
function isolated(text: string): string {
  return `<span dir="auto" translate="no">${escape(text).replace(/\r?\n/g, '<br>')}</span>`;
}

function table(rows: readonly string[], style: string): string {
  return `<table style="border-collapse:collapse;margin:4px 0;width:100%;font-size:14px;${style}">\n${rows.join('\n')}\n</table>`;
}
