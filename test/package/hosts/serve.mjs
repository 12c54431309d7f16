import { toNodeListener } from 'human-task-form/server';
import console from 'node:console';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import process from 'node:process';
import { orderHandler } from './tasks.mjs';

// Serves the files of the working folder, and tasks at the path and under the policy that are given.
const [basePath, policy] = process.argv.slice(2);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
const tasks = toNodeListener(orderHandler({ basePath }));

const server = createServer(async (request, response) => {
  if (request.url.startsWith(basePath)) return tasks(request, response);
  const file = request.url === '/' ? 'index.html' : `.${request.url}`;
  const body = await readFile(file).catch(() => undefined);
  response.writeHead(body ? 200 : 204, {
    'content-type': TYPES[extname(file)] ?? 'text/plain',
    'content-security-policy': policy,
  });
  response.end(body);
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
