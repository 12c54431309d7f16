import { spawn } from 'node:child_process';
import { platform } from 'node:process';
import type { Environment } from '../doctor/settings.js';

const OPENERS: Partial<Record<typeof platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** `BROWSER` names a program to use in place of the system's choice. No shell is involved. */
export function openBrowser(
  address: string,
  environment: Environment,
  onFailure: () => void,
): void {
  const { BROWSER: own } = environment;
  const [program = 'xdg-open', ...args] = own ? [own] : (OPENERS[platform] ?? []);
  // The browser outlives the preview, and has no use for the engine's credentials.
  const env = Object.fromEntries(
    Object.entries(environment).filter(([name]) => !name.startsWith('HUMAN_TASK_FORM_')),
  );
  spawn(program, [...args, address], { env, stdio: 'ignore', detached: true })
    .on('error', onFailure)
    .on('exit', (code) => code && onFailure())
    .unref();
}
