import {
  useCallback,
  useEffect,
  useRef,
  useSyncExternalStore,
  type ReactNode,
  type RefObject,
} from 'react';
import { Button } from '../../components/button.js';
import { isTooTall } from '../../components/focus/keep-in-sight.js';
import { useFormContext } from '../form-context.js';
import { describeNews, describeStep } from './describe-step.js';
import type { Direction } from './history.js';
import type { Step } from './step.js';
import { turnStep } from './turn-step.js';
import { useHistoryKeys } from './use-history-keys.js';

const DIRECTIONS = ['undo', 'redo'] as const;
const KEYS = { undo: 'Control+Z Meta+Z', redo: 'Control+Y Control+Shift+Z Meta+Shift+Z' };

/** Says what was last done to rows or sections, and offers to undo and redo. It stays in sight. */
export function HistoryBar(): ReactNode {
  const { readOnly } = useFormContext();
  return readOnly ? null : <Strip />;
}

function Strip(): ReactNode {
  const { controller, t } = useFormContext();
  const { history } = controller;
  const bar = useRef<HTMLDivElement>(null);
  const news = useSyncExternalStore(history.changes.subscribe, () => history.news, nothing);
  const steps = { undo: useNextStep('undo'), redo: useNextStep('redo') };
  const isShown = Boolean(news ?? steps.undo ?? steps.redo);
  useHistoryKeys(controller, bar);
  useRestOnActions(bar, isShown);
  // Once the person types on, the strip shrinks to its buttons, and covers less of the page.
  useEffect(() => {
    const form = bar.current?.closest('.htf');
    const hush = (): void => history.report(undefined);
    if (news) form?.addEventListener('beforeinput', hush);
    return () => form?.removeEventListener('beforeinput', hush);
  }, [history, news]);

  const remarks = news && 'remarks' in news ? news.remarks : [];
  return (
    <div ref={bar} className="htf-history" data-idle={isShown ? undefined : ''}>
      <p className="htf-history-news" aria-live="polite" aria-atomic="true">
        <span>{news && describeNews(news, t)}</span>
        {remarks.length > 0 && <strong>{` ${remarks.join(' ')}`}</strong>}
      </p>
      {DIRECTIONS.map((direction) => {
        const step = steps[direction];
        return (
          step && (
            <Button
              key={direction}
              look="link"
              data-turn={direction}
              title={describeStep(step, t)}
              aria-keyshortcuts={KEYS[direction]}
              onClick={() => turnStep(controller, direction)}
            >
              {t(direction)}
            </Button>
          )
        );
      })}
    </div>
  );
}

/** Other changes of shape, and rules, can put a step out of reach and back. */
function useNextStep(direction: Direction): Step | undefined {
  const { history, payload } = useFormContext().controller;
  const subscribe = useCallback(
    (listener: () => void) => {
      const { layoutChanges, itemEdits } = payload.root.state;
      const stops = [history.changes, layoutChanges, itemEdits].map((each) =>
        each.subscribe(listener),
      );
      return () => stops.forEach((stop) => stop());
    },
    [history, payload],
  );
  return useSyncExternalStore(subscribe, () => history.next(direction), nothing);
}

function nothing(): undefined {
  return undefined;
}

/** The form's buttons stick to the bottom of the window too, and wrap on a narrow one. */
function useRestOnActions(bar: RefObject<HTMLElement | null>, isShown: boolean): void {
  useEffect(() => {
    const actions = bar.current?.closest('.htf')?.querySelector<HTMLElement>('.htf-actions');
    if (!isShown || !actions || typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(() =>
      bar.current?.style.setProperty(
        'bottom',
        `${isTooTall(actions) ? 0 : actions.offsetHeight}px`,
      ),
    );
    observer.observe(actions);
    return () => observer.disconnect();
  }, [bar, isShown]);
}
