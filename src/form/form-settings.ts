import { useContext, useMemo, useSyncExternalStore } from 'react';
import {
  mergeComponents,
  useComponentSet,
  type SomeComponents,
} from '../components/component-set.js';
import type { Components } from '../components/contracts.js';
import { sharedContext } from '../components/shared-context.js';
import type { Labels } from '../i18n/bundles.js';
import { directionOf } from '../i18n/direction.js';
import { translator, type Messages, type Translate } from '../i18n/messages.js';
import type { Presentation } from '../presentation/plan.js';
import type { RuleSet, User } from '../rules/rule.js';
import { builtInRegistry } from '../widgets/built-in-widgets.js';
import { rebased, type Registry } from '../widgets/registry.js';

/** What a form takes from `HumanTaskProvider` unless it is given as a prop. */
export interface FormSettings {
  readonly registry?: Registry | undefined;
  /** Replaces buttons, inputs, dialogs and the rest, one at a time. Define each outside of rendering. */
  readonly components?: SomeComponents | undefined;
  readonly rules?: RuleSet | readonly RuleSet[] | undefined;
  /** Who the rules take the person to be. A task's own `user` comes first. */
  readonly user?: User | undefined;
  /** A language from `human-task-form/locales`, or your own texts by key. */
  readonly messages?: Partial<Messages> | undefined;
  /** Labels for items, outcomes and options. */
  readonly labels?: Labels | undefined;
  /** A BCP 47 tag, for numbers, dates, labels and direction. The default is the browser's. */
  readonly locale?: string | undefined;
  /** Makes every fault block, even one that the person cannot mend. */
  readonly strict?: boolean | undefined;
  /** `tree` draws one section for each element, where the default arranges a `document`. */
  readonly presentation?: Presentation | undefined;
}

export interface ResolvedSettings extends Pick<
  FormSettings,
  'rules' | 'user' | 'strict' | 'presentation'
> {
  readonly registry: Registry;
  readonly components: Components;
  readonly t: Translate;
  /** For the outermost element. Both are left to the page unless the host gave a locale. */
  readonly language: { readonly lang?: string; readonly dir?: 'rtl' | 'ltr' };
}

export const SettingsContext = sharedContext<FormSettings>('settings', {});

/** The nearer value wins. Texts and components are merged by key. */
export function mergeSettings(outer: FormSettings, inner: FormSettings): FormSettings {
  return {
    registry: rebased(inner.registry ?? outer.registry, builtInRegistry),
    components: mergeComponents(outer.components ?? {}, inner.components),
    rules: inner.rules ?? outer.rules,
    user: inner.user ?? outer.user,
    messages: { ...outer.messages, ...inner.messages },
    labels: inner.labels ?? outer.labels,
    locale: inner.locale ?? outer.locale,
    strict: inner.strict ?? outer.strict,
    presentation: inner.presentation ?? outer.presentation,
  };
}

/** `baseLabels` are those of a task's definition, which the host's own can override. */
export function useSettings(props: FormSettings, baseLabels?: Labels): ResolvedSettings {
  const {
    registry = builtInRegistry,
    rules,
    user,
    strict,
    presentation,
    locale,
    messages,
    labels,
    components: given,
  } = mergeSettings(useContext(SettingsContext), props);
  const components = useComponentSet(given);
  const browserLocale = useSyncExternalStore(
    onLanguageChange,
    () => navigator.language,
    () => 'en',
  );
  // Compared by content, so that an inline object does not redraw every field on each render.
  const texts = JSON.stringify([messages, [baseLabels, labels]]);
  const t = useMemo(() => {
    const [own, bundles] = JSON.parse(texts) as [Partial<Messages>, Labels[]];
    return translator(own, locale ?? browserLocale, bundles);
  }, [texts, locale, browserLocale]);
  const language = locale ? { lang: t.locale, dir: directionOf(t.locale) } : {};
  return {
    registry,
    components,
    rules,
    user,
    strict,
    presentation,
    t,
    language,
  };
}

function onLanguageChange(listener: () => void): () => void {
  addEventListener('languagechange', listener);
  return () => removeEventListener('languagechange', listener);
}
