import { decodeBytes, decodeWindows1252 } from '../xml/decode.js';

/**
 * Texts by key. An entry whose value is itself a bundle holds the texts for that locale.
 *
 * @example
 * { address_country: 'Country', de: { address_country: 'Land' } }
 */
export type Labels = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/** One map for a locale, with keys in lower case. `de-CH` beats `de`, and a later bundle an earlier. */
export function labelsFor(
  bundles: readonly (Labels | undefined)[],
  locale: string,
): Map<string, string> {
  const subtags = locale.toLowerCase().split('-');
  const tags = subtags.map((_, index) => subtags.slice(0, index + 1).join('-'));
  const entries = bundles.flatMap((bundle) => Object.entries(bundle ?? {}));
  const localised = tags.flatMap((tag) =>
    entries.flatMap(([key, value]) =>
      typeof value === 'object' && key.toLowerCase().replaceAll('_', '-') === tag
        ? Object.entries(value)
        : [],
    ),
  );
  const labels = new Map<string, string>();
  for (const [key, value] of [...entries, ...localised]) {
    if (typeof value === 'string') labels.set(key.toLowerCase().replaceAll('[*]', ''), value);
  }
  return labels;
}

/**
 * Reads a Java `.properties` file. Bytes are UTF-8 or, as in Java, ISO-8859-1 if they are not.
 *
 * @example
 * <HumanTaskForm taskId="1" locale="de" labels={{ de: readProperties(text) }} />
 */
export function readProperties(content: string | Uint8Array): Record<string, string> {
  const lines = (typeof content === 'string' ? content : decode(content))
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/);
  const entries: [string, string][] = [];
  for (let at = 0; at < lines.length; at++) {
    let line = lines[at]?.trimStart() ?? '';
    if (line === '' || /^[#!]/.test(line)) continue;
    while (/(?<!\\)(?:\\\\)*\\$/.test(line))
      line = line.slice(0, -1) + (lines[++at]?.trimStart() ?? '');
    const [, key = '', value = ''] =
      /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(line) ?? [];
    entries.push([unescape(key), unescape(value)]);
  }
  return Object.fromEntries(entries);
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeBytes(bytes, 'properties');
  } catch {
    return decodeWindows1252(bytes);
  }
}

function unescape(text: string): string {
  return text.replace(
    /\\(?:u([0-9a-fA-F]{4})|(.))/g,
    (_, code: string | undefined, character: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}
