import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FormReference } from '../../services/operaton/forms/form-key.js';
import { DocumentError } from '../../xml/document-error.js';
import type { Options } from '../command-line.js';

/** Where Spring Boot and a web archive keep what they serve. */
const SERVED = ['', 'app', 'static', 'public', 'webapp', 'META-INF/resources'];
const MOST_LEVELS = 3;

/** The file that a key names: where `--map` says, or else near the model. */
export async function fileOfKey(
  { home, path }: Extract<FormReference, { kind: 'file' }>,
  model: string,
  { map = [] }: Options,
): Promise<string> {
  const location = `${home}:${path}`;
  if (map.some((each) => location.startsWith(each.slice(0, each.lastIndexOf('=')))))
    return location;
  const folders = foldersAround(model).flatMap((folder) =>
    (home === 'app' ? SERVED : ['']).map((served) => join(folder, served)),
  );
  for (const folder of folders) {
    const found = await stat(join(folder, path)).catch(() => undefined);
    if (found?.isFile()) return join(folder, path);
  }
  const reason = `The file is not near the model. Say where it is with --map ${home}:=<folder>/.`;
  throw new DocumentError('unreadable', reason, { location });
}

/** The nearest `.form` file with this id. One that is malformed counts, so that its fault is told. */
export async function fileOfReference(id: string, model: string): Promise<string> {
  for (const folder of foldersAround(model).slice(0, 2))
    for (const file of await formsIn(folder, MOST_LEVELS)) {
      const text = await readFile(file, 'utf8').catch(() => '');
      if (idsIn(text).includes(id)) return file;
    }
  throw new DocumentError('unreadable', 'No .form file near the model has this id.', {
    location: id,
  });
}

function idsIn(text: string): unknown[] {
  try {
    return [(JSON.parse(text.trim()) as { id?: unknown }).id];
  } catch {
    return [...text.matchAll(/"id"\s*:\s*"([^"]*)"/g)].map(([, id]) => id);
  }
}

function foldersAround(model: string): string[] {
  return Array.from({ length: MOST_LEVELS + 1 }, (_, level) =>
    join(dirname(model), '../'.repeat(level)),
  );
}

async function formsIn(folder: string, levels: number): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const own = entries.filter((each) => each.isFile() && /\.form$/i.test(each.name));
  const inner = entries.filter(
    (each) => levels > 1 && each.isDirectory() && !/^(?:\.|node_modules$)/.test(each.name),
  );
  const below = await Promise.all(inner.map(({ name }) => formsIn(join(folder, name), levels - 1)));
  return [...own.map(({ name }) => join(folder, name)), ...below.flat()];
}
