import { decodeAs, decoderOf, latin1 } from '../xml/code-pages.js';
import { decodeUnicode, isMostlyUtf8 } from '../xml/decode.js';
import { DocumentError, lineAt } from '../xml/document-error.js';
import { guessEncodings } from '../xml/guess-encoding.js';

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

const WESTERN = 'windows-1252';

/**
 * Reads a Java `.properties` file. Bytes are in `encoding`, or else UTF-8 or, as in Java, ISO-8859-1.
 * When they seem to be neither, a warning on the console says what they may be.
 *
 * @example
 * <HumanTaskForm taskId="1" locale="de" labels={{ de: readProperties(text) }} />
 */
export function readProperties(
  content: string | Uint8Array,
  { encoding }: { readonly encoding?: string | undefined } = {},
): Record<string, string> {
  const lines = textOf(content, encoding)
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/);
  const entries: [string, string][] = [];
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at]?.trimStart() ?? '';
    if (line === '' || /^[#!]/.test(line)) continue;
    while (/(?<!\\)(?:\\\\)*\\$/.test(line))
      line = line.slice(0, -1) + (lines[++at]?.trimStart() ?? '');
    const [, key = '', value = ''] =
      /^((?:\\.|[^\\=: \t\f\xA0])*)[ \t\f\xA0]*[=:]?[ \t\f\xA0]*(.*)$/s.exec(line) ?? [];
    entries.push([unescape(key), unescape(value)]);
  }
  return Object.fromEntries(entries);
}

function textOf(content: string | Uint8Array, encoding: string | undefined): string {
  if (typeof content !== 'string') return encoding ? decodeAs(encoding, content) : decode(content);
  const lost = content.indexOf('\uFFFD');
  if (lost >= 0) {
    const line = lineAt({ location: '', text: content }, lost);
    warn(line, 'It was read as UTF-8, which it is not. Pass its bytes, or save it as UTF-8.');
  }
  return content;
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeUnicode(bytes, 'properties');
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    if (bytes.includes(0)) {
      warn(error.line, error.reason);
      return decodeAs(WESTERN, bytes);
    }
    if (isMostlyUtf8(bytes)) {
      warn(error.line, `It is UTF-8, but has stray bytes. They were read as ${WESTERN}.`);
      return decodeMixed(bytes);
    }
    const guesses = guessEncodings(bytes);
    const [guess] = guesses;
    const advice = guess
      ? `It seems to be ${guesses.join(' or ')}: pass { encoding: '${guess}' }`
      : 'If its texts are garbled, pass its encoding';
    if (guess !== WESTERN)
      warn(
        error.line,
        `It is not UTF-8, and was read as ISO-8859-1. ${advice}, or save it as UTF-8.`,
      );
    return decodeAs(WESTERN, bytes);
  }
}

function decodeMixed(bytes: Uint8Array): string {
  const character =
    /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
  return latin1(bytes).replace(character, ({ length }, at: number) => {
    const own = bytes.subarray(at, at + length);
    return length > 1 ? decoderOf('utf-8').decode(own) : decodeAs(WESTERN, own);
  });
}

function warn(line: number | undefined, reason: string): void {
  console.warn(`A .properties file${line ? `, line ${line}` : ''}: ${reason}`);
}

function unescape(text: string): string {
  return text.replace(
    /\\(?:u([0-9a-fA-F]{4})|(.))/g,
    (_, code: string | undefined, character: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}
