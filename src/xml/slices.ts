/** Work that can stop for a moment wherever it yields. */
export type Work<T> = Generator<void, T, void>;

const SLICE_MS = 15;
// Small work never waits for a timer, which a host's test may have faked.
const FREE_STEPS = 20;
const { setTimeout } = globalThis;

export function inOneSlice<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Lets others have their turn now and then, as a server must while it works on a big document. */
export async function inSlices<T>(work: Work<T>): Promise<T> {
  for (let steps = 1; ; steps++) {
    const step = work.next();
    if (steps > FREE_STEPS && isSliceOver()) await new Promise((resolve) => setTimeout(resolve));
    if (step.done) return step.value;
  }
}

let sliceEnd: number | undefined;

// A slice lasts until the event loop turns, however many pieces of work follow each other in it.
function isSliceOver(): boolean {
  if (sliceEnd !== undefined) return performance.now() > sliceEnd;
  sliceEnd = performance.now() + SLICE_MS;
  setTimeout(() => (sliceEnd = undefined));
  return false;
}
