import { directionOf } from '../i18n/direction.js';
import { translator } from '../i18n/messages.js';
import { planPage } from '../presentation/plan-page.js';
import type { Presentation } from '../presentation/plan.js';
import type { ApplyRulesOptions } from '../rules/apply-rules.js';
import { isWebLink } from '../rules/conventions/formats.js';
import { judgingOf, openRuled } from '../task-payload/open-task.js';
import type { Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import { escape, lines, MUTED, type Line } from './mail-markup.js';
import { planHtml } from './plan-html.js';
import { factsOf, processLabel, stateLabel } from './task-wording.js';

export interface TaskHtmlOptions extends Pick<
  ApplyRulesOptions,
  'rules' | 'user' | 'locale' | 'messages' | 'labels'
> {
  /** As for the form. */
  readonly presentation?: Presentation | undefined;
  /** Adds a link to the task's page. */
  readonly url?: string | undefined;
  /** For the task's own dates. The default is UTC. Dates in the payload are never moved. */
  readonly timeZone?: string | undefined;
}

const PAGE =
  'font-family:Arial,sans-serif;font-size:14px;line-height:1.45;color:#1b2430;background:#fff;word-break:break-word';

/**
 * A task as plain HTML with inline styles and no controls, for a notification mail. It shows what
 * the task's user would see, so get the task as the recipient.
 *
 * @example
 * const html = renderTaskHtml(task, await service.getSchema(task), { locale: 'de', messages: de });
 */
export function renderTaskHtml(task: Task, schema: Schema, options: TaskHtmlOptions = {}): string {
  const { locale, messages, labels, url, timeZone = 'UTC' } = options;
  const { title, definition, process = definition.process } = task;
  const t = translator(messages, locale, [definition.labels, labels]);
  const judging = { ...judgingOf(task, options), readOnly: true };
  const judge = openRuled(task, schema, task.payload, judging);
  const plan = planPage(judge.payload.root, {
    t,
    readOnly: true,
    presentation: options.presentation,
    summary: judge.summary,
    layoutOf: (item) => judge.layoutOf(item),
  });
  const facts = factsOf(task, t, new Date(), timeZone).map(({ label, text, isOverdue }): Line => [
    label,
    isOverdue ? `${text} (${t('overdue')})` : text,
  ]);
  return [
    `<div lang="${t.locale}" dir="${directionOf(t.locale)}" style="${PAGE}">`,
    process && `<p style="margin:0;${MUTED}">${escape(processLabel(process, t))}</p>`,
    `<h2 style="margin:0;font-size:20px">${escape(title)}</h2>`,
    lines([[t('state'), stateLabel(task, t)], ...facts]),
    planHtml(plan, t),
    url && isWebLink(url) && `<p><a href="${escape(url)}">${escape(t('openTask'))}</a></p>`,
    '</div>',
  ]
    .filter(Boolean)
    .join('\n');
}
