import { taskServiceSuite } from 'human-task-form/testing';
import { describe, test } from 'vitest';
import { definition, FORM, inSequence, model, userTask, xml } from '../models.js';
import { connect, operator, start } from './setting.js';

const engine = connect({ mayStart: ({ isCandidate }) => isCandidate });

const WITHDRAWAL = `<boundaryEvent id="withdrawn" attachedToRef="review"><errorEventDefinition/></boundaryEvent>
  <endEvent id="dropped"/><sequenceFlow id="drop" sourceRef="withdrawn" targetRef="dropped"/>`;

async function createTask({ title, outcomes, xsd, payload, dueAt, assignedTo: { user, group } }) {
  const assignment = user ? `c:assignee="${user}"` : `c:candidateGroups="${group}"`;
  const due = dueAt ? `c:dueDate="${dueAt}"` : '';
  const task = userTask('review', `name="${title}" ${FORM} ${assignment} ${due}`);
  const files = {
    'claims.bpmn': model(inSequence('main', task) + WITHDRAWAL),
    'task.json': definition({ outcomes, withdrawError: 'withdrawn', suspendsProcess: true }),
    'claim.xsd': xsd,
  };
  return (await start({ files, variables: { payload: xml(payload) } })).id;
}

async function createProcess({ title, xsd, startableBy, assignedTo }) {
  const key = `p${title}`;
  const starters = startableBy ? `c:candidateStarterGroups="${startableBy.group}"` : '';
  const task = userTask('review', `name="${title}" ${FORM} c:assignee="${assignedTo.user}"`);
  const bpmn = model(inSequence('main', task))
    .replace('id="claims" name="Claims"', `id="${key}" name="${title}" ${starters}`)
    .replace('<startEvent', `$& ${FORM}`);
  await operator.deploy({ 'claims.bpmn': bpmn, 'task.json': definition(), 'claim.xsd': xsd });
  return key;
}

describe('the service suite', () => {
  for (const { name, run } of taskServiceSuite({ as: engine.as, createTask, createProcess }))
    test(name, run);
});
