import { decodeAs, decoderOf, latin1 } from './code-pages.js';
import { DocumentError, errorAt } from './document-error.js';
import { guessEncodings } from './guess-encoding.js';

const DECLARED_ENCODING = /^\uFEFF?\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

export function declaredEncoding(text: string): string | undefined {
  return DECLARED_ENCODING.exec(text.slice(0, 300))?.[1];
}

/** Bytes to text, by XML 1.0 appendix F. A byte-order mark stays, as U+FEFF. */
export function decodeBytes(bytes: Uint8Array, location: string): string {
  const label = markedEncoding(bytes, location) ?? singleByteDeclaration(bytes) ?? 'utf-8';
  return decodeOrExplain(bytes, location, label, ([guess = 'windows-1252']) => {
    const declaration = `<?xml version="1.0" encoding="${guess}"?>`;
    return `Save it as UTF-8, or declare its real encoding, as in ${declaration}.`;
  });
}

/** For a format that cannot declare an encoding, such as JSON. A byte-order mark is dropped. */
export function decodeUnicode(bytes: Uint8Array, location: string): string {
  const label = markedEncoding(bytes, location) ?? 'utf-8';
  const advise = (guesses: string[]): string =>
    `${guesses[0] ? `It seems to be ${guesses.join(' or ')}. ` : ''}Save it as UTF-8.`;
  return decodeOrExplain(bytes, location, label, advise).replace(/^\uFEFF/, '');
}

/** Whether most of what is not ASCII is UTF-8, as after one edit in a program that does not know it. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = decoderOf('utf-8', { ignoreBOM: true }).decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return text.startsWith('\uFEFF') || count(/[^\p{ASCII}\uFFFD]/gu) >= count(/\uFFFD/g);
}

function decodeOrExplain(
  bytes: Uint8Array,
  location: string,
  label: string,
  advise: (guesses: string[]) => string,
): string {
  try {
    return decodeAs(label, bytes);
  } catch (error) {
    if (error instanceof RangeError) {
      const reason = `The encoding "${label}" is not supported. Save the file as UTF-8.`;
      throw new DocumentError('encoding', reason, { location, line: 1 });
    }
  }
  const lenient = decoderOf(label);
  const text = lenient.decode(bytes);
  const advice =
    lenient.encoding === 'utf-8' && isMostlyUtf8(bytes)
      ? 'Most of it is, so retype the damaged character on this line.'
      : advise(guessEncodings(bytes));
  const reason = `The file is not valid ${lenient.encoding.toUpperCase()}. ${advice}`;
  throw errorAt({ location, text }, Math.max(text.indexOf('\uFFFD'), 0), reason, 'encoding');
}

function markedEncoding(bytes: Uint8Array, location: string): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    const reason = 'The file is UTF-32 or binary data. Save it as UTF-8.';
    throw new DocumentError('encoding', reason, { location });
  }
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return undefined;
}

// .NET's StringWriter declares UTF-16 in text that is then saved as UTF-8. A declaration that can
// be read one byte to a character is not in UTF-16, whatever it says.
function singleByteDeclaration(bytes: Uint8Array): string | undefined {
  const label = declaredEncoding(latin1(bytes.subarray(0, 300)));
  return label && !/^(utf-?16|ucs-2|unicode)/i.test(label) ? label : undefined;
}
