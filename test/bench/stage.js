import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, delimiter, extname, join } from 'node:path';
import { env } from 'node:process';
import { URL, URLSearchParams } from 'node:url';
import { chromium } from 'playwright-core';
import { BENCH, bundle } from './bundle.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '': 'text/html' };

const WINDOW = { locale: 'en-US', viewport: { width: 1280, height: 800 } };

// Only an isolated page gets a clock finer than 0.1 ms.
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

function chromiumPath() {
  const onPath = env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
  );
  const found = env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM_PATH.');
  return found;
}

/** Chromium, and a server on the loopback address for the pages that it is asked to visit. */
export async function openStage(buildOptions = {}) {
  const files = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const body = files.get(pathname);
    response.writeHead(body ? 200 : 404, {
      ...ISOLATION,
      'content-type': TYPES[extname(pathname)] ?? 'text/plain',
    });
    response.end(body);
  });
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  async function publish(entry) {
    const folder = `/${entry.replace(/\.tsx?$/, '')}/`;
    if (files.has(folder)) return folder;
    const entryPoints = { page: join(BENCH, entry) };
    const { outputFiles } = await bundle({ entryPoints, ...buildOptions });
    for (const { path, contents } of outputFiles) files.set(folder + basename(path), contents);
    const styles = files.has(`${folder}page.css`) ? '<link rel="stylesheet" href="page.css">' : '';
    const script = '<script type="module" src="page.js"></script>';
    files.set(folder, `<!doctype html><meta charset="utf-8">${styles}${script}<h1>A page</h1>`);
    return folder;
  }

  return {
    version: browser.version(),

    /** Runs `work` on a page in a process of its own, so that no code in it is warm. */
    async visit(entry, query, work) {
      const path = `${await publish(entry)}?${new URLSearchParams(query)}`;
      const page = await browser.newPage(WINDOW);
      try {
        const errors = [];
        page.on('pageerror', (error) => errors.push(error));
        await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
        // A host has painted its own page, and the browser is done starting, before a form opens.
        await page.waitForTimeout(300);
        const result = await work(await handleOf(page));
        if (errors.length > 0) throw errors[0];
        return result;
      } catch (cause) {
        throw new Error(`${path} failed.`, { cause });
      } finally {
        await page.close();
      }
    },

    /** Runs `work` with a browser context, whose pages share a cache that starts empty. */
    async inNewProfile(work) {
      const profile = await browser.newContext(WINDOW);
      try {
        return await work(profile);
      } finally {
        await profile.close();
      }
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}

async function handleOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return {
    page,
    session,
    call: (...step) => page.evaluate(([name, ...rest]) => globalThis.bench[name](...rest), step),

    /** Milliseconds of CPU that the page's main thread has used. */
    async cpu() {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    },

    /** Bytes that the page's scripts hold. */
    async heap() {
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    },
  };
}
