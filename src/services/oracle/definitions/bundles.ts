import type { Labels } from '../../../i18n/bundles.js';
import { readProperties } from '../../../i18n/properties.js';
import { DocumentError } from '../../../xml/document-error.js';
import { readFile, resolveLocation, type Read } from '../../../xml/location.js';
import { openZip } from './zip.js';

/** As a `.task` file names it. */
export interface BundleName {
  /** As in Java: `com.example.Labels`. */
  readonly name: string;
  /** A folder or an archive, from the folder of `composite.xml`. */
  readonly location: string | undefined;
}

type Texts = Readonly<Record<string, string>>;

/** The texts of each locale, with those for any locale under `''`. */
export type Bundle = ReadonlyMap<string, Texts>;

interface Places {
  /** The folders that may be the composite's. */
  readonly folders: readonly string[];
  readonly read: Read;
  readonly locales?: readonly string[] | undefined;
}

// A `read` cannot list a folder, so each locale has to be asked for.
const LOCALES = ['en', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pt-BR', 'zh-CN', 'zh-TW'];
const CLASS_PATH = ['SCA-INF/classes/', 'SCA-INF/src/', ''];
const LARGEST_FILE = 2_000_000;

/** Empty if no `.properties` file of the bundle can be read. A bundle may also be a Java class. */
export async function readBundle(
  { name, location }: BundleName,
  { folders, read, locales = LOCALES }: Places,
): Promise<Bundle> {
  const stem = name.replace(/\.properties$/, '').replaceAll('.', '/');
  if (!/^[\p{L}\p{N}_$-]+(?:\/[\p{L}\p{N}_$-]+)*$/u.test(stem)) return new Map();
  const tags = [...new Set(['', ...locales.flatMap(withParents)])];
  const readAll = async (from: Read, wanted: readonly string[]): Promise<Bundle> => {
    const files = wanted.map(async (tag) => {
      const path = `${stem}${tag && `_${tag.replaceAll('-', '_')}`}.properties`;
      const content = await orNothing(readFile(from, path));
      return content === undefined ? [] : [[tag, readProperties(content)] as const];
    });
    return new Map((await Promise.all(files)).flat());
  };

  const places = [...(location ? [location] : []), ...CLASS_PATH].flatMap((place) =>
    folders.map((folder) => placeIn(folder, place)),
  );
  const readers: Read[] = [];
  for (const place of new Set(places)) {
    const from = await orNothing(readerAt(place, read));
    if (from && (await readAll(from, [''])).size > 0) return readAll(from, tags);
    if (from) readers.push(from);
  }
  // A bundle need not have a file for any locale. Then only the likeliest places are searched.
  for (const from of readers.slice(0, folders.length)) {
    const bundle = await readAll(from, tags.slice(1));
    if (bundle.size > 0) return bundle;
  }
  return new Map();
}

/** The host's own labels win, in every locale. */
export function labelsOf(bundle: Bundle, own: Labels = {}): Labels | undefined {
  const entries = Object.entries(own);
  const taken = new Set(
    entries.flatMap(([key, value]) => (typeof value === 'string' ? key.toLowerCase() : [])),
  );
  const free = (texts: Texts = {}): [string, string][] =>
    Object.entries(texts).filter(([key, text]) => text !== '' && !taken.has(key.toLowerCase()));
  const labels = new Map<string, Labels[string]>(free(bundle.get('')));
  for (const [tag, texts] of bundle) if (tag) labels.set(tag, Object.fromEntries(free(texts)));
  for (const [key, value] of entries) {
    const known = labels.get(key);
    const isLocale = typeof value === 'object' && typeof known === 'object';
    labels.delete(key);
    labels.set(key, isLocale ? { ...known, ...value } : value);
  }
  return labels.size > 0 ? Object.fromEntries(labels) : undefined;
}

/**
 * The bundle with a label for a title that Oracle has made from one of `keys`. Oracle does that
 * once, in one language, so that language's text is looked for in the title and replaced.
 */
export function withTitle(bundle: Bundle, title: string, keys: readonly string[]): Bundle {
  const textIn = (texts: Texts | undefined, key: string): string =>
    texts && Object.hasOwn(texts, key) ? (texts[key] ?? '').trim() : '';
  const parts = keys.flatMap((key) => {
    const [used] = [...[...bundle.values()].map((texts) => textIn(texts, key)), key]
      .filter((text) => text !== '' && title.includes(text))
      .sort((a, b) => b.length - a.length);
    return used === undefined ? [] : [{ key, used }];
  });
  const localised = [...bundle].map(([tag, texts]) => {
    if (!parts.some(({ key }) => textIn(texts, key))) return [tag, texts] as const;
    const text = parts.reduce(
      (whole, { key, used }) =>
        whole.replace(used, () => textIn(texts, key) || textIn(bundle.get(''), key) || used),
      title,
    );
    return [tag, { ...texts, [`title.${title}`]: text }] as const;
  });
  return new Map(localised);
}

function placeIn(folder: string, place: string): string {
  const path = isArchive(place) ? place : place.replace(/(?<=[^/\\])$/, '/');
  return resolveLocation(`${path}_`, `${folder}composite.xml`).slice(0, -1);
}

async function readerAt(place: string, read: Read): Promise<Read> {
  if (!isArchive(place)) return (path) => read(place + path);
  const content = await readFile(read, place);
  if (typeof content !== 'string') return openZip(content, place, LARGEST_FILE);
  throw new DocumentError('unreadable', 'An archive must be read as bytes.', { location: place });
}

function isArchive(place: string): boolean {
  return /\.(?:jar|zip)$/i.test(place);
}

/** `de-CH` gives `de` and `de-CH`. */
function withParents(locale: string): string[] {
  const subtags = locale.split(/[-_]/);
  return subtags.map((_, index) => subtags.slice(0, index + 1).join('-'));
}

function orNothing<T>(reading: Promise<T>): Promise<T | undefined> {
  return reading.catch((error: unknown) => {
    if (error instanceof DocumentError) return undefined;
    throw error;
  });
}
