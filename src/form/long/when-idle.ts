const LONGEST_WAIT = 1000;

/** Runs `work` once the page has nothing more urgent to do. Gives a function that calls it off. */
export function whenIdle(work: () => void): () => void {
  // Safari and jsdom have no idle callbacks.
  if (typeof requestIdleCallback !== 'function') {
    const timer = setTimeout(work, LONGEST_WAIT / 10);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(work, { timeout: LONGEST_WAIT });
  return () => cancelIdleCallback(request);
}
