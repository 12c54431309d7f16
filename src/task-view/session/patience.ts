import { pause } from '../../services/shared/pause.js';
import type { Task } from '../../task/task.js';

const MOST_TRIES = 200;
const MOST_IN_VAIN = 8;
const TRIES_AT_ONCE = 2;
/** Milliseconds. */
const [FIRST_PAUSE, LONGEST_PAUSE] = [50, 2_000];

/**
 * How long a write goes on while others get in first. Each new version means that one of them is
 * through, so in the end all are. A random pause keeps them from all asking at the same moment.
 */
export class Patience {
  readonly #refused: Task['version'][] = [];

  /** After a conflict on this version: waits, or gives false if another try is of no use. */
  async waitAfter(version: Task['version']): Promise<boolean> {
    const tries = this.#refused.push(version);
    const inVain = this.#refused.filter((each) => each === version).length;
    if (tries === MOST_TRIES || inVain === MOST_IN_VAIN) return false;
    if (tries <= TRIES_AT_ONCE || inVain > 1) return true;
    const longest = Math.min(FIRST_PAUSE * 2 ** (tries - TRIES_AT_ONCE - 1), LONGEST_PAUSE);
    await pause(Math.random() * longest);
    return true;
  }
}
