import { createHttpTaskService } from 'human-task-form/core';
import { TaskSession } from '../../src/task-view/session/task-session.js';
import { TaskWriter } from '../../src/task-view/session/task-writer.js';
import { orderService } from '../support/order-task.js';
import { reader, rootXsd } from '../support/schemas.js';
import { BASE, serve } from './serve.js';

/** Only Olga, the owner, sees or changes an item with one of these rules. */
export const WITHHELD = { owner: 'write' };
export const ONLY_READ = { owner: 'write', assignee: 'read' };

/**
 * One task of Ann's behind a handler. `save` and `approve` send any text, and `open` gives the form
 * as the page runs it, without the drawing.
 */
export function desk(particles, payload, { rules = [], items, readOnly = [], ...more } = {}) {
  const { xsd = rootXsd(particles, more), root, service = (own) => own, handler } = more;
  const definition = { readOnly, root, access: items && { items } };
  const memory = orderService({ payload }, definition, { read: reader({ 'order.xsd': xsd }) });
  const options = { rules: { rules }, service: ({ id }) => service(memory.as(id)), ...handler };
  const { ask, onError, handler: handle } = serve(memory, options);

  const write = async (route, body, user = 'ann') => {
    const { version } = await memory.as('olga').getTask('1');
    const answer = await ask(route, { version, ...body }, { 'x-user': user });
    const { faults = [], ...rest } = await answer.json();
    return { status: answer.status, paths: faults.map(({ path }) => path), faults, ...rest };
  };
  const open = async (user = 'ann', around = (ask) => ask()) => {
    const fetch = (url, init) => around(() => handle(new Request(url, init)));
    const http = createHttpTaskService({ baseUrl: BASE, fetch, headers: { 'x-user': user } });
    const session = new TaskSession(http, '1', { rules: { rules } });
    const writer = new TaskWriter(session, () => undefined);
    const arrivals = [];
    const { getInitialPayload } = http;
    http.getInitialPayload = (task) => (arrivals[0] = getInitialPayload(task));
    await writer.refresh();
    await arrivals[0];
    return {
      ...{ session, writer },
      get payload() {
        return session.copy.opened.controller.payload;
      },
      get errors() {
        return session.copy.opened.controller.fields.errors;
      },
      save: () => writer.perform({ action: 'save' }),
      approve: () => writer.perform({ action: 'complete', outcome: 'APPROVE' }),
    };
  };
  return {
    ...{ memory, onError, open, ask },
    save: (xml, user?) => write('PUT /1/payload', { payload: xml }, user),
    approve: (xml, body?) =>
      write('POST /1/complete', { payload: xml, outcome: 'APPROVE', ...body }),
    stored: async () => (await memory.as('olga').getTask('1')).payload,
    seen: async () => (await (await ask('GET /1')).json()).payload,
  };
}

/** `<r><a>1</a></r>` from `{ a: 1 }`. An array is a list, and undefined is left out. */
export const doc = (values) => `<r>${elements(values)}</r>`;

const elements = (values) =>
  Object.entries(values)
    .flatMap(([name, all]) => [all ?? []].flat().map((value) => [name, value]))
    .map(
      ([name, value]) =>
        `<${name}>${typeof value === 'object' ? elements(value) : value}</${name}>`,
    )
    .join('');
