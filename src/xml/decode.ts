import { DocumentError, errorAt } from './document-error.js';

const DECLARED_ENCODING = /^\uFEFF?\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads windows-1252 as ISO-8859-1 and loses them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export function declaredEncoding(text: string): string | undefined {
  return DECLARED_ENCODING.exec(text.slice(0, 300))?.[1];
}

/** Bytes to text, by XML 1.0 appendix F. A byte-order mark stays, as U+FEFF. */
export function decodeBytes(bytes: Uint8Array, location: string): string {
  const label = markedEncoding(bytes, location) ?? singleByteDeclaration(bytes) ?? 'utf-8';
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  } catch {
    const reason = `The encoding "${label}" is not supported. Save the file as UTF-8.`;
    throw new DocumentError('encoding', reason, { location, line: 1 });
  }
  if (decoder.encoding === 'windows-1252') return decodeWindows1252(bytes);
  try {
    return decoder.decode(bytes);
  } catch {
    const text = new TextDecoder(label).decode(bytes);
    const reason =
      `The file is not valid ${decoder.encoding.toUpperCase()}. Save it as UTF-8, or declare its ` +
      'real encoding, as in <?xml version="1.0" encoding="windows-1252"?>.';
    throw errorAt({ location, text }, Math.max(text.indexOf('\uFFFD'), 0), reason, 'encoding');
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 128));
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

function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}
