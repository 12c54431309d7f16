import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import type { Intent } from '../session/intent.js';

/** The words on the button that asks for an intent, and over its dialog. */
export function titleOf(intent: Intent, t: Translate): string {
  if (intent.action === 'save') return t('save');
  if (intent.action !== 'complete') return t(`do_${intent.action}`);
  const outcome = outcomeLabel(intent.outcome, t);
  return intent.to ? t('outcomeAndRoute', { outcome }) : outcome;
}
