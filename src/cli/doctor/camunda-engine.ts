import * as z from 'zod/mini';
import { PAGE_SIZE, route, type EngineClient } from '../../services/operaton/api/engine-client.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { joined, say, tasksCounted, type Said } from './said.js';

const TESTED_MINOR = 24;
const SMALLEST_GOOD_LIMIT = 101;
const MOST_PROCESSES = 20;

type Grant = readonly [resource: Said, type: number, permission: Said];

const PROCESS_DEFINITION = 6;

/** As docs/operaton.md lists them for tasks. */
const GRANTS: readonly Grant[] = [
  ...[say`READ`, say`READ_TASK`, say`UPDATE_TASK`, say`READ_INSTANCE`, say`READ_HISTORY`].map(
    (permission): Grant => [say`Process definition`, PROCESS_DEFINITION, permission],
  ),
  [say`Deployment`, 9, say`READ`],
  [say`User`, 1, say`READ`],
  [say`Group`, 2, say`READ`],
];

const FOR_STARTING: readonly Grant[] = [
  [say`Process definition`, PROCESS_DEFINITION, say`CREATE_INSTANCE`],
  [say`Process instance`, 8, say`CREATE`],
  [say`Filter`, 5, say`CREATE`],
];

export async function countOf(client: EngineClient, path: string): Promise<number> {
  return (await client.get(path, z.object({ count: z.number() }))).count;
}

export async function version(client: EngineClient): Promise<Observation> {
  const answer = await client.get('/version', z.object({ version: z.string() })).catch(() => null);
  const numbers = /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})/.exec(answer?.version ?? '');
  if (!numbers) return untried(say`The engine does not say at this URL.`);
  const [major = 0, minor = 0, patch = 0] = numbers.slice(1).map(Number);
  const name = say`${major}.${minor}.${patch}`;
  if (major === 7 && minor >= TESTED_MINOR) return ok(name);
  const tested = say`The adapter is tested against Camunda 7.${TESTED_MINOR}.`;
  const advice = say`Try a save and an outcome on a test engine first.`;
  return major === 7
    ? warning(
        say`It is ${name}. ${tested}`,
        say`An older engine may ignore some filters. ${advice}`,
      )
    : warning(say`It is ${name}, so Operaton or CIB seven. ${tested}`, advice);
}

export async function permissions(client: EngineClient): Promise<Observation> {
  const may = async ([resource, type, permission]: Grant, id: string): Promise<boolean> => {
    const path = route`/authorization/check?permissionName=${permission}&resourceName=${resource}&resourceType=${type}&resourceId=${id}`;
    return (await client.get(path, z.object({ authorized: z.boolean() }))).authorized;
  };
  const keysShape = z.array(z.object({ key: z.string() }));
  const processes = await client.list(
    '/process-definition?latestVersion=true',
    undefined,
    keysShape,
    {
      most: MOST_PROCESSES,
    },
  );
  const lackingOf = async (grants: readonly Grant[]): Promise<Said[]> => {
    const lacking: Said[] = [];
    for (const grant of grants) {
      if (await may(grant, '*')) continue;
      // An account may be given its processes one by one.
      const keys = grant[1] === PROCESS_DEFINITION ? processes.map(({ key }) => key) : [];
      const each = await Promise.all(keys.map((key) => may(grant, key)));
      if (each.length === 0 || each.includes(false)) lacking.push(say`${grant[2]} on ${grant[0]}`);
    }
    return lacking;
  };
  const lacking = await lackingOf(GRANTS);
  if (lacking.length === 0) {
    const more = await lackingOf(FOR_STARTING);
    return ok(more.length > 0 ? say`to start processes it also needs ${joined(more)}` : undefined);
  }
  return failed(
    say`It lacks ${joined(lacking)}.`,
    say`Grant these in the engine's Admin application. The engine hides what an account may not
      read, so checks below may fail for this reason, or find nothing.`,
  );
}

/** The REST API does not tell the level, but each keeps something that the one below does not. */
export async function historyLevel(client: EngineClient): Promise<Observation> {
  const has = async (path: string): Promise<boolean> => (await countOf(client, path)) > 0;
  const advice = say`Set the engine's history level to full.`;
  if (!(await has('/history/task/count')))
    return (await has('/task/count'))
      ? warning(
          say`The level seems to be none: no comments, attachments or finished tasks.`,
          say`${advice} An account without READ_HISTORY sees the same.`,
        )
      : untried(say`The engine has had no task.`);
  const isFull =
    (await has('/history/identity-link-log/count')) ||
    (await has('/history/detail/count?variableUpdates=true'));
  if (isFull) return ok();
  if (await has('/history/variable-instance/count'))
    return warning(say`The level seems to be audit: a finished task shows no values.`, advice);
  return (await has('/variable-instance/count'))
    ? warning(
        say`The level seems to be activity: a finished task shows no values, outcome or steps.`,
        advice,
      )
    : untried(say`It is activity or above. No process has a variable to tell more by.`);
}

export async function queryLimit(client: EngineClient): Promise<Observation> {
  // The client comes down to the engine's limit as soon as it meets it.
  await client.list('/process-definition?key=-', undefined, z.array(z.unknown()));
  const { pageSize: limit } = client;
  if (limit === PAGE_SIZE) return ok();
  const seen = say`queryMaxResultsLimit is ${limit}`;
  return limit >= SMALLEST_GOOD_LIMIT
    ? ok(seen)
    : warning(
        say`${seen}.`,
        say`It works, but a long inbox page takes many requests. Raise it to 1000.`,
      );
}

export async function assignment(client: EngineClient): Promise<Observation> {
  const filter = 'unassigned=true&withoutCandidateGroups=true&withoutCandidateUsers=true';
  const count = await countOf(client, `/task/count?${filter}`);
  if (count === 0) return ok();
  return warning(
    say`Nobody can claim ${tasksCounted(count)} with neither an assignee nor candidates.`,
    say`Assign them in the model, or pass defaultCandidateGroups to the adapter.`,
  );
}
