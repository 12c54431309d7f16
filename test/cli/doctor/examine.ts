import { onTestFinished, vi } from 'vitest';
import { run } from '../../../src/cli/run.js';

export type Account = Partial<Record<'login' | 'password' | 'token' | 'realm', string>>;

/** Runs the command with nothing but this account in the environment. */
export function doctor(url: string, account: Account, ...args: string[]) {
  for (const name of ['login', 'password', 'token', 'realm'])
    vi.stubEnv(`HUMAN_TASK_FORM_${name.toUpperCase()}`, account[name]);
  onTestFinished(() => void vi.unstubAllEnvs());
  return run(['doctor', url, ...args]);
}

/** `bad` has the status of each check that failed or warned, and `told` all that one check says. */
export async function examine(url: string, account: Account, ...args: string[]) {
  const { code, stdout } = await doctor(url, account, '--json', ...args);
  const { findings, engine } = JSON.parse(stdout);
  const statuses = Object.fromEntries(findings.map(({ check, status }) => [check, status]));
  const bad = Object.fromEntries(
    Object.entries(statuses).filter(([, status]) => status === 'failed' || status === 'warning'),
  );
  const told = (name: string): string => {
    const { notes } = findings.find(({ check }) => check === name);
    return notes.flatMap(({ seen, advice }) => [seen ?? [], advice ?? []].flat()).join(' ');
  };
  return { code, stdout, engine, statuses, bad, told };
}
