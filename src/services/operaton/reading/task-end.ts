import { route, type EngineClient } from '../api/engine-client.js';
import {
  activityShape,
  engineTime,
  linkLogShape,
  pastVariablesShape,
  updatesShape,
  type Link,
  type PastVariable,
  type Update,
  type Variable,
  type Variables,
} from '../api/shapes.js';
import { isJournal } from '../records/journal.js';
import { linksLeftBy, type TaskRow } from './task-row.js';

// How a finished task stood when it ended. Only history level `full` keeps links and earlier values.

type End = NonNullable<TaskRow['end']>;

interface Scope {
  readonly id: string;
  readonly executionId: string | undefined;
  readonly activityType?: string;
}

interface Found {
  readonly name: string;
  readonly depth: number;
  readonly variable: Variable;
}

export async function linksAtEnd(client: EngineClient, { id }: TaskRow): Promise<Link[]> {
  const path = route`/history/identity-link-log?taskId=${id}`;
  return linksLeftBy(await client.list(path, undefined, linkLogShape));
}

/**
 * The journal, the `settled` variable and the wanted ones. The process may have changed those any
 * number of times since, so without their updates they are left out.
 */
export async function variablesAtEnd(
  client: EngineClient,
  row: TaskRow,
  end: End,
  isWanted: (name: string) => boolean,
  settled: string,
): Promise<{ variables: Variables; hasUpdates: boolean }> {
  const scopes = await scopesAround(client, end.activityId, row.instanceId);
  const instances = await client.list(
    '/history/variable-instance?deserializeValues=false',
    {
      processInstanceId: row.instanceId,
      activityInstanceIdIn: scopes.map(({ id }) => id),
      includeDeleted: true,
    },
    pastVariablesShape,
  );
  let hasUpdates = false;
  const found = await Promise.all(
    instances.map(async (instance): Promise<Found[]> => {
      const { id, name, type, value, state, taskId = row.id } = instance;
      if (taskId !== row.id) return [];
      if (isJournal(name))
        return state === 'DELETED' ? [] : [{ name, depth: 0, variable: { type, value } }];
      const update = (name === settled || isWanted(name)) && (await lastUpdate(client, id, end));
      if (!update) return [];
      hasUpdates = true;
      return placed(instance, update, scopes, end);
    }),
  );
  // A variable of an inner scope hides one of the same name further out.
  const outerFirst = found.flat().sort((a, b) => a.depth - b.depth);
  const variables = new Map(outerFirst.map(({ name, variable }) => [name, variable]));
  const latest = instances.find(({ name, taskId }) => name === settled && !taskId);
  if (latest && !hasUpdates) variables.set(settled, { type: latest.type, value: latest.value });
  return { variables, hasUpdates };
}

function placed(instance: PastVariable, update: Update, scopes: Scope[], end: End): Found[] {
  const { name, taskId, executionId, activityInstanceId } = instance;
  const { id, variableType: type, value, valueInfo } = update;
  const variable = { type, value, valueInfo, contentAt: route`/history/detail/${id}/data` };
  const depth = taskId
    ? scopes.length
    : scopes.findIndex((each) => each.executionId === executionId);
  if (depth >= 0) return [{ name, depth, variable }];
  // History does not say which round of a parallel multi-instance subprocess an element variable is
  // of. Unless this task wrote it, no value is better than that of another round.
  const loop = scopes.findIndex(
    ({ id, activityType }) => id === activityInstanceId && activityType === 'multiInstanceBody',
  );
  if (loop < 0) return [];
  return update.activityInstanceId === end.activityId
    ? [{ name, depth: loop + 0.5, variable }]
    : [{ name, depth: loop + 0.25, variable: { type } }];
}

const LATEST_FIRST = {
  variableUpdates: true,
  sorting: [{ sortBy: 'occurrence', sortOrder: 'desc' }],
};

/** From the process instance down to the activity. */
async function scopesAround(
  client: EngineClient,
  id: string | undefined,
  instanceId: string,
): Promise<Scope[]> {
  if (id === undefined || id === instanceId) return [{ id: instanceId, executionId: instanceId }];
  const activity = await client.get(route`/history/activity-instance/${id}`, activityShape);
  return [...(await scopesAround(client, activity.parentActivityInstanceId, instanceId)), activity];
}

async function lastUpdate(
  client: EngineClient,
  variableInstanceId: string,
  end: End,
  skipped = 0,
): Promise<Update | undefined> {
  const [update] = await client.post(
    route`/history/detail?deserializeValues=false&firstResult=${skipped}&maxResults=1`,
    { ...LATEST_FIRST, variableInstanceId, occurredBefore: engineTime(end.at) },
    updatesShape,
  );
  // The next activity may well have run in the same millisecond.
  const isLater = update?.time === end.at && update.activityInstanceId !== end.activityId;
  return isLater ? lastUpdate(client, variableInstanceId, end, skipped + 1) : update;
}
