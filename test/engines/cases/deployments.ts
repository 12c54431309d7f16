import { describe, expect, test } from 'vitest';
import { CLAIM_XSD, definition, userTask, xsd } from '../models.js';
import { ann, behind, operator, refusal, start, url } from './setting.js';

describe('a deployment', () => {
  const schemaOf = async ({ id }) => ann.getSchema(await ann.getTask(id));

  test('holds the definition, the schema and its includes, in folders', async () => {
    const steps = [userTask('a', 'c:formKey="human-task-form:my forms/a.json" c:assignee="ann"')];
    const files = {
      'my forms/a.json': definition({ schema: '../xsd/main.xsd' }),
      'xsd/main.xsd': xsd('<xs:include schemaLocation="parts/Prüf%20teil.xsd"/>'),
      'xsd/parts/Prüf teil.xsd': CLAIM_XSD,
    };
    expect((await schemaOf(await start({ steps, files }))).elements).toEqual(['{}claim']);
  });

  test('is the only place that a schema is read from', async () => {
    const [other] = await operator.call(
      'GET',
      `/process-definition?maxResults=1&processDefinitionId=${(await start()).processDefinitionId}`,
    );
    const asked = [];
    const watched = behind((request, send) => asked.push(request) && send()).as('ann');
    for (const location of [
      `deployment://${other.deploymentId}/claim.xsd`,
      `../${other.deploymentId}/claim.xsd`,
      `${url}/deployment/${other.deploymentId}/resources`,
    ]) {
      const files = { 'claim.xsd': xsd(`<xs:include schemaLocation="${location}"/>`) };
      const task = await watched.getTask((await start({ files })).id);
      await expect(watched.getSchema(task)).rejects.toThrow('the deployment has no such file');
    }
    const form = { schema: `deployment://${other.deploymentId}/claim.xsd` };
    await expect(watched.getTask((await start({ form })).id)).rejects.toThrow(
      'outside its deployment',
    );
    expect(asked.join()).not.toContain(other.deploymentId);
  });

  test('says which definition it lacks', async () => {
    const steps = [userTask('a', 'c:formKey="human-task-form:lost.json" c:assignee="ann"')];
    await expect(ann.getTask((await start({ steps })).id)).rejects.toThrow(
      'claims.bpmn: The task "a" names "lost.json", which was not deployed',
    );
  });

  test('is read again after an outage, which is not taken for a fault in the schema', async () => {
    let isDown = false;
    const service = behind((_, send) => (isDown ? Promise.reject(new Error()) : send())).as('ann');
    const task = await service.getTask((await start()).id);
    isDown = true;
    await expect(service.getSchema(task)).rejects.toMatchObject(refusal('network'));
    isDown = false;
    expect((await service.getSchema(task)).elements).toEqual(['{}claim']);
  });
});
