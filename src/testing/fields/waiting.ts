// Taken at load, as React takes its own, so that a test may fake its timers.
const { setTimeout } = globalThis;
const PAUSE_MS = 10;

/** A reason that may pass, such as a form that is still loading. */
export class NotYet extends Error {}

/** Gives React and the form's promises their turn. */
export function pause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
}

/** Only the pauses count as time, so a slow machine does not use it up. */
export async function until<T>(timeout: number, attempt: () => T): Promise<T> {
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof NotYet) || waited >= timeout) throw error;
    }
    await pause();
  }
}

const environment = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean | undefined };
let running = 0;
let wasInAct: boolean | undefined;

/** Lets React draw by itself, as in a browser, without warning of updates outside `act`. */
export async function outsideAct<T>(work: () => Promise<T>): Promise<T> {
  if (running++ === 0) wasInAct = environment.IS_REACT_ACT_ENVIRONMENT;
  environment.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    return await work();
  } finally {
    await pause();
    if (--running === 0) environment.IS_REACT_ACT_ENVIRONMENT = wasInAct;
  }
}
