import { shareClass } from '../../copies/shared.js';
import { TaskError } from '../../task/task-error.js';

/** A 413. It may come from a proxy, whose limit no task knows of. Another try would meet the same. */
export class TooLargeError extends TaskError {
  constructor(message: string) {
    super('invalid', message);
  }
}
shareClass('TooLargeError', TooLargeError);
