import * as answers from '../services/http/bodies.js';
import { basedOn } from '../services/shared/basis.js';
import * as checks from '../services/shared/requests.js';
import { TaskError } from '../task/task-error.js';
import { hasFeature, needsParty, SYSTEM_ACTIONS } from '../task/task.js';
import type { Routes } from './find-route.js';
import { RECORD_ROUTES } from './record-routes.js';
import * as requests from './request-bodies.js';
import { json } from './responses.js';
import { SCHEMA_ROUTES } from './schema-routes.js';
import { START_ROUTES } from './start-routes.js';
import { able, initialPayloadOf, judged, taskAnswer, taskOf, type Visit } from './visit.js';

/**
 * Every route under a task first asks the service for it, and checks the request against what that
 * says the user may do. So a service that checks nothing on a write is still safe behind the handler.
 */
export const ROUTES: Routes = {
  async 'GET /'({ request, service }: Visit): Promise<Response> {
    const query = requests.queryOf(request, requests.listQuery);
    const page = await able(service, 'listTasks').listTasks(query, { signal: request.signal });
    return json(answers.pageBody.parse(page));
  },

  async 'GET /{id}'(visit: Visit): Promise<Response> {
    return taskAnswer(visit, await taskOf(visit));
  },

  async 'GET /{id}/initial-payload'(visit: Visit): Promise<Response> {
    return json({ payload: await initialPayloadOf(visit, await taskOf(visit)) });
  },

  async 'PUT /{id}/payload'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.saveRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkWrite(task, 'save', body.version);
    return taskAnswer(
      visit,
      await visit.service.saveTask(visit.id, await judged(visit, task, body)),
    );
  },

  async 'POST /{id}/complete'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.completeRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkCompletion(task, body);
    // A service that asked for no password may log what it is sent.
    if (!task.needsPassword) delete body.password;
    const request = await judged(visit, task, body);
    return taskAnswer(visit, await visit.service.completeTask(visit.id, request));
  },

  async 'POST /{id}/actions'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.actionRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkAction(task, body);
    return taskAnswer(visit, await able(visit.service, 'act').act(visit.id, basedOn(task, body)));
  },

  async 'GET /{id}/parties'(visit: Visit): Promise<Response> {
    const { query = '', action } = requests.queryOf(visit.request, requests.partyQuery);
    const task = await taskOf(visit);
    const mayPassOn =
      hasFeature(task, 'routeTo') ||
      SYSTEM_ACTIONS.some((each) => needsParty(each) && task.actions.includes(each));
    if (!mayPassOn)
      throw new TaskError('forbidden', 'The search is only for those who may pass the task on.');
    const service = able(visit.service, 'searchParties');
    const options = { action, signal: visit.request.signal };
    return json(answers.partiesBody.parse(await service.searchParties(visit.id, query, options)));
  },

  async 'PUT /{id}/priority'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.priorityRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkPriority(task, body);
    const service = able(visit.service, 'setPriority');
    return taskAnswer(visit, await service.setPriority(visit.id, basedOn(task, body)));
  },

  ...SCHEMA_ROUTES,
  ...RECORD_ROUTES,
  ...START_ROUTES,
};
