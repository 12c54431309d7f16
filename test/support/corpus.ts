import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const CORPUS = resolve(process.env.CORPUS_DIR ?? '../shared/corpus');

export function corpusPath(...parts) {
  const path = join(CORPUS, ...parts);
  if (!existsSync(path))
    throw new Error(`${path} is missing. Set CORPUS_DIR; see docs/contributing.md.`);
  return path;
}

export const corpusJson = (...parts) => JSON.parse(readFileSync(corpusPath(...parts), 'utf8'));

/** A `read` over a folder that remembers each file, to hand the same files to Chromium and libxml2. */
export function recordingReader(folder, urls = {}) {
  const files = {};
  const read = async (location) => {
    const file = urls[location] ?? location;
    return (files[file] = readFileSync(join(folder, file)));
  };
  return { files, read };
}
