import { Buffer } from 'node:buffer';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { URL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { BENCH, bundle, firstLoadOf } from './bundle.js';
import { readInvoice } from './measure-opening.js';

const { Request, Response } = globalThis;
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '': 'text/html' };

/** A host's server on the loopback address: split pages and the real handler, all gzipped. */
export async function openSite(pages, buildOptions = {}) {
  const files = new Map(
    (await Promise.all(pages.map((name) => filesOf(name, buildOptions)))).flat(),
  );
  const api = await loadApi();
  const sent = [];
  const server = createServer(async ({ url, headers }, outgoing) => {
    const request = new Request(new URL(url, `http://${headers.host}`), { headers });
    const { pathname } = new URL(request.url);
    const file = files.get(pathname);
    const response = file ? fileResponse(pathname, file) : await api(request);
    const content = Buffer.from(await response.arrayBuffer());
    const isPlain = content.length > 0 && !response.headers.has('content-encoding');
    const body = isPlain ? gzipSync(content) : content;
    sent.push({ pathname, bytes: body.length, text: isPlain ? String(content) : '' });
    outgoing.writeHead(response.status, {
      ...Object.fromEntries(response.headers),
      ...(isPlain && { 'content-encoding': 'gzip' }),
      'content-length': body.length,
    });
    outgoing.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    /** The answers since the last call. */
    takeSent: () => sent.splice(0),
    close: () => server.close(),
  };
}

function fileResponse(pathname, gzipped) {
  const headers = {
    'content-type': TYPES[extname(pathname)],
    'content-encoding': 'gzip',
    'cache-control': 'max-age=3600',
  };
  return new Response(gzipped, { headers });
}

/** The page names the chunks of its first load, as those that Vite or Next.js write do. */
async function filesOf(name, buildOptions) {
  const entryPoints = { page: join(BENCH, `visit/${name}.tsx`) };
  const result = await bundle({ entryPoints, ...buildOptions });
  const files = result.outputFiles.map(({ path, contents }) => [basename(path), contents]);
  const head = [
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">',
    files.some(([file]) => file === 'page.css') ? '<link rel="stylesheet" href="page.css">' : '',
    '<script type="module" src="page.js"></script>',
    ...firstLoadOf(result, 'page.js')
      .slice(1)
      .map(({ path }) => `<link rel="modulepreload" href="${basename(path)}">`),
  ];
  files.push(['', `${head.join('')}<main></main>`]);
  return files.map(([file, content]) => [`/${name}/${file}`, gzipSync(content, { level: 9 })]);
}

async function loadApi() {
  const entryPoints = ['test/bench/server/visit-api.ts'];
  const { outputFiles } = await bundle({ entryPoints, platform: 'node', splitting: false });
  const code = Buffer.from(outputFiles[0].contents).toString('base64');
  const { visitApi } = await import(`data:text/javascript;base64,${code}`);
  return visitApi(readInvoice());
}
