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

  constructor(
    readonly code: TaskErrorCode,
    message: string,
    options?: { readonly cause?: unknown },
  ) {
    super(message, options);
  }
}
