import { toNodeListener } from 'human-task-form/server';
import { request } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../support/listen.js';
import { deferred } from '../support/sign-in.js';
import { serve } from './serve.js';

const serving = (handler) => listen(toNodeListener(handler));

test.each(['GET', 'POST'])('a client that hangs up on a %s aborts the request', async (method) => {
  const [seen, stop] = [deferred(), new AbortController()];
  const origin = await serving(async (incoming) => {
    await incoming.text();
    seen.resolve(incoming.signal);
    return new Promise(() => undefined);
  });
  const body = method === 'POST' ? 'x' : undefined;
  fetch(origin, { method, body, signal: stop.signal }).catch(() => undefined);
  const signal = await seen.promise;
  expect(signal.aborted).toBe(false);
  stop.abort();
  await expect.poll(() => signal.aborted).toBe(true);
});

test('a request that is answered is not aborted', async () => {
  const closed = deferred();
  let signal;
  const listener = toNodeListener(async (incoming) => {
    signal = incoming.signal;
    return new Response(await incoming.text());
  });
  const origin = await listen((incoming, outgoing) => {
    void listener(incoming, outgoing);
    outgoing.on('close', closed.resolve);
  });
  expect(await (await fetch(origin, { method: 'POST', body: 'echo' })).text()).toBe('echo');
  await closed.promise;
  expect(signal.aborted).toBe(false);
});

test("each cookie has a header of its own, and middleware's are kept", async () => {
  const cookies = ['a=1; Expires=Wed, 24 Jul 2030 10:00:00 GMT', 'b=2'];
  const headers = cookies.map((each) => ['set-cookie', each]);
  const listener = toNodeListener(async () => new Response('', { headers }));
  const origin = await listen((incoming, outgoing) => {
    outgoing.setHeader('set-cookie', 'login=7');
    void listener(incoming, outgoing);
  });
  expect((await fetch(origin)).headers.getSetCookie()).toEqual(['login=7', ...cookies]);
});

test('a body is passed on as it comes, and given up when the client goes', async () => {
  const [cancel, stop] = [vi.fn(), new AbortController()];
  const start = (controller) => controller.enqueue(Buffer.from('first'));
  const origin = await serving(async () => new Response(new ReadableStream({ start, cancel })));
  const { body } = await fetch(origin, { signal: stop.signal });
  expect(Buffer.from((await body.getReader().read()).value).toString()).toBe('first');
  stop.abort();
  await expect.poll(() => cancel).toHaveBeenCalled();
});

test('a large body arrives whole, and one that breaks off does not pass for whole', async () => {
  const large = new Uint8Array(5_000_000).fill(7);
  async function* broken() {
    yield large;
    throw new Error('The disk is gone.');
  }
  const origin = await serving(
    async ({ url }) => new Response(url.endsWith('/broken') ? broken() : new Blob([large, large])),
  );
  const read = async (path) => (await (await fetch(origin + path)).arrayBuffer()).byteLength;
  expect(await read('/')).toBe(10_000_000);
  await expect(read('/broken')).rejects.toThrow();
});

test('a wrapper around the handler that rejects gives a 500', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const answer = await fetch(await serving(() => Promise.reject(new Error('secret'))));
  expect([answer.status, (await answer.text()).includes('secret')]).toEqual([500, false]);
  expect(logged).toHaveBeenCalledOnce();
});

test('a client that is still sending too large a file can read its refusal', async () => {
  const origin = await serving(serve(undefined, { maxAttachmentSize: 10 }).handler);
  const headers = { 'x-user': 'ann', 'content-type': 'application/octet-stream' };
  const answer = await new Promise((resolve, reject) => {
    const url = `${origin}/api/human-tasks/1/attachments?name=a`;
    request(url, { method: 'POST', headers }, resolve).on('error', reject).write(Buffer.alloc(4e6));
  });
  expect([answer.statusCode, answer.headers.connection]).toEqual([413, 'close']);
});
