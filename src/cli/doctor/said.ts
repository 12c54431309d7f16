/**
 * Text that is fit for a public report. It is made only from this program's own literals and
 * from numbers, so the compiler keeps a server's text out.
 */
export type Said = string & { readonly isFitForReport: true };

export function say(parts: TemplateStringsArray, ...values: readonly (Said | number)[]): Said {
  return String.raw({ raw: parts }, ...values).replace(/\s*\n\s*/g, ' ') as Said;
}

/** Such as `ORA-30503`. They say what went wrong, and nothing about whom or what. */
export function errorNumbersIn(text: string): Said[] {
  return (text.match(/\b(?:ORA|ORABPEL|WSM|ENGINE)-\d{5}\b/g) ?? []).slice(0, 3) as Said[];
}

export function joined(parts: readonly Said[]): Said {
  return [...new Set(parts)].join(', ') as Said;
}

export function tasksCounted(count: number): Said {
  return count === 1 ? say`1 task` : say`${count} tasks`;
}
