import { execFile } from 'node:child_process';

// What npm and Vitest set for this checkout must not reach a host's install or build.
const OURS = /^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_ENV$|VITEST|GIT_)/;

export const hostEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a program to its end, whatever its exit code. */
export function attempt(cwd, [program, ...args], input = '') {
  return new Promise((resolve) => {
    const options = { cwd, env: hostEnv, maxBuffer: Infinity };
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
    child.stdin.end(input || undefined);
  });
}

export async function succeed(cwd, command) {
  const { code, stdout, stderr } = await attempt(cwd, command);
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}
