import { useEffect, useState } from 'react';
import type { Messages } from '../i18n/messages.js';

// Each import is spelt out, so that every bundler finds it and makes it a chunk.
const TRANSLATIONS: Readonly<Record<string, () => Promise<Messages>>> = {
  de: async () => (await import('../locales/de.js')).de,
  es: async () => (await import('../locales/es.js')).es,
  fr: async () => (await import('../locales/fr.js')).fr,
  it: async () => (await import('../locales/it.js')).it,
  ja: async () => (await import('../locales/ja.js')).ja,
  ko: async () => (await import('../locales/ko.js')).ko,
  pt: async () => (await import('../locales/pt.js')).pt,
  'pt-BR': async () => (await import('../locales/pt-BR.js')).ptBR,
  'zh-Hans': async () => (await import('../locales/zh-CN.js')).zhCN,
  'zh-Hant': async () => (await import('../locales/zh-TW.js')).zhTW,
};

const ENGLISH: Partial<Messages> = {};

/**
 * The messages for a locale. They are undefined until the first have loaded. After that the last
 * ones stay while others load, so that the form keeps its place on the page.
 */
export function useMessages(locale: string | undefined): Partial<Messages> | undefined {
  const load = translationFor(locale);
  const [loaded, setLoaded] = useState(load ? undefined : ENGLISH);
  if (!load && loaded !== ENGLISH) setLoaded(ENGLISH);
  useEffect(() => {
    let isWanted = true;
    void load?.()
      .catch((error: unknown) => {
        console.error('<human-task-form> cannot load its translation, and uses English.', error);
        return ENGLISH;
      })
      .then((messages) => isWanted && setLoaded(messages));
    return () => void (isWanted = false);
  }, [load]);
  return loaded;
}

/** A page says only `de` or `en`. If the browser's language is a form of that, it knows the region. */
export function localeOfPage(lang: string | undefined): string | undefined {
  const own = navigator.language;
  return lang && own.toLowerCase().startsWith(`${lang.toLowerCase()}-`) ? own : lang;
}

function translationFor(locale: string | undefined): (() => Promise<Messages>) | undefined {
  try {
    // Java writes de_DE.
    const tag = new Intl.Locale((locale ?? 'en').replace(/[@.].*/, '').replaceAll('_', '-'));
    const names = [tag.region, tag.maximize().script].map((part) => `${tag.language}-${part}`);
    return [...names, tag.language].map((name) => TRANSLATIONS[name]).find(Boolean);
  } catch {
    // The form says what is wrong with the locale.
    return undefined;
  }
}
