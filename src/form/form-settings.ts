import { createContext, useContext, useMemo } from 'react';
import { translator, type Messages } from '../i18n/messages.js';
import { builtInRegistry } from '../widgets/built-in-widgets.js';
import type { Registry } from '../widgets/registry.js';
import type { Wording } from '../widgets/wording.js';

/** What a form takes from `HumanTaskProvider` unless it is given as a prop. */
export interface FormSettings {
  readonly registry?: Registry | undefined;
  /** Replaces built-in texts, by key. */
  readonly messages?: Partial<Messages> | undefined;
  /** A BCP 47 tag. The default is `en`. */
  readonly locale?: string | undefined;
  /** Makes every fault block, even one that the person cannot mend. */
  readonly strict?: boolean | undefined;
}

export interface ResolvedSettings {
  readonly registry: Registry;
  readonly wording: Wording;
  readonly strict: boolean;
}

export const SettingsContext = createContext<FormSettings>({});

export function useSettings(props: FormSettings): ResolvedSettings {
  const provided = useContext(SettingsContext);
  const registry = props.registry ?? provided.registry ?? builtInRegistry;
  const locale = props.locale ?? provided.locale;
  const strict = props.strict ?? provided.strict ?? false;
  // Compared by content, so that an inline object does not redraw every field on each render.
  const messages = JSON.stringify({ ...provided.messages, ...props.messages });
  return useMemo(() => {
    const t = translator(JSON.parse(messages) as Partial<Messages>);
    return { registry, strict, wording: { t, locale: canonicalLocale(locale) } };
  }, [registry, locale, strict, messages]);
}

// Java writes de_DE. A tag that Intl refuses must not take the form down.
function canonicalLocale(locale = 'en'): string {
  try {
    return Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    console.error(`"${locale}" is not a locale such as "de-DE". The form uses "en".`);
    return 'en';
  }
}
