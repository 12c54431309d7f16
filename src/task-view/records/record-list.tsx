import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Translate } from '../../i18n/messages.js';
import { momentLabel, partiesLabel } from '../../task-text/task-wording.js';
import type { Party } from '../../task/task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { TaskFailure } from '../task-failure.js';
import type { RegionProps } from '../regions/region-props.js';

interface Props<Entry> extends RegionProps {
  readonly kind: 'attachments' | 'chain' | 'comments' | 'history';
  readonly load: (signal: AbortSignal) => Promise<readonly Entry[]> | undefined;
  readonly children: (entry: Entry, index: number, all: readonly Entry[]) => ReactNode;
}

/** One of a task's lists. It is read again after each write, which may have added to it. */
export function RecordList<Entry>({
  session,
  task,
  settings,
  kind,
  load,
  children,
}: Props<Entry>): ReactNode {
  const { t } = settings;
  const revision = session.comment.revision + session.uploads.revision;
  const query = useQuery({
    ...OWN_DEFAULTS,
    queryKey: ['human-task-form', kind, session.key, task.version, revision],
    queryFn: async ({ signal }) => (await load(signal)) ?? [],
    placeholderData: keepPreviousData,
    staleTime: 0,
    gcTime: 0,
  });
  const { data } = query;
  if (data?.length) return <ol className="htf-entries">{data.map(children)}</ol>;
  if (query.isError)
    return <TaskFailure error={query.error} t={t} onRetry={() => void query.refetch()} />;
  if (data && kind === 'attachments' && session.uploads.waiting.length > 0) return null;
  return <p className="htf-help">{t(data ? 'none' : 'loadingList')}</p>;
}

export function Byline({
  by,
  at,
  t,
}: {
  by: Party | undefined;
  at: string | undefined;
  t: Translate;
}): ReactNode {
  return (
    <span className="htf-byline">
      {by && <bdi>{partiesLabel([by], t)}</bdi>}{' '}
      {at && <time dateTime={at}>{momentLabel(at, t)}</time>}
    </span>
  );
}
