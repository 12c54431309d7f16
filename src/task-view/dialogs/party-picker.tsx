import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Checkbox } from '../../components/controls.js';
import { partiesLabel } from '../../task-text/task-wording.js';
import { needsOneUser, sameParty, type Party, type SystemAction } from '../../task/task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { useSettled } from '../use-settled.js';
import type { RegionProps } from '../regions/region-props.js';
import { TextField } from '../regions/text-field.js';

interface Props extends Pick<RegionProps, 'session' | 'task' | 'settings'> {
  readonly id: string;
  readonly chosen: readonly Party[];
  readonly onChange: (chosen: readonly Party[]) => void;
  readonly action: SystemAction;
  readonly error: string | undefined;
}

/** A search among users and groups. Where the service has none, the person types an id. */
export function PartyPicker(props: Props): ReactNode {
  const { session, task, settings, id, chosen, onChange, action, error } = props;
  const { t } = settings;
  const isOneUser = needsOneUser(action);
  const [text, setText] = useState('');
  const query = useSettled(text);
  const search = useQuery({
    ...OWN_DEFAULTS,
    queryKey: ['human-task-form', 'parties', session.key, action, query],
    queryFn: async ({ signal }) =>
      (await session.service.searchParties?.(task.id, query, { signal, action })) ?? null,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const isTyped = search.data === null || search.isError;
  const typed = (['user', 'group'] as const).flatMap((kind) => (query ? { id: query, kind } : []));
  const isSame = (a: Party) => (b: Party) => sameParty(a, b);
  const found: readonly Party[] = (isTyped ? typed : (search.data ?? [])).filter(({ id, kind }) =>
    kind === 'user' ? id !== task.assignee : !isOneUser,
  );
  // Those already chosen stay in the list through the next search.
  const listed = [...found, ...chosen.filter((party) => !found.some(isSame(party)))];
  const toggle = (party: Party, isOn: boolean): void => {
    const others = isOneUser ? [] : chosen.filter((each) => !isSame(party)(each));
    onChange(isOn ? [...others, party] : others);
  };
  const label = t(isTyped ? 'enterId' : isOneUser ? 'searchUsers' : 'searchParties');
  return (
    <>
      <TextField {...{ id, label, error }} value={text} onChange={setText} inputMode="search" />
      <div
        className="htf-parties"
        role={isOneUser ? 'radiogroup' : 'group'}
        aria-label={t('assignees')}
      >
        {listed.map((party) => (
          <label key={`${party.isRole ? 'role' : party.kind} ${party.id}`}>
            <Checkbox
              type={isOneUser ? 'radio' : 'checkbox'}
              name={id}
              checked={chosen.some(isSame(party))}
              onChange={(isOn) => toggle(party, isOn)}
            />
            <bdi>{partiesLabel([party], t)}</bdi>{' '}
            <span className="htf-tag">
              {party.kind === 'group' ? t(party.isRole ? 'role' : 'group') : party.name && party.id}
            </span>
          </label>
        ))}
      </div>
      <p className="htf-help" role="status">
        {search.isError
          ? t('searchFailed')
          : search.isPending
            ? t('searching')
            : !isTyped && found.length === 0 && t('noMatches')}
      </p>
    </>
  );
}
