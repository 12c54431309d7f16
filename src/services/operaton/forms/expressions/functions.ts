import { quoted } from '../fields/conditions.js';
import { scalarText } from '../fields/json.js';
import type { Term } from './to-expression.js';

type Translation = (operands: readonly Term[]) => Term | undefined;

const texts = (operands: readonly Term[]): string => operands.map(({ text }) => text).join(', ');

/** One of our functions, with the same operands. */
const as =
  (name: string, type: Term['type'], count?: number): Translation =>
  (operands) =>
    operands.length === (count ?? operands.length)
      ? { text: `${name}(${texts(operands)})`, type }
      : undefined;

/** FEEL takes a list, or its entries one by one. */
const overList =
  (write: (list: string) => string, type: Term['type'] = 'number'): Translation =>
  (operands) => ({ text: write(`(${texts(operands)})`), type });

/** Our expressions compare dates as they are written. */
const itself: Translation = ([only, second]) =>
  only && !second ? { text: only.text, type: 'date' } : undefined;

const day: Translation = (operands) => {
  const known = /^\d{4}-\d\d-\d\d/.exec(scalarText(operands[0]?.json) ?? '')?.[0];
  return known ? { text: quoted(known), type: 'date' } : itself(operands);
};

/** The nearest whole number, or its neighbour where that lies on the wrong side. */
const whole =
  (isPast: '<' | '>', step: '+' | '-'): Translation =>
  ([only, second]) => {
    if (!only || second) return undefined;
    const near = `round(${only.text})`;
    const text = `(${near} ${step} number(${near} ${isPast} ${only.text}))`;
    return { text, type: 'number' };
  };

/** Ours takes a half away from zero, which is one step too far where that gives an odd digit. */
const halfEven: Translation = ([number, places]) => {
  const count = scalarText(places?.json) ?? '';
  if (!number || !/^\d$/.test(count)) return undefined;
  const [near, unit] = [`round(${number.text}, ${count})`, 10 ** Number(count)];
  const isOddHalf = `abs(${number.text} * ${unit} mod 2) = 0.5`;
  return {
    text: `round(if (${isOddHalf}) then ${number.text} * 2 - ${near} else ${near}, ${count})`,
    type: 'number',
  };
};

/** The functions of FEEL that our expressions have a match for. */
export const FUNCTIONS: ReadonlyMap<string, Translation> = new Map(
  Object.entries<Translation>({
    'is defined': as('exists', 'boolean', 1),
    'is empty': as('empty', 'boolean', 1),
    'is blank': as('empty', 'boolean', 1),
    count: as('count', 'number', 1),
    sum: overList((list) => `sum(${list})`),
    min: overList((list) => `min(${list})`),
    max: overList((list) => `max(${list})`),
    mean: overList((list) => `(sum(${list}) div count(${list}))`),
    any: overList((list) => `(${list} = true())`, 'boolean'),
    all: overList((list) => `not(${list} = false())`, 'boolean'),
    abs: as('abs', 'number', 1),
    number: as('number', 'number', 1),
    'round half up': as('round', 'number', 2),
    decimal: halfEven,
    floor: whole('>', '-'),
    ceiling: whole('<', '+'),
    string: as('concat', 'text', 1),
    concat: as('concat', 'text'),
    'string length': as('string-length', 'number', 1),
    'upper case': as('upper-case', 'text', 1),
    'lower case': as('lower-case', 'text', 1),
    contains: as('contains', 'boolean', 2),
    'starts with': as('starts-with', 'boolean', 2),
    'ends with': as('ends-with', 'boolean', 2),
    today: as('current-date', 'date', 0),
    now: as('current-dateTime', 'date', 0),
    date: day,
    'date and time': itself,
    modulo: ([a, b]) =>
      a && b && { text: `((${a.text} mod ${b.text} + ${b.text}) mod ${b.text})`, type: 'number' },
    'get or else': ([a, b]) =>
      a && b && { text: `(if (exists(${a.text})) then ${a.text} else ${b.text})`, type: b.type },
  }),
);
