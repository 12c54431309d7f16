const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm)$/;
const RIGHT_TO_LEFT_LETTER =
  /(?=\p{L})[\p{sc=Arab}\p{sc=Hebr}\p{sc=Thaa}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Adlm}]/u;

export function directionOf(locale: string): 'rtl' | 'ltr' {
  return RIGHT_TO_LEFT.test(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT_LETTER.test(text);
}

/**
 * A value to put in a sentence. Figures take their direction from the words around them, so that
 * Arabic would show 2030-01-15 as 15-01-2030. Where that can happen, they are set apart.
 */
export function keptInOrder(value: string, sentence: string): string {
  const isLoose = /^[^\p{L}]*\d/u.test(value) && /\D/.test(value);
  return isLoose && hasRightToLeft(sentence + value) ? `\u2068${value}\u2069` : value;
}
