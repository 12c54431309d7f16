import { decodeUnicode } from '../../xml/decode.js';
import { DocumentError, lineAt, messageOf } from '../../xml/document-error.js';

const STRING = /"(?:[^"\\\n]|\\.)*"/g;

/** What people and word processors write, and JSON does not allow outside a string. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'it is empty.'],
  [/^\s*</, 'it seems to be XML or HTML.'],
  [/^\s*```/, 'it is inside a Markdown code block.'],
  [/\/[/*]/, 'it has a comment.'],
  [/['‘’“”„]/, 'it needs straight double quotes.'],
  [/[^\S \t\r\n]|\p{Cf}/u, 'it has a no-break space or an invisible character.'],
  [/,\s*[\]}]/, 'it has a comma after the last entry.'],
];

/** Reads a definition that is stored as JSON. Whatever `check` throws is told with the file's name. */
export function readJsonFile<T>(
  content: Uint8Array,
  location: string,
  check: (data: unknown) => T,
): T {
  try {
    return check(parse(decodeUnicode(content, location), location));
  } catch (cause) {
    const reason = cause instanceof DocumentError ? cause.reason : messageOf(cause);
    const line = cause instanceof DocumentError ? cause.line : undefined;
    throw new DocumentError('definition', reason, { location, line, cause });
  }
}

function parse(text: string, location: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const [offset, why] = faultIn(text, messageOf(cause));
    const isLong = text.trim().includes('\n');
    const line = offset && isLong ? lineAt({ location, text }, offset) : undefined;
    throw new DocumentError('syntax', `The file is not JSON: ${why}`, { location, line, cause });
  }
}

function faultIn(text: string, message: string): [offset: number | undefined, why: string] {
  const outsideStrings = text.replace(STRING, (string) => '"'.repeat(string.length));
  // V8 names a position in most of its messages. Past it, strings cannot be told from the rest.
  const position = /position (\d+)/.exec(message)?.[1];
  const read = position ? outsideStrings.slice(0, Number(position) + 2) : outsideStrings;
  for (const [slip, why] of SLIPS) {
    const offset = read.search(slip);
    if (offset >= 0) return [offset, why];
  }
  return [position ? Number(position) : undefined, message];
}
