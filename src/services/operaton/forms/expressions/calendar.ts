import { JsonNumber, type Json } from '../fields/json.js';
import { Untranslatable, type Operator, type Syntax } from './syntax.js';

const DAY = 86_400_000;
const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)|$)/;
const PARTS = ['year', 'month', 'day', 'hour', 'minute'];

/** Whether it is a date, a duration, or arithmetic with them. Their values are texts here. */
export function isCalendar(node: Syntax): boolean {
  if (node.kind === 'call') return node.name === 'date' || node.name === 'duration';
  if (node.kind !== 'operation') return false;
  // One duration divided by another is a number, so a sum with that is plain arithmetic.
  const isSum = (each: Syntax): boolean =>
    isCalendar(each) && !(each.kind === 'operation' && each.name === 'div');
  return /^(?:[-+]|div)$/.test(node.name) && node.operands.some(isSum);
}

/** Only whole days are counted. */
export function calendarResult(operator: Operator, left: Json, right: Json): Json {
  if (!left || !right) return null;
  const [from, to, length, other] = [dayOf(left), dayOf(right), daysIn(left), daysIn(right)];
  const duration = (days: number): string => `${days < 0 ? '-' : ''}P${Math.abs(days)}D`;
  if (operator === '-' && from !== undefined && to !== undefined) return duration(from - to);
  if (other === undefined) throw new Untranslatable();
  if (operator === 'div' && length !== undefined)
    return other === 0 ? null : new JsonNumber(String(length / other));
  const step = operator === '-' ? -other : other;
  if (length !== undefined) return duration(length + step);
  if (operator === 'div' || from === undefined) throw new Untranslatable();
  return new Date((from + step) * DAY).toISOString().slice(0, 10);
}

/** A member such as `year` of a date, or `days` of a duration. */
export function calendarPart(text: string, name: string): Json {
  const part = name === 'days' ? daysIn(text) : DATE.exec(text)?.slice(1)[PARTS.indexOf(name)];
  if (part === undefined) throw new Untranslatable();
  return new JsonNumber(String(Number(part)));
}

function dayOf(json: Json): number | undefined {
  const time = typeof json === 'string' && /^\d{4}-\d\d-\d\d$/.test(json) ? Date.parse(json) : NaN;
  return Number.isNaN(time) ? undefined : time / DAY;
}

function daysIn(json: Json): number | undefined {
  const isDays = typeof json === 'string' && /^-?P\d{1,7}D$/.test(json);
  return isDays ? Number(json.replace(/[PD]/g, '')) : undefined;
}
