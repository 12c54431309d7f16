import { TaskError } from './task-error.js';

/** The path of a fault that is about the password. No XML name starts like it. */
const PASSWORD_PATH = '$password';

export function noPassword(): TaskError {
  return new TaskError('invalid', 'An outcome of this task needs your password.');
}

/** What a service throws for a password that the engine turns down. The form then asks again. */
export function wrongPassword(): TaskError {
  const message = 'The password is not correct.';
  return new TaskError('invalid', message, { faults: [{ path: PASSWORD_PATH, message }] });
}

export function isWrongPassword(error: unknown): boolean {
  return error instanceof TaskError && error.faults.some(({ path }) => path === PASSWORD_PATH);
}
