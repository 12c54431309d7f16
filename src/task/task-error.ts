import { ANY_RELEASE, shareClass } from '../copies/shared.js';

export type TaskErrorCode =
  'not-found' | 'unauthenticated' | 'forbidden' | 'conflict' | 'invalid' | 'network' | 'server';

/**
 * Why a `TaskService` could not do what was asked. The code picks what the form says.
 *
 * @example
 * throw new TaskError('conflict', 'The task was changed by someone else.');
 */
export class TaskError extends Error {
  override readonly name = 'TaskError';
  /** Objections to single items. The form shows each at its field. */
  readonly faults: readonly { readonly path: string; readonly message: string }[];

  constructor(
    readonly code: TaskErrorCode,
    message: string,
    options?: { readonly cause?: unknown; readonly faults?: TaskError['faults'] | undefined },
  ) {
    super(message, options);
    this.faults = options?.faults ?? [];
  }
}
shareClass('TaskError', TaskError, ANY_RELEASE);

/** Whether the service turned a write down. After any other failure, the write may have been stored. */
export function isRefusal(error: unknown): boolean {
  return error instanceof TaskError && error.code !== 'network' && error.code !== 'server';
}
