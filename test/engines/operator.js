import { Blob, Buffer } from 'node:buffer';

const { fetch, FormData } = globalThis;

const PEOPLE = {
  ann: { firstName: 'Ann', lastName: 'Example', groups: ['clerks'] },
  bob: { firstName: 'Bob', lastName: 'Sample', groups: ['clerks'] },
  carol: { firstName: 'Carol', lastName: 'Demo', groups: [] },
  eve: { firstName: 'Eve', lastName: 'Outsider', groups: [] },
};

/** Works on the engine directly, as its operator or another application would. */
export function operatorOf({ url, auth }) {
  const login = Buffer.from(`${auth.username}:${auth.password}`).toString('base64');

  async function text(method, path, body) {
    const isForm = body instanceof FormData;
    const response = await fetch(url + path, {
      method,
      headers: {
        authorization: `Basic ${login}`,
        ...(!isForm && { 'content-type': 'application/json' }),
      },
      body: isForm ? body : JSON.stringify(body),
    });
    if (response.ok) return response.text();
    throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
  }
  const call = async (...request) => JSON.parse((await text(...request)) || 'null');
  const openTasks = (instanceId) =>
    call('GET', `/task?maxResults=1000&processInstanceId=${instanceId}&sortBy=name&sortOrder=asc`);

  return {
    text,
    call,
    openTasks,
    async addPeople() {
      await call('POST', '/group/create', { id: 'clerks', name: 'Clerks' });
      for (const [id, { groups, ...name }] of Object.entries(PEOPLE)) {
        const credentials = { password: auth.password };
        await call('POST', '/user/create', { profile: { id, ...name }, credentials });
        for (const group of groups) await call('PUT', `/group/${group}/members/${id}`);
      }
    },
    /** Gives the id of the deployed process. */
    async deploy(files, tenant) {
      const form = new FormData();
      if (tenant) form.set('tenant-id', tenant);
      for (const [name, content] of Object.entries(files))
        form.set(name, new Blob([content]), name);
      const { deployedProcessDefinitions } = await call('POST', '/deployment/create', form);
      return Object.keys(deployedProcessDefinitions ?? {})[0];
    },
    /** Starts the process for carol, and gives its first task. */
    async start(processId, variables, businessKey) {
      const { id } = await call('POST', `/process-definition/${processId}/start`, {
        businessKey,
        variables: { initiator: { type: 'String', value: 'carol' }, ...variables },
      });
      return (await openTasks(id))[0];
    },
  };
}
