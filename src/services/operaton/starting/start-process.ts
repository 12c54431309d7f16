import type { StartedProcess, StartRequest } from '../../../task/start.js';
import { TaskError } from '../../../task/task-error.js';
import { checkRequestId } from '../../shared/start-requests.js';
import { route } from '../api/engine-client.js';
import { createdShape } from '../api/shapes.js';
import type { Visit } from '../visit.js';
import { explained } from '../writing/submit-form.js';
import { reserve } from './reservation.js';
import { openStart } from './start-form.js';
import { earlierStart, markOf, noteStart, receiptFor } from './started.js';
import { submissionOf } from './submission.js';

export async function startProcess(
  visit: Visit,
  process: string,
  request: StartRequest,
): Promise<StartedProcess> {
  checkRequestId(request.requestId);
  const mark = await markOf(visit, process, request.requestId);
  return visit.queue.run(
    mark,
    // A repeat is not checked again, since the process may have been deployed anew or suspended.
    async () => (await earlierStart(visit, mark)) ?? startOnce(visit, process, request, mark),
  );
}

async function startOnce(
  visit: Visit,
  process: string,
  request: StartRequest,
  mark: string,
): Promise<StartedProcess> {
  const { client } = visit;
  const opened = await openStart(visit, process);
  const { command, variables, businessKey } = await submissionOf(visit, opened, request);
  const turn = await reserve(client, mark, () => earlierStart(visit, mark));
  if ('earlier' in turn) return turn.earlier;

  const definition = opened.process.definition.id;
  const body = { businessKey, variables: { ...variables, ...receiptFor(visit, mark, definition) } };
  const { id } = await client
    .post(route`/process-definition/${definition}/${command}`, body, createdShape)
    .catch(async (error: unknown) => {
      const mayHaveHappened = error instanceof TaskError && error.code === 'network';
      await (mayHaveHappened ? turn.abandon(error) : turn.release());
      throw explained(error, opened.content, variables);
    });
  const [started] = await Promise.all([noteStart(visit, mark, id), turn.release()]);
  return started;
}
