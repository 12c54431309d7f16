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
import type { TaskRow } from './task-row.js';

// How a finished task stood when it ended, from the engine's history at level `full`.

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
  const log = await client.get(route`/history/identity-link-log?taskId=${id}`, linkLogShape);
  const count = (link: Link, operation: string): number =>
    log.filter(
      ({ type, userId, groupId, operationType }) =>
        operationType === operation &&
        type === link.type &&
        userId === link.userId &&
        groupId === link.groupId,
    ).length;
  return log.filter((link) => count(link, 'add') > count(link, 'delete'));
}

/** The journal and the wanted variables. The process may have changed them any number of times since. */
export async function variablesAtEnd(
  client: EngineClient,
  row: TaskRow,
  end: End,
  isWanted: (name: string, type: string) => boolean,
): Promise<Variables> {
  const scopes = await scopesAround(client, end.activityId, row.instanceId);
  const instances = await client.post(
    '/history/variable-instance?deserializeValues=false',
    {
      processInstanceId: row.instanceId,
      activityInstanceIdIn: scopes.map(({ id }) => id),
      includeDeleted: true,
    },
    pastVariablesShape,
  );
  const found = await Promise.all(
    instances.map(async (instance): Promise<Found[]> => {
      const { id, name, type, value, state, taskId = row.id } = instance;
      if (taskId !== row.id) return [];
      if (isJournal(name))
        return state === 'DELETED' ? [] : [{ name, depth: 0, variable: { type, value } }];
      const update = isWanted(name, type) && (await lastUpdate(client, id, end));
      return update ? placed(instance, update, scopes, end) : [];
    }),
  );
  // A variable of an inner scope hides one of the same name further out.
  const outerFirst = found.flat().sort((a, b) => a.depth - b.depth);
  return new Map(outerFirst.map(({ name, variable }) => [name, variable]));
}

function placed(instance: PastVariable, update: Update, scopes: Scope[], end: End): Found[] {
  const { name, taskId, executionId, activityInstanceId } = instance;
  const variable = { type: update.variableType, value: update.value };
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
    : [{ name, depth: loop + 0.25, variable: { type: variable.type } }];
}

/** Undefined unless this very task set the variable: its value may be an earlier task's outcome. */
export async function outcomeAtEnd(
  client: EngineClient,
  { activityId }: End,
  variable: string,
): Promise<string | undefined> {
  const updates = await client.post(
    '/history/detail?deserializeValues=false',
    { ...LATEST_FIRST, activityInstanceId: activityId, variableTypeIn: ['string'] },
    updatesShape,
  );
  const { value } = updates.find(({ variableName }) => variableName === variable) ?? {};
  return typeof value === 'string' ? value : undefined;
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
