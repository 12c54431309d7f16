import { describe, expect, test } from 'vitest';
import { model } from '../../models.js';
import { connect, operator, refusal } from '../setting.js';
import { deployStartable, instancesOf, requestWith, starter, startWith } from './setting.js';

const unique = () => `t${crypto.randomUUID().slice(0, 8)}`;
const idsFor = async (service) => (await service.listProcesses()).map(({ id }) => id);

async function expectShut(service, key, request) {
  await expect(service.getStartForm(key)).rejects.toMatchObject(refusal('not-found'));
  await expect(service.startProcess(key, request)).rejects.toMatchObject(refusal('not-found'));
  expect(await idsFor(service)).not.toContain(key);
  expect(await instancesOf(key)).toEqual([]);
}

describe('a process may be started', () => {
  test('by nobody until the host says who', async () => {
    const tenant = unique();
    const key = await deployStartable({ tenant, process: 'c:candidateStarterUsers="carol"' });
    const request = await requestWith(starter({ tenant }), key);
    await expectShut(connect({ tenant }).as('carol'), key, request);
    await expectShut(starter({ tenant, mayStart: () => 'no' }), key, request);
    expect(() => connect({ mayStart: true })).toThrow('Pass mayStart as a function');
  });

  test("by the model's candidate starters, if the host goes by them", async () => {
    const tenant = unique();
    const potential = `<extensionElements><c:potentialStarter><resourceAssignmentExpression>
      <formalExpression>user(eve), clerks</formalExpression>
    </resourceAssignmentExpression></c:potentialStarter></extensionElements>`;
    for (const each of [
      { key: 'byGroup', process: 'c:candidateStarterGroups="other, clerks"' },
      { key: 'byUser', process: 'c:candidateStarterUsers="carol,clerks"' },
      { key: 'potential', head: `<documentation>For new staff</documentation>${potential}` },
      { key: 'unnamed' },
    ])
      await deployStartable({ tenant, ...each });
    const engine = connect({ tenant, mayStart: async ({ isCandidate }) => isCandidate });
    expect(await idsFor(engine.as('ann'))).toEqual(['byGroup', 'potential']);
    expect(await idsFor(engine.as('carol'))).toEqual(['byUser']);
    expect(await idsFor(engine.as({ id: 'zoe', groups: ['other'] }))).toEqual(['byGroup']);
    expect(await engine.as('eve').listProcesses()).toEqual([
      { id: 'potential', title: 'Claims', description: 'For new staff' },
    ]);
    await expectShut(engine.as('eve'), 'byUser', await requestWith(engine.as('carol'), 'byUser'));
  });

  test('not while it is suspended, nor by an older version, nor if Tasklist may not', async () => {
    const tenant = unique();
    const service = starter({ tenant });
    const key = await deployStartable({ tenant, key: await deployStartable({ tenant }) });
    const request = await requestWith(service, key);
    const latest = `/process-definition/key/${key}/tenant-id/${tenant}/suspended`;
    await operator.call('PUT', latest, { suspended: true });
    await expectShut(service, key, request);
    await deployStartable({ tenant, key, process: 'c:isStartableInTasklist="false"' });
    await expectShut(service, key, request);
    await deployStartable({ tenant, key });
    await expect(service.startProcess(key, request)).rejects.toMatchObject(refusal('conflict'));
    await startWith(service, key);
    expect(await instancesOf(key)).toMatchObject([{ processDefinitionVersion: 4 }]);
  });

  test('not if it only waits for one of several signals', async () => {
    const tenant = unique();
    const events = ['a', 'b'].map(
      (id) => `<startEvent id="${id}"><signalEventDefinition signalRef="s${id}"/></startEvent>`,
    );
    const signals = ['a', 'b'].map((id) => `<signal id="s${id}" name="${tenant}${id}"/>`).join('');
    const bpmn = model(events.join('')).replace('</definitions>', `${signals}$&`);
    await operator.deploy({ 'claims.bpmn': bpmn }, tenant);
    expect(await idsFor(starter({ tenant }))).toEqual([]);
  });

  test("only within the service's tenant, and by a longer id where it has none", async () => {
    const [north, south, key] = [unique(), unique(), unique()];
    for (const tenant of [north, south, undefined]) await deployStartable({ tenant, key });
    expect(await idsFor(starter({ tenant: north }))).toEqual([key]);
    for (const id of [`${key}@${south}`, `${key}@`, '', '..', 'a\u0000'])
      await expect(starter({ tenant: north }).getStartForm(id)).rejects.toMatchObject(
        refusal('not-found'),
      );
    const anywhere = starter({ mayStart: (start) => start.key === key && start.tenant !== north });
    expect(await idsFor(anywhere)).toEqual([key, `${key}@${south}`]);
    await startWith(anywhere, `${key}@${south}`);
    expect(await instancesOf(key)).toMatchObject([{ tenantId: south }]);
  });
});
