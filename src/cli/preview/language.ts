import type { Messages } from '../../i18n/messages.js';
import { de } from '../../locales/de.js';
import { es } from '../../locales/es.js';
import { fr } from '../../locales/fr.js';
import { it } from '../../locales/it.js';
import { ja } from '../../locales/ja.js';
import { ko } from '../../locales/ko.js';
import { ptBR } from '../../locales/pt-BR.js';
import { pt } from '../../locales/pt.js';
import { zhCN } from '../../locales/zh-CN.js';
import { zhTW } from '../../locales/zh-TW.js';
import { UsageError } from '../result.js';
import type { Language } from './state.js';

const MESSAGES = new Map<string, Messages>([
  ...Object.entries({ de, es, fr, it, ja, ko, pt }),
  ['pt-BR', ptBR],
  ['zh-Hans', zhCN],
  ['zh-Hant', zhTW],
]);

/** The nearest of the package's languages. With none, the texts are English and only the formats follow. */
export function languageOf(given: string | undefined): Language | undefined {
  if (given === undefined) return undefined;
  const locale = localeOf(given);
  const { baseName, language, region } = locale;
  const names = [[language, region], [language, locale.maximize().script], [language]];
  const messages = names.map((parts) => MESSAGES.get(parts.join('-'))).find(Boolean);
  return { locale: baseName, messages };
}

function localeOf(tag: string): Intl.Locale {
  try {
    return new Intl.Locale(tag);
  } catch (cause) {
    throw new UsageError(`--locale is a tag such as de or pt-BR, not "${tag}".`, { cause });
  }
}
