import type { Decimal } from '../../xsd/values/decimal.js';
import { calculate, magnitude, round } from './arithmetic.js';
import { atomNumber, atomText, compareAtoms, isTruthy, type Atom } from './atoms.js';

type Operands = readonly (readonly Atom[])[];

interface Definition {
  readonly least: number;
  readonly most: number;
  readonly apply: (operands: Operands, now: () => string) => Atom | undefined;
}

const MOST_PLACES = 50;
const whole = (count: number): Decimal => ({ units: BigInt(count), scale: 0 });
const define = (least: number, most: number, apply: Definition['apply']): Definition => ({
  least,
  most,
  apply,
});
const ofList = (apply: (atoms: readonly Atom[]) => Atom | undefined): Definition =>
  define(1, 1, ([atoms = []]) => apply(atoms));
const ofTexts = (count: number, apply: (...texts: string[]) => Atom): Definition =>
  define(count, count, (operands) => apply(...operands.map(([atom]) => atomText(atom))));

function extreme(sign: number): Definition {
  return ofList((atoms) =>
    atoms.reduce<Atom | undefined>(
      (best, atom) => (best === undefined || compareAtoms(atom, best) * sign > 0 ? atom : best),
      undefined,
    ),
  );
}

function sum(atoms: readonly Atom[]): Decimal | undefined {
  return atoms
    .map(atomNumber)
    .reduce((total, each) => total && each && calculate('+', total, each), whole(0));
}

function roundTo([atoms, places]: Operands): Decimal | undefined {
  const number = atomNumber(atoms?.[0]);
  const scale = Math.trunc(Number(atomText(places?.[0])));
  return number && scale >= 0 && scale <= MOST_PLACES ? round(number, scale) : undefined;
}

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    true: define(0, 0, () => true),
    false: define(0, 0, () => false),
    not: ofList((atoms) => !isTruthy(atoms)),
    exists: ofList((atoms) => atoms.length > 0),
    empty: ofList((atoms) => atoms.length === 0),
    count: ofList((atoms) => whole(atoms.length)),
    sum: ofList(sum),
    min: extreme(-1),
    max: extreme(1),
    number: ofList(([atom]) => atomNumber(atom)),
    abs: ofList(([atom]) => {
      const number = atomNumber(atom);
      return number && { ...number, units: magnitude(number.units) };
    }),
    round: define(1, 2, roundTo),
    concat: define(1, Infinity, (operands) => operands.map(([atom]) => atomText(atom)).join('')),
    contains: ofTexts(2, (text, part) => text.includes(part)),
    'starts-with': ofTexts(2, (text, part) => text.startsWith(part)),
    'ends-with': ofTexts(2, (text, part) => text.endsWith(part)),
    'string-length': ofTexts(1, (text) => whole(Array.from(text).length)),
    'upper-case': ofTexts(1, (text) => text.toUpperCase()),
    'lower-case': ofTexts(1, (text) => text.toLowerCase()),
    'current-date': define(0, 0, (_, now) => now().slice(0, 10)),
    'current-dateTime': define(0, 0, (_, now) => now()),
  }),
);
