import { useState, type ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure.js';
import type { Translate } from '../../i18n/messages.js';
import { isWebLink } from '../../rules/conventions/formats.js';
import { factsOf, processLabel, titleLabel } from '../../task-text/task-wording.js';
import type { TaskDefinition } from '../../task/task.js';
import { useIsHydrated } from '../../widgets/use-is-hydrated.js';
import { StateBadge } from '../state-badge.js';
import type { RegionProps } from './region-props.js';

export function TaskHeader({ task, settings: { t } }: RegionProps): ReactNode {
  const { definition, process = definition.process } = task;
  // A server knows neither the reader's zone nor when its page is read, and its Intl may space a time otherwise.
  const facts = useIsHydrated()
    ? factsOf(task, t, new Date())
    : factsOf(task, t, new Date(0), 'UTC');
  return (
    <div className="htf-header" data-region="header">
      <div>
        {process && <p className="htf-process">{processLabel(process, t)}</p>}
        <h2 className="htf-title">{titleLabel(task, t)}</h2>
      </div>
      <StateBadge task={task} t={t} />
      {facts.length > 0 && (
        <dl className="htf-facts">
          {facts.map(({ label, text, isOverdue }, index) => (
            <div key={index} data-overdue={isOverdue ? '' : undefined}>
              <dt>{label}</dt>
              <dd>
                <WebLink url={text}>
                  <bdi suppressHydrationWarning>{text}</bdi>
                </WebLink>
                {isOverdue && <strong>{` ${t('overdue')}`}</strong>}
              </dd>
            </div>
          ))}
        </dl>
      )}
      {task.description?.trim() && (
        <p className="htf-description" dir="auto">
          {t.text(task.description.trim())}
        </p>
      )}
      <HelpTopics help={definition.help} t={t} />
    </div>
  );
}

export function HelpTopics(props: { help: TaskDefinition['help']; t: Translate }): ReactNode {
  const { help = [], t } = props;
  const [showsHelp, setShowsHelp] = useState(false);
  if (help.length === 0) return null;
  return (
    <Disclosure
      look="aside"
      attributes={{ className: 'htf-topics' }}
      title={t('help')}
      isOpen={showsHelp}
      onToggle={setShowsHelp}
    >
      <dl>
        {help.map(({ title, text, url }, index) => (
          <div key={index}>
            <dt>
              <WebLink url={url}>{t.text(title)}</WebLink>
            </dt>
            <dd>{text && t.text(text)}</dd>
          </div>
        ))}
      </dl>
    </Disclosure>
  );
}

/** Anything but a web address stays plain text. It opens beside the form, which may hold edits. */
export function WebLink({
  url,
  children,
}: {
  url: string | undefined;
  children: ReactNode;
}): ReactNode {
  if (url === undefined || !isWebLink(url)) return children;
  return (
    <a className="htf-link" href={url} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}
