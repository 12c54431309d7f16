import type { User } from '../../../rules/rule.js';
import type { StartableProcess } from '../../../task/start.js';
import type { Party } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import { noSuchProcess } from '../../shared/start-requests.js';
import { route } from '../api/engine-client.js';
import { definitionsShape, type Definition } from '../api/shapes.js';
import type { StartStep } from '../deployed/deployments.js';
import type { Visit } from '../visit.js';

/** What `mayStart` is asked about. */
export interface OperatonStart {
  readonly user: User & { readonly groups: readonly string[] };
  /** The id of the process in its model. */
  readonly key: string;
  readonly tenant: string | undefined;
  /** The model's candidate starters. Most models name none. */
  readonly candidates: readonly Party[];
  /** The user is one of them, or in one of their groups. */
  readonly isCandidate: boolean;
}

export type MayStart = (start: OperatonStart) => boolean | Promise<boolean>;

/** The latest version of a process that the user may start. */
export interface Startable extends StartableProcess {
  readonly definition: Definition;
  readonly step: StartStep;
}

/** The first listing fetches every model, and must leave the engine some threads. */
const MODELS_AT_ONCE = 8;

export async function listProcesses(visit: Visit): Promise<StartableProcess[]> {
  const definitions = visit.settings.mayStart ? await latestDefinitions(visit) : [];
  const found: (Startable | undefined)[] = [];
  for (let at = 0; at < definitions.length; at += MODELS_AT_ONCE) {
    const some = definitions.slice(at, at + MODELS_AT_ONCE);
    found.push(...(await Promise.all(some.map((each) => ifAllowed(visit, each).catch(ifSound)))));
  }
  return found
    .filter((each) => each !== undefined)
    .map(({ id, title, description }) => ({ id, title, description }))
    .sort((a, b) => a.title.localeCompare(b.title) || a.id.localeCompare(b.id));
}

export async function findProcess(visit: Visit, id: string): Promise<Startable> {
  const [key = ''] = id.split('@');
  const mayExist = visit.settings.mayStart && /^[^\s\p{Cc}\p{Cs}]{1,255}$/u.test(key);
  const definitions = mayExist ? await latestDefinitions(visit, key) : [];
  const definition = definitions.find((each) => idOf(visit, each) === id);
  const startable = definition && (await ifAllowed(visit, definition));
  if (startable) return startable;
  throw noSuchProcess(id);
}

/** An older version never stands in for a latest one that is suspended. */
async function latestDefinitions({ client, settings }: Visit, key?: string): Promise<Definition[]> {
  const path =
    '/process-definition?latestVersion=true&sortBy=id&sortOrder=asc' +
    (key === undefined ? '' : route`&key=${key}`) +
    (settings.tenant === undefined ? '' : route`&tenantIdIn=${settings.tenant}`);
  const latest = await client.list(path, undefined, definitionsShape);
  return latest.filter(({ suspended, startableInTasklist }) => !suspended && startableInTasklist);
}

async function ifAllowed(visit: Visit, definition: Definition): Promise<Startable | undefined> {
  const { user, forms, settings } = visit;
  const { key, name = key, description, tenantId: tenant } = definition;
  const [step, groups] = await Promise.all([forms.startOf(definition.id), visit.groups()]);
  if (!step) return undefined;
  const { candidates } = step.opening;
  const isAllowed = await settings.mayStart?.({
    ...{ key, tenant, candidates },
    user: { id: user.id, groups, roles: user.roles ?? groups },
    isCandidate: candidates.some(({ id, kind }) =>
      kind === 'user' ? id === user.id : groups.includes(id),
    ),
  });
  if (isAllowed !== true) return undefined;
  const about = { title: name.trim() || key, description: description?.trim() || undefined };
  return { id: idOf(visit, definition), ...about, definition, step };
}

/** It stays the same from one version to the next. A key is an XML name, so it has no `@`. */
function idOf({ settings }: Visit, { key, tenantId }: Definition): string {
  return tenantId === settings.tenant ? key : `${key}@${tenantId}`;
}

/** One model that cannot be read must not take the whole list with it. */
function ifSound(error: unknown): undefined {
  if (error instanceof DocumentError) return undefined;
  throw error;
}
