/** `text` in three parts, with the lines that differ from `earlier` in the middle. */
export function changedLines(earlier: string, text: string): [string, string, string] {
  if (earlier === text) return [text, '', ''];
  const most = Math.min(earlier.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && earlier[head] === text[head]) head++;
  while (head + tail < most && earlier.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const start = text.slice(0, head).lastIndexOf('\n') + 1;
  const lineEnd = text.indexOf('\n', text.length - tail);
  const end = lineEnd < 0 ? text.length : lineEnd;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}
