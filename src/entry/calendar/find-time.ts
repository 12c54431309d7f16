import { wordsOf, type Conventions } from './conventions.js';

export interface FoundTime {
  /** As XML writes it, with any fraction of a second. */
  readonly clock: string;
  /** The text around it. */
  readonly rest: string;
}

const SECONDS = String.raw`(\d\d(?:[.,]\d+)?)`;
const COLONS = new RegExp(String.raw`(?<!\d)(\d\d?):(\d\d)(?::${SECONDS})?(?![\d:])`);
const UNITS =
  /(?<!\d)(\d\d?) ?[h時时点點시](?!\p{sc=Latn})(?: ?(\d\d?) ?[分분]?(?: ?(\d\d?) ?[秒초])?)?/iu;
/** 14.30 could also be a day and a month, so it must stand last, and alone or after a year. */
const DOTS = /(?<=^\D*|\d{4}\D* )(\d\d?)\.(\d\d)(?:\.(\d\d))?(?=\D*$)/;
const BARE_HOUR = /(?<![\d./-])(\d\d?)(?= ?(?:[ap]m|uhr)\b)/i;
const OFFSET = String.raw`([+-])(\d\d?)(?::?(\d\d))?`;
const ZONE = new RegExp(
  String.raw`(?<=[\d ])(?:Z|(?:UTC|GMT)(?:${OFFSET})?|(?<=:\d\d(?:[.,]\d+)? ?(?:[ap]m )?)${OFFSET})(?: \(.*\))?$`,
  'i',
);

const two = (digits = '0'): string => digits.replace(/^\d(?!\d)/, '0$&');

/** An offset from UTC at the end, as XML writes it. A name such as CST is not one: it has several. */
export function findZone(text: string): { zone: string; rest: string } {
  const match = ZONE.exec(text);
  if (!match) return { zone: '', rest: text };
  const [sign, hours, minutes] = match[1] ? match.slice(1) : match.slice(4);
  const zone = sign ? `${sign}${two(hours)}:${two(minutes)}` : 'Z';
  return { zone, rest: text.slice(0, match.index).trim() };
}

export function findTime(given: string, { halves }: Conventions): FoundTime | undefined {
  const text = given.replace(/(?<=\d)T(?=\d)/i, ' ').replace(/(?<!\p{L})([ap])\. ?m\b\.?/iu, '$1m');
  const match = COLONS.exec(text) ?? UNITS.exec(text) ?? DOTS.exec(text) ?? BARE_HOUR.exec(text);
  if (!match) return undefined;
  const [whole, hour, minute, second] = match;
  let half: number | undefined;
  const rest = `${text.slice(0, match.index)} ${text.slice(match.index + whole.length)}`.replace(
    /\p{L}[\p{L}\p{M}]*(?:\.\p{L}(?!\p{L}))*/gu,
    (word) => {
      const added = half === undefined ? halves.get(wordsOf(word).join('')) : undefined;
      half ??= added;
      return added === undefined ? word : ' ';
    },
  );
  const written = Number(hour);
  // "14:30 am" keeps its word, and so is not understood.
  if (half === 0 && written > 12) return undefined;
  const hours = half === undefined || written > 12 ? written : (written % 12) + half;
  return {
    clock: [two(String(hours)), two(minute), two(second?.replace(',', '.'))].join(':'),
    rest,
  };
}
