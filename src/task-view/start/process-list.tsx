import { useQuery } from '@tanstack/react-query';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { matchesSearch } from '../../entry/search.js';
import type { Translate } from '../../i18n/messages.js';
import type { StartableProcess } from '../../task/start.js';
import type { TaskService } from '../../task/task-service.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { TextField } from '../regions/text-field.js';
import { useClient } from '../service-scope.js';
import { randomId } from '../session/random-id.js';
import { TaskFailure } from '../task-failure.js';

/** Up to this many are taken in at a glance. */
const MOST_UNSEARCHED = 7;

interface Props {
  readonly service: TaskService;
  readonly t: Translate;
  readonly onChoose: (process: string) => void;
}

export function ProcessList({ service, t, onChoose }: Props): ReactNode {
  const id = useId();
  const [scope] = useState(randomId);
  const [search, setSearch] = useState('');
  const { data, error, refetch } = useQuery<readonly StartableProcess[]>(
    {
      ...OWN_DEFAULTS,
      queryKey: ['human-task-form', 'processes', scope],
      queryFn: ({ signal }) => service.listProcesses?.({ signal }) ?? [],
      gcTime: 0,
    },
    useClient(),
  );
  const all = (data ?? []).map((each) => ({
    id: each.id,
    title: t.text(each.title),
    description: t.text(each.description?.trim() ?? ''),
  }));
  const found = all.filter((each) => matchesSearch(`${each.title} ${each.description}`, search));
  const [first, second] = found;
  const status = data ? !first && (all.length > 0 ? 'noMatches' : 'noProcesses') : 'loadingList';
  return (
    <div className="htf-processes" data-region="processes">
      {(all.length > MOST_UNSEARCHED || search) && (
        <TextField
          id={id}
          label={t('searchProcesses')}
          value={search}
          onChange={setSearch}
          onEnter={() => first && !second && onChoose(first.id)}
          inputMode="search"
        />
      )}
      {error && <TaskFailure error={error} t={t} onRetry={() => void refetch()} />}
      {first && (
        <ul>
          {found.map((each, index) => (
            <li key={each.id} data-process={each.id}>
              <Button
                look="title"
                aria-describedby={each.description ? `${id}-${index}` : undefined}
                onClick={() => onChoose(each.id)}
              >
                <bdi>{each.title}</bdi>
              </Button>
              {each.description && (
                <p className="htf-help" id={`${id}-${index}`}>
                  <bdi>{each.description}</bdi>
                </p>
              )}
            </li>
          ))}
        </ul>
      )}
      <p className="htf-help" role="status">
        {status && !error && t(status)}
      </p>
    </div>
  );
}
