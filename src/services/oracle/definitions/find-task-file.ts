import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { readFile } from '../../../xml/location.js';
import { isPlainName, type Deployment } from './deployment.js';
import type { DefinitionOptions } from './options.js';
import { readComposite, type Composite } from './read-composite.js';
import { foldersOnServer, NoAnswer } from './server-files.js';
import type { Sources } from './sources.js';

export interface Found {
  readonly location: string;
  readonly content: string | Uint8Array;
  /** The folder of its `composite.xml`, where that is known. */
  readonly folder: string | undefined;
}

type Candidate = Omit<Found, 'content'>;

interface Search {
  readonly deployment: Deployment;
  readonly options: DefinitionOptions;
  readonly sources: Sources;
  readonly limits: Limits;
  /** Why each file that was tried is of no use. */
  readonly failures: DocumentError[];
}

/** Looks among the host's copies, then on the server. Throws a `DocumentError` that says where. */
export async function findTaskFile(given: Omit<Search, 'failures'>): Promise<Found> {
  const search: Search = { ...given, failures: [] };
  const { deployment, sources, failures } = search;
  const tried: string[] = [];
  for await (const candidate of candidatesOf(search)) {
    const { location, folder = location } = candidate;
    if (tried.includes(location)) continue;
    tried.push(location);
    const content = await attempt(search, () => readFile(sources.readerFor(folder), location));
    if (content !== undefined) return { ...candidate, content };
  }
  const problem =
    tried.length > 0
      ? `The .task file is at none of ${tried.join(', ')}.`
      : failures.length > 0
        ? 'The server did not answer when asked for the .task file.'
        : 'The task does not name the composite and component of its .task file.';
  const advice = 'Pass read and locate to say where it is, or schemaFallback to guess the form.';
  throw new DocumentError('unreadable', `${problem} ${advice}`, {
    location: deployment.type.id,
    cause: failures,
  });
}

async function* candidatesOf(search: Search): AsyncGenerator<Candidate> {
  const { deployment, options, failures } = search;
  const { composite, name } = deployment.type;
  const located = options.locate?.(deployment.type);
  if (located !== undefined) yield { location: located, folder: undefined };
  if (!isPlainName(composite) || !isPlainName(name)) return;

  if (options.read && located === undefined) {
    const folders = [`${composite}/SOA/`, `${composite}/`];
    yield* namedIn(await listedComposites(search), deployment);
    for (const folder of folders) yield* namedIn(await compositeIn(folder, search), deployment);
    for (const folder of folders) yield { location: `${folder}HumanTasks/${name}.task`, folder };
    yield { location: `${composite}/${name}.task`, folder: `${composite}/` };
  }
  if (options.fromServer === false) return;
  for (const folder of foldersOnServer(deployment)) {
    yield* namedIn(await compositeIn(folder, search), deployment);
    for (const inside of ['HumanTasks/', '']) {
      // Each further try would wait as long, and the revision's folder may hold another deployment.
      if (failures.some(({ cause }) => cause instanceof NoAnswer)) return;
      yield { location: `${folder}${inside}${name}.task`, folder };
    }
  }
}

function namedIn(composites: readonly Composite[], { component, type }: Deployment): Candidate[] {
  return composites.flatMap(({ tasks, folder }) => {
    const location = tasks.get(component) ?? tasks.get(type.name);
    return location === undefined ? [] : [{ location, folder }];
  });
}

/** Those of the option `composites` that have the task's composite's name, its own revision first. */
async function listedComposites(search: Search): Promise<Composite[]> {
  const { composite, revision } = search.deployment.type;
  const all = await Promise.all(
    (search.options.composites ?? []).map((location) => compositeAt(location, search)),
  );
  return all
    .flat()
    .filter(({ name }) => name === composite)
    .sort((a, b) => Number(b.revision === revision) - Number(a.revision === revision));
}

function compositeIn(folder: string, search: Search): Promise<Composite[]> {
  return compositeAt(`${folder}composite.xml`, search);
}

async function compositeAt(location: string, search: Search): Promise<Composite[]> {
  const read = search.sources.readerFor(location);
  const composite = await attempt(search, () => readComposite(location, read, search.limits));
  return composite ? [composite] : [];
}

async function attempt<T>({ failures }: Search, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    failures.push(error);
    return undefined;
  }
}
