import { decimalText } from '../../rules/expression/arithmetic.js';
import { parseDuration } from '../../xsd/values/calendar.js';
import { TaskError } from '../../task/task-error.js';

/** The new expiry of a renewed task: `duration` after the old one, or after now if that has passed. */
export function renewedExpiry(expiresAt: string | undefined, duration: string, now: Date): string {
  const { months = 0n, seconds } = parseDuration(duration) ?? {};
  const date = new Date(Math.max(Date.parse(expiresAt ?? '') || 0, now.getTime()));
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + Number(months));
  // XSD 1.0 part 2, appendix E: a month after 31 January is the last day of February.
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  date.setUTCSeconds(date.getUTCSeconds() + Number(seconds ? decimalText(seconds) : 0));
  if (date.getUTCFullYear() <= 9999) return date.toISOString();
  throw new TaskError('invalid', `The duration ${duration} is too long.`);
}
