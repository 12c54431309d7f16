import { spawn } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { hostEnv } from './shell.js';

/** Runs a server for the length of a test, and gives the origin that it prints. */
export function serve(cwd, [program, ...args]) {
  const server = spawn(program, args, { cwd, env: hostEnv });
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (text) => {
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec((log += text)) ?? [];
      if (origin) resolve(origin);
    };
    for (const stream of [server.stdout, server.stderr]) stream.on('data', read);
    server.on('close', () => reject(new Error(`The server did not start:\n${log}`)));
  });
}
