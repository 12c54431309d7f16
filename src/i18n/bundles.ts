/**
 * Texts by key. An entry whose value is itself a bundle holds the texts for that locale.
 *
 * @example
 * { address_country: 'Country', de: { address_country: 'Land' } }
 */
export type Labels = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

/** One map for a locale, with keys in lower case. `de-CH` beats `de`, and a later bundle an earlier. */
export function labelsFor(
  bundles: readonly (Labels | undefined)[],
  locale: string,
): Map<string, string> {
  const subtags = locale.toLowerCase().split('-');
  const tags = subtags.map((_, index) => subtags.slice(0, index + 1).join('-'));
  const entries = bundles.flatMap((bundle) => Object.entries(bundle ?? {}));
  const localised = tags.flatMap((tag) =>
    entries.flatMap(([key, value]) =>
      typeof value === 'object' && key.toLowerCase().replaceAll('_', '-') === tag
        ? Object.entries(value)
        : [],
    ),
  );
  const labels = new Map<string, string>();
  for (const [key, value] of [...entries, ...localised]) {
    if (typeof value === 'string') labels.set(key.toLowerCase().replaceAll('[*]', ''), value);
  }
  return labels;
}
