import { TaskError } from '../../../task/task-error.js';
import { TooLargeError } from '../../shared/too-large.js';
import { faultShape } from './shapes.js';

const OPTIMISTIC_LOCKING = 1;

/** What the engine said. It may name the process's insides, so it is only ever a cause. */
export class EngineFault extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function faultIn(error: unknown): EngineFault | undefined {
  return error instanceof TaskError && error.cause instanceof EngineFault ? error.cause : undefined;
}

export function isConflict(error: unknown): boolean {
  return error instanceof TaskError && error.code === 'conflict';
}

/** The engine works out a form key whenever it gives a task, and fails if a variable is missing. */
export function brokenExpressionIn(error: unknown): string | undefined {
  return /Unknown property used in expression: (.+?)\. Cause/s.exec(
    faultIn(error)?.message ?? '',
  )?.[1];
}

/** For a request whose 404 is an answer. */
export function unlessMissing(error: unknown): undefined {
  if (faultIn(error)?.status === 404) return undefined;
  throw error;
}

// The engine answers 500 to most things that are no fault of its own, and only the text tells why.
export function refusal(status: number, body: unknown): TaskError {
  const { type, message, code, missingAuthorizations = [] } = faultShape.safeParse(body).data ?? {};
  const text = `${type ?? 'No fault'}: ${message ?? ''}`;
  if (status === 401 || status === 403) {
    const lacking = missingAuthorizations.map(
      ({ permissionName, resourceName }) => `${permissionName} on ${resourceName}`,
    );
    const why = lacking.length > 0 ? ` It needs ${[...new Set(lacking)].join(' or ')}.` : '';
    const refused = `The process engine refused this service's account (${status}).`;
    return new TaskError('server', refused + why);
  }
  if (status === 413) return new TooLargeError('What was sent is too large for the engine.');
  const cause = new EngineFault(status, text);
  const isOvertaken = /TaskAlreadyClaimed|task is null|No matching task|ENGINE-03043/.test(text);
  if (isOvertaken || code === OPTIMISTIC_LOCKING)
    return new TaskError('conflict', 'The task was changed by someone else.', { cause });
  if (text.includes('Variable value is too long'))
    return new TaskError('invalid', 'A String variable holds 4,000 characters at most.', { cause });
  const isUnreachable = status >= 502 && status <= 504;
  return isUnreachable
    ? new TaskError('network', 'The process engine cannot be reached.', { cause })
    : new TaskError('server', `The process engine answered with an error (${status}).`, { cause });
}
