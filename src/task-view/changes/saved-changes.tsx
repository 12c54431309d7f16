import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { DifferenceList } from '../../form/changes/difference-list.js';
import { findDifferences, type Difference } from '../../payload/differences/find-differences.js';
import type { Item } from '../../payload/items/item.js';
import { judgingOf, openRuled } from '../../task-payload/open-task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { SurroundingsContext } from '../../widgets/surroundings.js';
import type { RegionProps } from '../regions/region-props.js';
import type { Latest } from '../session/merge-copy.js';

interface Props extends RegionProps {
  readonly version: string;
  /** The version before it. Undefined for the payload as the task arrived. */
  readonly previous: string | undefined;
  /** Its versions are fetched without being asked for. */
  readonly isRecent: boolean;
}

/** What one entry of the history did to the payload. */
export function SavedChanges(props: Props): ReactNode {
  const { session, task, settings, version, previous, isRecent } = props;
  const { t, registry } = settings;
  const { service, key } = session;
  const client = useQueryClient();
  const [isAsked, setAsked] = useState(false);
  // Other access rules withhold other items from the same version.
  const scope = ['human-task-form', 'versions', key, JSON.stringify(task.access)];
  // Neighbouring entries share a version, and one request for it.
  const textOf = (each: string | undefined): Promise<string | null> =>
    client.fetchQuery({
      ...OWN_DEFAULTS,
      queryKey: [...scope, 'text', each ?? null],
      queryFn: async () =>
        (await (each === undefined
          ? service.getInitialPayload?.(task)
          : service.getPayloadVersion?.(task, each))) ?? null,
      staleTime: Infinity,
      gcTime: 0,
    });
  const query = useQuery({
    ...OWN_DEFAULTS,
    queryKey: [...scope, 'pair', previous ?? null, version],
    queryFn: async () => {
      const [before, after] = await Promise.all([textOf(previous), textOf(version)]);
      const { latest } = session;
      const isKnown = latest && before !== null && after !== null;
      return isKnown ? differencesBetween(before, after, latest) : null;
    },
    enabled: isRecent || isAsked,
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
  const surroundings = useMemo(() => ({ t, registry, cacheScope: key }), [t, registry, key]);

  const { data, isError, isFetching } = query;
  const content = (): ReactNode => {
    if (data?.length)
      return (
        <SurroundingsContext.Provider value={surroundings}>
          <DifferenceList differences={data} />
        </SurroundingsContext.Provider>
      );
    if (data === null) return <p className="htf-help">{t('versionGone')}</p>;
    if (data) return isAsked && <p className="htf-help">{t('noChanges')}</p>;
    if (isFetching) return <p className="htf-help">{t('loadingList')}</p>;
    const ask = (button: HTMLElement): void => {
      button.closest<HTMLElement>('.htf-entry-changes')?.focus();
      setAsked(true);
      if (isError) void query.refetch();
    };
    return (
      <>
        {isError && <p className="htf-help">{t('versionNotFetched')}</p>}
        <Button look="link" onClick={({ currentTarget }) => ask(currentTarget)}>
          {t(isError ? 'retry' : 'showChanges')}
        </Button>
      </>
    );
  };
  return (
    <div className="htf-entry-changes" tabIndex={-1} data-version={version}>
      {content()}
    </div>
  );
}

export function differencesBetween(before: string, after: string, latest: Latest): Difference[] {
  const { task, schema, policy } = latest;
  // Nothing is computed anew: the history tells what was stored.
  const judging = { ...judgingOf(task, policy), readOnly: true, unchecked: true };
  const open = (xml: string): Item =>
    openRuled(task, schema, xml.trim() ? xml : undefined, judging).payload.root;
  return before === after ? [] : findDifferences(open(before), open(after));
}
