import { createOperatonTaskService } from 'human-task-form/operaton';
import { createTaskHandler, toNodeListener } from 'human-task-form/server';
import { rules } from '../../stories/tasks/demo-host.js';

export function demoListener({ url, auth }, onError) {
  const engine = createOperatonTaskService({
    url,
    auth,
    mayStart: ({ isCandidate }) => isCandidate,
  });
  const handler = createTaskHandler({
    // A header stands in for a login, which is why the demo listens on loopback only.
    authenticate: ({ headers }) => ({ id: headers.get('x-demo-user') }),
    service: ({ id }) => engine.as(id),
    rules,
    onError,
  });
  return toNodeListener(handler);
}
