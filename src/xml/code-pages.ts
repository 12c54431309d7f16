// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads windows-1252 as ISO-8859-1 and loses them.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Throws a `RangeError` for an unknown encoding, and a `TypeError` for bytes that are not in it. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = decoderOf(encoding, { fatal: true, ignoreBOM: true });
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  return latin1(bytes).replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 128));
}

/** Jest's jsdom, in which hosts run their tests, hides Node's `TextDecoder`. */
export function decoderOf(encoding: string, options?: TextDecoderOptions): TextDecoder {
  const Decoder =
    globalThis.TextDecoder ?? globalThis.process.getBuiltinModule('node:util').TextDecoder;
  return new Decoder(encoding, options);
}

export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}
