import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { OnDemand } from '../../components/on-demand.js';
import { WarningsDialog } from '../../form/feedback/warnings-dialog.js';
import { onDemand } from '../../on-demand/on-demand.js';
import type { RegionProps } from '../regions/region-props.js';
import type { Place, Question, Questions } from './questions.js';

const laterParts = onDemand(() => import('../later-parts.js'));

/** The dialogs of an outcome or an action. Of all the places that offer to, one draws them. */
export function TaskDialogs({ place, ...props }: RegionProps & { place: Place }): ReactNode {
  const { questions, session, settings, idPrefix } = props;
  useEffect(() => questions.offer(place), [questions, place]);
  const isHere = (): boolean => questions.place === place;
  const draws = useSyncExternalStore(questions.changes.subscribe, isHere, isHere);
  const question = useQuestion(questions);
  const controller = session.copy?.opened.controller;
  if (!draws) return null;
  return (
    <>
      {controller && <WarningsDialog {...{ controller, idPrefix }} t={settings.t} />}
      {question && (
        <OnDemand part={laterParts} t={settings.t} onClose={() => question.answer(undefined)}>
          {({ ActionDialog }) => <ActionDialog key={question.key} {...props} question={question} />}
        </OnDemand>
      )}
    </>
  );
}

export function useQuestion(questions: Questions): Question | undefined {
  const open = (): Question | undefined => questions.open;
  return useSyncExternalStore(questions.changes.subscribe, open, open);
}
