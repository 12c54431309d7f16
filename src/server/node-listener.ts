import { toRequest, type NodeRequest } from './node/to-request.js';
import { refuseUnread, send, type NodeResponse } from './node/send-response.js';
import { json } from './responses.js';

/**
 * Fits a task handler to Express or `node:http`. `authenticate` gets Node's request as its second
 * argument.
 *
 * @example
 * app.use('/api/human-tasks', toNodeListener(handler));
 */
export function toNodeListener<Incoming extends NodeRequest>(
  handler: (request: Request, context: Incoming) => Promise<Response>,
): (request: Incoming, response: NodeResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const hangUp = new AbortController();
    // The request's own "close" comes as soon as its body is read, so it says nothing of the client.
    outgoing.once?.('close', () => outgoing.writableFinished || hangUp.abort());
    if (outgoing.destroyed) hangUp.abort();

    const request = toRequest(incoming, hangUp.signal);
    let response: Response;
    try {
      response = request
        ? await handler(request, incoming)
        : json({ message: 'The request cannot be read.' }, 400);
    } catch (error) {
      // A task handler never rejects, but what a host has wrapped around one may.
      if (!hangUp.signal.aborted) console.error(error);
      response = json({ message: 'The server could not handle the request.' }, 500);
    }

    const isRefusedUnread = request?.body && !incoming.readableEnded && !response.ok;
    try {
      if (isRefusedUnread) await refuseUnread(response, incoming, outgoing);
      else await send(response, outgoing, hangUp.signal);
    } catch {
      // Only a broken connection keeps half a body from passing for the whole.
      outgoing.destroy?.();
    }
  };
}
