import { readPayload } from '../../../task-payload/read-payload.js';
import { withWithheld } from '../../../task-payload/stored-payload.js';
import { checkCompletion, checkWrite } from '../../shared/requests.js';
import type { CompleteRequest, SaveRequest } from '../../../task/task-service.js';
import { route } from '../api/engine-client.js';
import { variablesShape, type Variable } from '../api/shapes.js';
import { outcomeVariableOf } from '../reading/form-content.js';
import type { Write } from './guarded-write.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { Visit } from '../visit.js';

export async function saving(visit: Visit, seen: SeenTask, request: SaveRequest): Promise<Write> {
  checkWrite(seen.task, 'save', request.version);
  const modifications = await changesFor(visit, seen, request);
  return {
    action: 'save',
    apply: () =>
      visit.client.send('POST', route`/task/${seen.task.id}/variables`, { modifications }),
  };
}

export async function completing(
  visit: Visit,
  seen: SeenTask,
  request: CompleteRequest,
): Promise<Write> {
  checkCompletion(seen.task, request);
  const outcomeVariable = outcomeVariableOf(seen.stored.form);
  const { client } = visit;
  const { id } = seen.task;
  const changes = Object.entries({
    ...seen.content.unanswered,
    ...(await changesFor(visit, seen, request)),
  });
  // Completing writes from the execution outwards, and so would pass over the task's own variables.
  const own = await client.get(
    route`/task/${id}/localVariables?deserializeValues=false`,
    variablesShape,
  );
  const local = changes.filter(([name]) => Object.hasOwn(own, name));
  const variables = {
    ...Object.fromEntries(changes.filter((change) => !local.includes(change))),
    ...(outcomeVariable && { [outcomeVariable]: { type: 'String', value: request.outcome } }),
  };
  return {
    action: 'complete',
    comment: request.comment,
    async apply() {
      const modifications = Object.fromEntries(local);
      if (local.length > 0)
        await client.send('POST', route`/task/${id}/localVariables`, { modifications });
      await client.send('POST', route`/task/${id}/complete`, { variables });
    },
  };
}

async function changesFor(
  { deployments }: Visit,
  { task, content }: SeenTask,
  request: SaveRequest,
): Promise<Record<string, Variable>> {
  // The engine stores any text as XML, and fails only when the process reads it.
  await readPayload(request.payload, deployments.limits);
  const schema = await deployments.schema(task.definition);
  const whole = { ...task, payload: content.payload };
  return content.changes(await withWithheld(whole, request, () => Promise.resolve(schema)), schema);
}
