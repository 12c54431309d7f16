import type { Translate } from '../../i18n/messages.js';
import { labelFor } from '../../payload/text/wording.js';
import type { News } from './history.js';
import type { Step } from './step.js';

const SAID = { add: 'added', remove: 'removed', move: 'moved', paste: 'pastedInto' } as const;

/** "Line 2 was removed." */
export function describeStep({ gesture, item, rowNumber }: Step, t: Translate): string {
  const name = labelFor(item, t);
  const label = rowNumber ? t('row', { label: name, number: rowNumber }) : name;
  return t(SAID[gesture], { label });
}

export function describeNews(news: News, t: Translate): string {
  if ('done' in news) return news.done;
  const change = describeStep(news.step, t);
  return news.direction === 'undo' ? t('undone', { change }) : change;
}
