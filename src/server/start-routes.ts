import { foundStartBody, processesBody, startedBody } from '../services/http/start-bodies.js';
import { basedOn } from '../services/shared/basis.js';
import {
  checkedStart,
  checkRequestId,
  filesFor,
  noSuchProcess,
  uploadsIn,
} from '../services/shared/start-requests.js';
import type { StartedProcess } from '../task/start.js';
import type { TaskService } from '../task/task-service.js';
import type { Routes } from './find-route.js';
import { queryOf } from './request-bodies.js';
import { json, schemaFiles } from './responses.js';
import { startedQuery, startRequestOf } from './start-bodies.js';
import { able, judged, taskAnswer, taskOf, type Visit } from './visit.js';

export const START_ROUTES: Routes = {
  async 'GET /-/processes'({ request: { signal }, service }: Visit): Promise<Response> {
    // Every workspace asks, and a browser would log a 501 as an error.
    const all = (await service.listProcesses?.({ signal })) ?? [];
    return json(processesBody.parse(all));
  },

  async 'GET /-/processes/{id}'(given: Visit): Promise<Response> {
    const visit = ofStartForm(given);
    return taskAnswer(visit, await taskOf(visit));
  },

  async 'GET /-/processes/{id}/schema'(given: Visit): Promise<Response> {
    const visit = ofStartForm(given);
    return schemaFiles(await visit.service.getSchema(await taskOf(visit)), visit.request);
  },

  async 'POST /-/processes/{id}/start'(given: Visit): Promise<Response> {
    const body = await startRequestOf(given);
    // A retry must get its answer even if the form, the rules or the user's rights have changed since.
    const earlier = await startedBy(given, body.requestId);
    if (earlier) return json(startedBody.parse(earlier));

    const visit = ofStartForm(given);
    const form = await taskOf(visit);
    const request = await judged(visit, form, checkedStart(form, body));
    const uploads = uploadsIn(form, await visit.service.getSchema(form), request.payload);
    const start = basedOn(form, { ...request, files: filesFor(uploads, request) });
    const started = await able(given.service, 'startProcess').startProcess(given.id, start);
    return json(startedBody.parse(started));
  },

  async 'GET /-/processes/{id}/started'(visit: Visit): Promise<Response> {
    const { requestId } = queryOf(visit.request, startedQuery);
    return json(foundStartBody.parse({ started: await startedBy(visit, requestId) }));
  },
};

function startedBy({ service, id }: Visit, requestId: string): Promise<StartedProcess | undefined> {
  checkRequestId(requestId);
  return able(service, 'findStarted').findStarted(id, requestId);
}

/** The visit with the start form in the place of a task, so that it gets every check that a task does. */
function ofStartForm(visit: Visit): Visit {
  const { service } = visit;
  const unstored = (): Promise<never> =>
    Promise.reject(new TypeError('A start form is not stored.'));
  const forms: TaskService = {
    async getTask(id, options) {
      const listed = await able(service, 'listProcesses').listProcesses(options);
      if (!listed.some((each) => each.id === id)) throw noSuchProcess(id);
      return able(service, 'getStartForm').getStartForm(id, options);
    },
    getSchema: (form, options) => able(service, 'getStartSchema').getStartSchema(form, options),
    getInitialPayload: ({ payload = '' }) => Promise.resolve(payload),
    saveTask: unstored,
    completeTask: unstored,
  };
  return { ...visit, service: forms };
}
