import { onTestFinished } from 'vitest';
import { parseCommandLine } from '../../../src/cli/command-line.js';
import { startPreview } from '../../../src/cli/preview/start-preview.js';
import { createHttpTaskService } from '../../../src/services/http/http-service.js';

/** Starts a preview that lasts until the test ends. `said` gathers the terminal's lines. */
export async function start(args: string[], environment = {}) {
  const said: string[] = [];
  const line = parseCommandLine(['preview', ...args]);
  const running = await startPreview(line, environment, (...lines) => said.push(...lines));
  onTestFinished(() => running.close());
  return { ...running, said };
}

/** Comes in as a browser does. */
export async function enter(address: string) {
  const { headers } = await fetch(address, { redirect: 'manual' });
  const [cookie] = headers.get('set-cookie').split(';');
  const home = new URL(headers.get('location'), address).href;
  const ask = (path, init = {}) =>
    fetch(new URL(path, home), {
      ...init,
      headers: { cookie, ...Object.fromEntries(new Headers(init.headers)) },
    });
  const serviceAt = (path) => createHttpTaskService({ baseUrl: home + path, fetch: ask });
  return { home, cookie, ask, serviceAt };
}

/** `view` is what the page was told first, and `next` waits for what it is told after a change. */
export async function open(args: string[], environment = {}) {
  const preview = await start(args, environment);
  const page = await enter(preview.address);
  const events = (await page.ask('events')).body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  const nextState = async () => {
    while (!unread.includes('\n\n')) unread += (await events.read()).value;
    const [event, ...rest] = unread.split('\n\n');
    unread = rest.join('\n\n');
    return JSON.parse(event.slice('data: '.length));
  };
  const state = await nextState();
  return { ...preview, ...page, ...state, next: async () => (await nextState()).view };
}
