import { openPayload } from 'human-task-form/core';
import { inSequence, model, userTask } from '../../models.js';
import { connect, operator } from '../setting.js';

/** Deploys a model whose start event has these attributes and extensions, and gives its key. */
export async function deployStartable({
  event = '',
  extensions = '',
  process = '',
  head = '',
  steps = [userTask('a', 'c:assignee="ann"')],
  files = {},
  key = `p${crypto.randomUUID().slice(0, 8)}`,
  tenant = undefined,
  by = operator,
} = {}) {
  const start = `<startEvent id="mainStart" ${event}>
    <extensionElements>${extensions}</extensionElements></startEvent>`;
  const bpmn = model(head + inSequence('main', ...steps))
    .replace('id="claims"', `id="${key}" ${process}`)
    .replace('<startEvent id="mainStart"/>', () => start);
  await by.deploy({ 'claims.bpmn': bpmn, ...files }, tenant);
  return key;
}

/** Carol's service on a server of its own, where anyone may start anything. */
export const starter = (options = {}) => connect({ mayStart: () => true, ...options }).as('carol');

/** The request that the start form gives with these values in it. */
export async function requestWith(service, key, values = {}) {
  const form = await service.getStartForm(key);
  const { root, outcomes } = form.definition;
  const payload = openPayload(await service.getStartSchema(form), form.payload, { root });
  for (const [path, value] of Object.entries(values)) payload.setValue(path, value);
  const requestId = crypto.randomUUID();
  return { version: form.version, payload: payload.toXml(), outcome: outcomes[0], requestId };
}

export const startWith = async (service, key, values = {}, more = {}) =>
  service.startProcess(key, { ...(await requestWith(service, key, values)), ...more });

export const instancesOf = (key) =>
  operator.call('GET', `/history/process-instance?maxResults=10&processDefinitionKey=${key}`);

/** But for the adapter's own. */
export async function storedIn({ id }) {
  const all = await operator.call(
    'GET',
    `/process-instance/${id}/variables?deserializeValues=false`,
  );
  return Object.fromEntries(
    Object.entries(all)
      .filter(([name]) => !name.startsWith('humanTaskForm:'))
      .map(([name, { type, value }]) => [name, `${type} ${value}`]),
  );
}
