import { posix } from 'node:path';
import { memoryPages, validateXML } from 'xmllint-wasm';

/**
 * libxml2's complaints about each document; none means valid. `files` holds the schema's files by
 * location, and `urls` the locations that stand for imports by URL.
 */
export async function libxml2(
  files: Record<string, string | Uint8Array>,
  entry: string,
  documents: string[],
  urls = {},
) {
  // Its file system is flat, so every file gets a plain name and the links are rewritten.
  const names = new Map(
    Object.keys(files).map((location, index) => [location, `schema${index}.xsd`]),
  );
  const flat = Object.entries(files).map(([location, content]) => ({
    fileName: names.get(location),
    contents: Buffer.from(
      Buffer.from(content)
        .toString('latin1')
        // This build has no windows-1252; the schemas that declare it hold only ASCII.
        .replace(/encoding="windows-1252"/i, 'encoding="ISO-8859-1"')
        .replace(/schemaLocation\s*=\s*(["'])(.*?)\1/g, (whole, _, reference) => {
          const name = names.get(urls[reference] ?? posix.join(posix.dirname(location), reference));
          return name ? `schemaLocation="${name}"` : whole;
        }),
      'latin1',
    ),
  }));
  const { rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `document${index}.xml`, contents })),
    schema: flat.filter(({ fileName }) => fileName === names.get(entry)),
    preload: flat.filter(({ fileName }) => fileName !== names.get(entry)),
    maxMemoryPages: memoryPages.GiB,
  });
  const lines = rawOutput.split('\n');
  return documents.map((_, index) => {
    const name = `document${index}.xml`;
    if (lines.includes(`${name} validates`)) return [];
    const complaints = lines.filter((line) => line.startsWith(`${name}:`));
    if (complaints.length === 0) throw new Error(`libxml2 gave no verdict:\n${rawOutput}`);
    return complaints;
  });
}
