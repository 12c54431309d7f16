import { decodeAs, decoderOf, latin1 } from '../../xml/code-pages.js';

/** What a file is by its own bytes. Its name and its claimed type are anyone's to choose. */
export type Sniffed =
  | { readonly kind: 'pdf' | 'image'; readonly type: string }
  | { readonly kind: 'text'; readonly text: string };

/** Patterns for the first bytes, read as Latin-1. */
/* eslint-disable no-control-regex */
const SIGNATURES: readonly (readonly [type: string, start: RegExp])[] = [
  ['application/pdf', /^(?:\xEF\xBB\xBF)?[\0\t\n\r ]*%PDF-\d/],
  ['image/png', /^\x89PNG\r\n\x1A\n/],
  ['image/jpeg', /^\xFF\xD8\xFF/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF[^]{4}WEBPVP8/],
  ['image/avif', /^\0\0[^]{2}ftypavi[fs]/],
  // Two letters could as well begin a text, so the size of the second header is checked too.
  ['image/bmp', /^BM[^]{12}[\x0C\x28\x34\x38\x40\x6C\x7C]\0\0\0/],
  ['image/tiff', /^(?:II\*\0|MM\0\*)/],
];
/** Control characters but for tabs, line and page ends, escape and the end mark of DOS. */
const BINARY = /[\0-\x08\x0E-\x19\x1C-\x1F]/;
/* eslint-enable no-control-regex */
const SIGNATURE_BYTES = 1024;

const PAGE_TAG = /<(?:!doctype\s+|[\w.-]+:)?(?:html|svg|head|script|iframe)[\s/>]/i;
const PAGE_NAMESPACE = /www\.w3\.org\/(?:1999\/xhtml|2000\/svg)/;
/** RTF and PostScript, whose source is of no use to a reader. */
const PRINTER_CODE = /^(?:\{\\rtf|%!PS)/;

/**
 * Undefined for what is not previewed, HTML and SVG above all. `isWhole` is false when the file goes on
 * after these bytes, perhaps in the middle of a character.
 */
export function sniff(bytes: Uint8Array, isWhole = true): Sniffed | undefined {
  const start = latin1(bytes.subarray(0, SIGNATURE_BYTES));
  const [type] = SIGNATURES.find(([, pattern]) => pattern.test(start)) ?? [];
  if (type) return { kind: type === 'application/pdf' ? 'pdf' : 'image', type };
  const text = decode(bytes, start, isWhole);
  if (!text || BINARY.test(text) || PRINTER_CODE.test(text) || isPage(text)) return undefined;
  return { kind: 'text', text };
}

function decode(bytes: Uint8Array, start: string, isWhole: boolean): string | undefined {
  const wide = wideEncodingOf(start);
  try {
    return decoderOf(wide ?? 'utf-8', { fatal: true }).decode(bytes, { stream: !isWhole });
  } catch {
    if (wide) return undefined;
    const isMarked = start.startsWith('\xEF\xBB\xBF');
    return isMarked ? decoderOf('utf-8').decode(bytes) : decodeAs('windows-1252', bytes);
  }
}

/** UTF-16 has a byte order mark, or in a Latin script a zero in most of its high bytes. */
function wideEncodingOf(start: string): string | undefined {
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  const isMostlyZero = (side: number): boolean =>
    [...start].filter((each, at) => at % 2 === side && each === '\0').length > start.length / 4;
  return isMostlyZero(1) ? 'utf-16le' : isMostlyZero(0) ? 'utf-16be' : undefined;
}

/** Markup is read as text only where it is plainly XML data, such as an electronic invoice. */
function isPage(text: string): boolean {
  if (!/^\s*<[!?a-z]/i.test(text)) return false;
  const isXml = /^\s*<\?xml\s|\sxmlns[:=]/.test(text.slice(0, SIGNATURE_BYTES));
  return !isXml || PAGE_TAG.test(text) || PAGE_NAMESPACE.test(text);
}
