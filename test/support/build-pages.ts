import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { build } from 'vite';

const PAGES = {
  demo: 'stories/demo',
  element: 'test/support/element',
  host: 'test/support/host',
  embedded: 'test/support/embedded',
  hydrating: 'test/support/hydrating',
};
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves production builds of the demo and of a bare host page, under the strictest usual CSP. */
export default async function buildPages(project) {
  const folder = await mkdtemp(join(tmpdir(), 'human-task-form-'));
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  for (const [name, root] of Object.entries(PAGES)) {
    const options = { outDir: join(folder, name), assetsInlineLimit: 0 };
    await build({
      root,
      base: './',
      configFile: 'vite.config.ts',
      logLevel: 'error',
      build: options,
    });
  }
  process.env.NODE_ENV = mode;

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, pathname.replace(/\/$/, '/index.html'));
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : 204, {
      'content-type': TYPES[extname(file)] ?? 'text/plain',
      'content-security-policy': "default-src 'self'",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  project.provide('origin', `http://127.0.0.1:${server.address().port}`);
  return async () => {
    server.closeAllConnections();
    server.close();
    await rm(folder, { recursive: true });
  };
}
