import { crc32, deflateRawSync } from 'node:zlib';

function fields(...values: [size: 2 | 4, value: number][]): Buffer {
  return Buffer.concat(
    values.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** A ZIP archive. Every second file is deflated, and the others are stored. */
export function jarOf(files: Record<string, string>): Uint8Array {
  const [entries, directory]: Buffer[][] = [[], []];
  Object.entries(files).forEach(([path, text], index) => {
    const [name, content, method] = [Buffer.from(path), Buffer.from(text), index % 2 ? 0 : 8];
    const packed = method ? deflateRawSync(content) : content;
    const about = Buffer.concat([
      fields([2, 20], [2, 0], [2, method], [4, 0], [4, crc32(content)]),
      fields([4, packed.length], [4, content.length], [2, name.length], [2, 0]),
    ]);
    const place = fields([2, 0], [4, 0], [4, 0], [4, Buffer.concat(entries).length]);
    directory.push(fields([4, 0x02014b50], [2, 20]), about, place, name);
    entries.push(fields([4, 0x04034b50]), about, name, packed);
  });
  const [body, list, count] = [
    Buffer.concat(entries),
    Buffer.concat(directory),
    entries.length / 4,
  ];
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count]);
  return Buffer.concat([body, list, end, fields([4, list.length], [4, body.length], [2, 0])]);
}
