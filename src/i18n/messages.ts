import { labelsFor, type Labels } from './bundles.js';
import { keptInOrder } from './direction.js';
import { english, type additions } from './english.js';
import type { base } from './english/base.js';

/**
 * Every text that the form shows. `{name}` is a parameter, and `{count|row|rows}` picks the
 * singular or the plural. A text that a translation lacks is shown in English.
 */
export type Messages = Readonly<
  Record<keyof typeof base, string> & Partial<Record<keyof typeof additions, string>>
>;

export interface Translate {
  (key: keyof Messages, parameters?: Readonly<Record<string, string | number>>): string;
  readonly locale: string;
  /** The host's label with this key, whatever its letter case. */
  readonly label: (key: string) => string | undefined;
  /** A text from a rule or a service: the host's label if it is a key, or else itself. */
  readonly text: (keyOrText: string) => string;
  readonly hasLabels: boolean;
}

export function translator(
  messages: Partial<Messages> = {},
  givenLocale = 'en',
  bundles: readonly (Labels | undefined)[] = [],
): Translate {
  const locale = canonicalLocale(givenLocale);
  const labels = labelsFor(bundles, locale);
  const format = (
    key: keyof Messages,
    parameters: Readonly<Record<string, string | number>> = {},
  ): string => {
    const sentence = messages[key] ?? english[key];
    return sentence.replace(
      /\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g,
      (whole, name: string, one?: string, other?: string) => {
        const value = parameters[name];
        return (value === 1 ? one : other) ?? keptInOrder(String(value ?? whole), sentence);
      },
    );
  };
  const label = (key: string): string | undefined => labels.get(key.toLowerCase());
  const text = (keyOrText: string): string => label(keyOrText) ?? keyOrText;
  return Object.assign(format, { locale, label, text, hasLabels: labels.size > 0 });
}

// Java writes de_DE, and some browsers on Linux give en-US@posix.
function canonicalLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace(/[@.].*/, '').replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    console.error(`"${locale}" is not a locale such as "de-DE". The form uses "en".`);
    return 'en';
  }
}
