/** A pattern of Java's `SimpleDateFormat`, in which the engine reads the dates of a form field. */
export interface DatePattern {
  readonly hasTime: boolean;
  /** From the text of an `xs:date` or an `xs:dateTime`, by its calendar and clock as written. */
  readonly format: (text: string) => string;
  readonly parse: (text: string) => string | undefined;
}

const UNITS = 'yMdHms';
const PART = /'[^']*'|([a-zA-Z])\1*|[^]/g;

/** Undefined for a pattern with names, zones, short years or a clock of 12 hours. */
export function readDatePattern(pattern: string): DatePattern | undefined {
  const parts = pattern.match(PART) ?? [];
  const units = parts.filter((part) => /^[a-z]/i.test(part));
  if (!units.every((unit) => /^(?:yyyy|([MdHms])\1?)$/.test(unit))) return undefined;
  const hasTime = units.some((unit) => /[Hms]/.test(unit));
  return {
    hasTime,
    format(text) {
      const numbers = text
        .slice(0, 19)
        .replace(/(?<=^.{10})[^T].*/, '')
        .split(/\D/);
      const write = (part: string): string =>
        units.includes(part)
          ? String(Number(numbers[UNITS.indexOf(part.charAt(0))] ?? 0)).padStart(part.length, '0')
          : part.replaceAll("'", '');
      return parts.map(write).join('');
    },
    parse(text) {
      const numbers = text.match(/\d+/g) ?? [];
      if (numbers.length !== units.length) return undefined;
      const [year, month, day, ...clock] = [...UNITS].map((letter) => {
        const number = numbers[units.findIndex((unit) => unit.startsWith(letter))];
        return (number ?? '0').padStart(letter === 'y' ? 4 : 2, '0');
      });
      return `${year}-${month}-${day}${hasTime ? `T${clock.join(':')}` : ''}`;
    },
  };
}
