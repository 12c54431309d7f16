import { compareDecimals, type Decimal } from '../../xsd/values/decimal.js';
import { parseInstant, type Instant } from '../../xsd/values/calendar.js';
import { isTrue } from '../../xsd/values/primitives.js';
import { decimalText, toDecimal } from './arithmetic.js';

/** Every expression gives a list of these. An item with no value gives none. */
export type Atom = string | boolean | Decimal;

export function atomText(atom: Atom | undefined = ''): string {
  return typeof atom === 'object' ? decimalText(atom) : String(atom);
}

export function atomNumber(atom: Atom | undefined): Decimal | undefined {
  if (typeof atom === 'boolean') return toDecimal(atom ? '1' : '0');
  return typeof atom === 'string' ? toDecimal(atom) : atom;
}

export function isTruthy(atoms: readonly Atom[]): boolean {
  return atoms.some((atom) => (typeof atom === 'object' ? atom.units !== 0n : Boolean(atom)));
}

/** Negative, zero or positive; NaN when the two cannot be compared. */
export function compareAtoms(a: Atom, b: Atom): number {
  if (typeof a === 'boolean' || typeof b === 'boolean') {
    return Number(isTrue(atomText(a))) - Number(isTrue(atomText(b)));
  }
  if (typeof a === 'object' || typeof b === 'object') {
    const [x, y] = [atomNumber(a), atomNumber(b)];
    return x && y ? compareDecimals(x, y) : NaN;
  }
  const [x, y] = [instantOf(a), instantOf(b)];
  if (x && y && x.zoned && y.zoned && a.includes('T') && b.includes('T'))
    return compareDecimals(x.seconds, y.seconds);
  // Otherwise dates go by the calendar and clock as written, and a date against a date and time by the day.
  const length =
    x && y ? Math.min(...[a, b].map((text) => (text.includes('T') ? 19 : 10))) : undefined;
  const [left, right] = [a.slice(0, length), b.slice(0, length)];
  return Number(left > right) - Number(left < right);
}

function instantOf(text: string): Instant | undefined {
  return parseInstant(text.includes('T') ? 'dateTime' : 'date', text);
}
