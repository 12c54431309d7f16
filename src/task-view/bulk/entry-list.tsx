import { memo, type MouseEvent, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import { titleLabel } from '../../task-text/task-wording.js';
import type { TaskSummary } from '../../task/task.js';
import { FactList } from '../inbox/fact-list.js';
import { isForAnotherTab } from '../inbox/inbox-row.js';
import type { Describer } from '../inbox/use-describer.js';
import { Altered } from './altered.js';
import type { Entry } from './bulk-run.js';
import type { Alteration } from './use-alterations.js';

/** How a task that stays open is reached. */
export interface Opening {
  readonly onOpen: ((task: TaskSummary) => void) | undefined;
  readonly hrefOf: ((task: TaskSummary) => string) | undefined;
}

interface Shared {
  readonly describer: Describer;
  readonly t: Translate;
  readonly opening: Opening | undefined;
}

interface Props extends Shared {
  readonly entries: readonly Entry[];
  readonly alterations: ReadonlyMap<string, Alteration>;
}

interface EntryProps extends Shared {
  readonly entry: Entry;
  readonly alteration: Alteration | undefined;
}

/** Each task with its facts, and with what became of it. */
export function EntryList({ entries, alterations, ...rest }: Props): ReactNode {
  return (
    // It scrolls, and may hold nothing else that takes the focus.
    // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <ol className="htf-bulk-tasks" aria-label={rest.t('tasks')} tabIndex={0}>
      {entries.map((entry) => (
        <EntryView
          key={entry.row.id}
          entry={entry}
          alteration={alterations.get(entry.row.id)}
          {...rest}
        />
      ))}
    </ol>
  );
}

const EntryView = memo(function EntryView(props: EntryProps) {
  const { entry, alteration, describer, t, opening } = props;
  const { row, reading, result } = entry;
  const task = reading?.task ?? row;
  const own = reading ? describer.tFor(reading.task) : t;
  const title = titleLabel(task, own);
  // The row has the fields that the list showed, and the reading has their present values.
  const described = row.fields && !task.fields ? row : task;
  return (
    <li data-bulk-task={row.id} data-result={result?.kind}>
      <p className="htf-bulk-title">
        <strong>{title}</strong> {task.number && <span>{task.number}</span>}
      </p>
      {(reading ?? !result) && <FactList {...{ reading, describer, t }} task={described} isWhole />}
      {alteration !== undefined && (
        <Altered alteration={alteration} registry={describer.registry} t={own} />
      )}
      {result && (
        <div className="htf-bulk-result">
          <p>{result.text}</p>
          {result.details.map((line, at) => (
            <p key={at}>{line}</p>
          ))}
          {opening && result.kind !== 'done' && <Opener {...{ row, title, t }} {...opening} />}
        </div>
      )}
    </li>
  );
});

function Opener(props: Opening & { row: TaskSummary; title: string; t: Translate }): ReactNode {
  const { row, title, t, onOpen, hrefOf } = props;
  const href = hrefOf?.(row);
  const onClick = (event: MouseEvent): void => {
    if (!onOpen || (href !== undefined && isForAnotherTab(event))) return;
    event.preventDefault();
    onOpen(row);
  };
  const opener = { 'data-action': 'open', 'aria-label': `${t('openTask')}: ${title}`, onClick };
  if (href !== undefined) {
    return (
      <a className="htf-link" href={href} {...opener}>
        {t('openTask')}
      </a>
    );
  }
  return (
    onOpen && (
      <Button look="link" {...opener}>
        {t('openTask')}
      </Button>
    )
  );
}
