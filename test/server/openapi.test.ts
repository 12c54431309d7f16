import { format } from 'prettier';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import * as requests from '../../src/server/request-bodies.js';
import { ROUTES } from '../../src/server/routes.js';
import { startedQuery, startRequest } from '../../src/server/start-bodies.js';
import * as answers from '../../src/services/http/bodies.js';
import { READER_HEADER } from '../../src/services/http/line.js';
import * as starts from '../../src/services/http/start-bodies.js';
import { TASK_FILTERS } from '../../src/task/task-service.js';
import { TASK_ACTIONS, TASK_FEATURES } from '../../src/task/task.js';

const SCHEMAS = {
  Task: answers.taskBody,
  CompiledSchema: answers.packedBody,
  TaskPage: answers.pageBody,
  SchemaFiles: answers.schemaBody,
  InitialPayload: answers.initialPayloadBody,
  Upload: answers.uploadBody,
  Party: answers.party,
  Parties: answers.partiesBody,
  Comments: answers.commentsBody,
  Attachments: answers.attachmentsBody,
  History: answers.historyBody,
  Chain: answers.chainBody,
  Processes: starts.processesBody,
  Started: starts.startedBody,
  FoundStart: starts.foundStartBody,
  Error: answers.errorBody,
  SaveRequest: requests.saveRequest,
  CompleteRequest: requests.completeRequest,
  ActionRequest: requests.actionRequest,
  PriorityRequest: requests.priorityRequest,
  CommentRequest: requests.commentRequest,
  LinkRequest: requests.linkRequest,
  StartRequest: startRequest,
};

const ONCE = 'A repeat with the same requestId adds nothing.';
const OPERATIONS = {
  'GET /': [
    'listTasks',
    `The tasks that the user may see. "filters" says which of view, open, process and dueBefore are heeded: ${TASK_FILTERS.join(', ')}.`,
    { query: requests.listQuery, gives: 'TaskPage' },
  ],
  'GET /{id}': [
    'getTask',
    `The task, without what the user may not read. Its actions are among: ${TASK_ACTIONS.join(', ')}. Its features are among: ${TASK_FEATURES.join(', ')}. Times are ISO 8601 with a zone. Accept-Language is the page's language.`,
    { gives: 'Task' },
  ],
  'GET /{id}/schema': [
    'getSchema',
    'Every file of the schema. The location of an import is resolved against that of the importing file. Send an ETag, and 304 for a matching If-None-Match.',
    { gives: 'SchemaFiles' },
  ],
  'GET /{id}/initial-payload': [
    'getInitialPayload',
    'The payload as the task arrived, before any save, without what the user may not read. It is empty if the task arrived with none, and left out if the engine cannot tell. A server without this route answers 404 or 501.',
    { gives: 'InitialPayload' },
  ],
  'PUT /{id}/payload': [
    'saveTask',
    'Stores the payload, finished or not, and changes the version.',
    { takes: 'SaveRequest', gives: 'Task' },
  ],
  'POST /{id}/complete': [
    'completeTask',
    'Stores the payload, the outcome and any comment. "password" comes with a task that has "needsPassword": refuse a wrong one with 422 and a fault at the path "$password", and log none. "routeTo" needs the feature of that name.',
    { takes: 'CompleteRequest', gives: 'Task' },
  ],
  'POST /{id}/actions': [
    'act',
    'Takes a system action. "to" is one user for delegate and requestInfo, and users or groups for reassign and route. "duration" is an xs:duration for renew.',
    { takes: 'ActionRequest', gives: 'Task' },
  ],
  'GET /{id}/parties': [
    'searchParties',
    'Users and groups that the task could be given to by "action".',
    { query: requests.partyQuery, gives: 'Parties' },
  ],
  'PUT /{id}/priority': [
    'setPriority',
    'From 1, the highest, to 5. Only for a task with the feature "priority".',
    { takes: 'PriorityRequest', gives: 'Task' },
  ],
  'GET /{id}/history': ['getHistory', 'Oldest first.', { gives: 'History' }],
  'GET /{id}/payload-version': [
    'getPayloadVersion',
    'The payload as the history entry with this version left it, without what the user may not read. It is left out if the engine no longer has it.',
    { query: requests.versionQuery, gives: 'InitialPayload' },
  ],
  'GET /{id}/chain': [
    'getChain',
    'Who has had the task, who has it and who will, in order. Only for a task with the feature "chain".',
    { gives: 'Chain' },
  ],
  'GET /{id}/comments': ['getComments', 'Oldest first.', { gives: 'Comments' }],
  'POST /{id}/comments': ['addComment', ONCE, { takes: 'CommentRequest' }],
  'GET /{id}/attachments': [
    'getAttachments',
    'Files, and with "url" links. Oldest first.',
    { gives: 'Attachments' },
  ],
  'POST /{id}/attachments': [
    'addFile',
    `The body is the file. ${ONCE}`,
    { query: requests.fileQuery, takes: 'bytes' },
  ],
  'POST /{id}/links': ['addLink', `Only http and https. ${ONCE}`, { takes: 'LinkRequest' }],
  'GET /{id}/files': [
    'downloadFile',
    'A file that the engine keeps beside the payload. "value" is the text of the item at "path". Always a download, never a page. Only a server whose schemas ask for the widget "stored file" needs this route and the next.',
    { query: requests.downloadQuery, gives: 'bytes' },
  ],
  'POST /{id}/files': [
    'uploadFile',
    'The body is the file. The answer is the text for the item at "path". The file counts only once a save or an outcome brings that text.',
    { query: requests.uploadQuery, takes: 'bytes', gives: 'Upload' },
  ],
  'GET /{id}/attachments/{attachmentId}': [
    'getFile',
    'Always a download, never a page.',
    { gives: 'bytes' },
  ],
  'DELETE /{id}/attachments/{attachmentId}': ['removeAttachment', 'Removes a file or a link.', {}],
  'GET /-/schemas/{id}': [
    'getCompiledSchema',
    'The compiled schema with this digest, in a form that only the handler writes. A page asks for it only if a task came with "compiledSchema", so a server of your own needs neither.',
    { gives: 'CompiledSchema' },
  ],
  'GET /-/processes': [
    'listProcesses',
    'The processes that the user may start. A server that starts none answers with an empty list, 404 or 501, and needs none of the routes below this one.',
    { gives: 'Processes' },
  ],
  'GET /-/processes/{id}': [
    'getStartForm',
    'The start form, as a task with the id of the process. Its payload holds the default values, its one action is "complete", and its version changes with each deployment. 404 for a process that is not listed for the user.',
    { gives: 'Task' },
  ],
  'GET /-/processes/{id}/schema': [
    'getStartSchema',
    'As the schema of a task.',
    { gives: 'SchemaFiles' },
  ],
  'POST /-/processes/{id}/start': [
    'startProcess',
    'Starts the process. A repeat with the same requestId (1 to 100 letters, digits, - or _) starts nothing and gets the first answer; check this before the version. "files" has one file, in base64, for each item whose text starts with the mark of an upload. "taskId" is the first task, if the user may open it.',
    { takes: 'StartRequest', gives: 'Started' },
  ],
  'GET /-/processes/{id}/started': [
    'findStarted',
    'What the request of this user with this id has started. "started" is left out if it has started nothing.',
    { query: startedQuery, gives: 'FoundStart' },
  ],
};

const ERRORS =
  '400, 413, 415 or 422: refused. 401: not signed in. 403: not permitted. 404: no such task or attachment. 409: the version is stale or the task is finished; check this before permissions. 502 to 504: the engine did not answer. Each of "faults" is shown at its field.';

const reference = (name) => ({ $ref: `#/components/schemas/${name}` });
const content = (name) =>
  name === 'bytes'
    ? { 'application/octet-stream': {} }
    : { 'application/json': { schema: reference(name) } };

const READER = {
  name: READER_HEADER,
  in: 'header',
  description:
    'The percent-encoded id of the user for whom the task was last read. Answer 401 if the request comes from another.',
  schema: { type: 'string' },
};

function operation(method, path, [operationId, description, { query, takes, gives }]) {
  const { properties = {}, required = [] } = query ? z.toJSONSchema(query, { io: 'input' }) : {};
  return {
    ...{ operationId, description },
    parameters: [
      ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
        name,
        in: 'path',
        required: true,
        schema: { type: 'string' },
      })),
      ...Object.entries(properties).map(([name, schema]) => ({
        name,
        in: 'query',
        required: required.includes(name),
        schema: schema.anyOf?.[0] ?? schema,
      })),
      ...(method === 'GET' ? [] : [{ $ref: '#/components/parameters/Reader' }]),
    ],
    requestBody: takes && { required: true, content: content(takes) },
    responses: {
      ...(gives
        ? { 200: { description: 'Done', content: content(gives) } }
        : { 204: { description: 'Done' } }),
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

test('docs/openapi.json has every route, with the bodies that the code checks (vitest -u rewrites it)', async () => {
  expect(Object.keys(OPERATIONS).sort()).toEqual(Object.keys(ROUTES).sort());
  const registry = z.registry();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    io: 'input',
    unrepresentable: 'any',
    uri: (id) => reference(id).$ref,
  });
  const paths = {};
  for (const [route, about] of Object.entries(OPERATIONS)) {
    const [method, path] = route.split(' ');
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation(method, path, about) };
  }
  const api = {
    openapi: '3.1.0',
    info: {
      title: 'human-task-form',
      version: '1',
      description:
        'The routes that the HTTP service calls. How a user signs in is up to the server. The list is asked for without its final slash.',
    },
    servers: [{ url: '/api/human-tasks' }],
    paths,
    components: {
      schemas,
      parameters: { Reader: READER },
      responses: { Failure: { description: ERRORS, content: content('Error') } },
    },
  };
  const text = JSON.stringify(api, (key, value) =>
    key === '$schema' || key === '$id' ? undefined : value,
  );
  await expect(await format(text, { parser: 'json', printWidth: 100 })).toMatchFileSnapshot(
    '../../docs/openapi.json',
  );
});
