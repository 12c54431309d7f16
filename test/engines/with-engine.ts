import { createOperatonTaskService } from 'human-task-form/operaton';
import { afterAll } from 'vitest';
import { claim, CLAIM_XSD, definition, inSequence, model, userTask, xml } from './models.js';
import { operatorOf } from './operator.js';
import { startEngine } from './start-engine.js';

/** A running engine for the tests of one file, with ann, bob, carol and eve in it. */
export async function withEngine(options?) {
  const running = await startEngine(options);
  afterAll(running.stop);
  return { ...running, ...(await peopled(running)) };
}

export async function peopled({ url, auth }) {
  const operator = operatorOf({ url, auth });
  await operator.addPeople();
  const connect = (options = {}) => createOperatonTaskService({ url, auth, ...options });

  /** Deploys a process and starts it. Unless told otherwise, it has one task about a claim, for ann. */
  async function start({
    steps = [userTask('review')],
    form = {},
    files = {},
    variables = { payload: xml(claim()) },
    businessKey = undefined,
    tenant = undefined,
  } = {}) {
    const deployed = {
      'claims.bpmn': model(inSequence('main', ...steps)),
      'task.json': definition(form),
      'claim.xsd': CLAIM_XSD,
      ...files,
    };
    return operator.start(await operator.deploy(deployed, tenant), variables, businessKey);
  }

  return { operator, connect, start, engine: connect() };
}
