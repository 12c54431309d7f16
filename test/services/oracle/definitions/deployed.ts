import { createHttpTaskService, type TaskService } from 'human-task-form/core';
import type { OracleEngine } from 'human-task-form/oracle';
import { createTaskHandler } from 'human-task-form/server';
import { reader } from '../../../support/schemas.js';
import { payloadXsd, setUp, taskFile } from '../setup.js';
import { Composites, compositeXml } from '../stand-in/composites.js';

export const withConfiguration = (markup: string, parameters = ''): string =>
  taskFile('../Schemas/P.xsd', parameters).replace('</workflowC', `${markup}</workflowC`);

export const PROJECT = {
  'composite.xml': compositeXml('Shop', { Refund: 'flow/approval.task' }),
  'flow/approval.task': withConfiguration(''),
  'Schemas/P.xsd': payloadXsd(),
};

export const inFolder = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, file]) => [`${folder}/${path}`, file]));

export const copiesOf = (files: object) => reader(inFolder('Shop/SOA', { ...PROJECT, ...files }));

/** A stand-in that also serves composites. `elsewhere` lists any other file that was asked for. */
export async function setUpServer({ seed, options }: Parameters<typeof setUp>[0] = {}) {
  const composites = new Composites();
  const elsewhere: string[] = [];
  const send: typeof fetch = async (input, init) => {
    const url = new URL(String(input));
    if (init.method === 'POST') return fetch(url, init);
    const answer = url.origin === made.server.url && composites.route(url);
    if (!answer) elsewhere.push(url.href);
    return answer ? new Response(answer.body as BodyInit, answer) : Response.error();
  };
  const made = await setUp({ seed, options: { read: undefined, fetch: send, ...options } });
  return { ...made, composites, elsewhere };
}

/** What ann's page has. */
export function overHttp(oracle: OracleEngine): TaskService {
  const handler = createTaskHandler({
    authenticate: () => ({ id: 'ann' }),
    service: (user) => oracle.as(user),
    onError: () => undefined,
  });
  const send: typeof fetch = (input, init) =>
    handler(new Request(new URL(String(input), 'https://app.test'), init));
  return createHttpTaskService({ fetch: send });
}

export const rule = (content: string, role: string, privilege: string): string =>
  `<rule content="${content}" participant="${role}" privilege="${privilege}"/>`;
