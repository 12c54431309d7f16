/** The time, as the rules read it. */
export interface Clock {
  /** An `xs:dateTime` with its offset. */
  readonly now: () => string;
  /** Other times that a person's own clock may show. What passes by any of them passes. */
  readonly others?: readonly string[] | undefined;
}

const MINUTE = 60_000;
/** The offsets in use, in minutes east of Greenwich. */
export const [LEAST_OFFSET, MOST_OFFSET] = [-12 * 60, 14 * 60];
/** For the time that a request is under way, and for a clock that is a little off. */
const SLACK = 2 * MINUTE;

export function localOffset(): number {
  return -new Date().getTimezoneOffset();
}

/** This machine's time zone, with its own clock or a better one. */
export function localClock(instant: () => number = () => Date.now()): Clock {
  return { now: () => timeAt(instant(), localOffset()) };
}

/** This moment, for judging a person who may be anywhere, but most likely at `offset`. */
export function clockFor(offset = localOffset()): Clock {
  const instant = Date.now();
  const now = timeAt(instant, offset);
  return {
    now: () => now,
    others: [
      timeAt(instant - SLACK, LEAST_OFFSET),
      timeAt(instant, 0),
      timeAt(instant + SLACK, MOST_OFFSET),
    ],
  };
}

function timeAt(instant: number, offset: number): string {
  const local = new Date(instant + offset * MINUTE).toISOString().slice(0, 19);
  const zone = new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
  return local + (offset < 0 ? '-' : '+') + zone;
}
