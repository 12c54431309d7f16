import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Checkbox } from '../../components/controls.js';
import type { Messages, Translate } from '../../i18n/messages.js';
import { titleLabel } from '../../task-text/task-wording.js';
import { isFinished, type TaskSummary } from '../../task/task.js';
import type { Inbox } from '../inbox/use-inbox.js';
import { titleOf } from '../task-failure.js';
import { focusBar } from './focus-bar.js';
import type { Selection } from './use-selection.js';

const TICK = '.htf-row-tick :is(input, [role=checkbox])';

/** The bar is below every row, and so some forty presses of Tab away. */
function enterBar(event: KeyboardEvent): void {
  if (event.key === 'Enter' && focusBar(event.currentTarget.closest('.htf-inbox')))
    event.preventDefault();
}

interface RowProps {
  readonly task: TaskSummary;
  readonly factsId: string | undefined;
  readonly selection: Selection;
  readonly t: Translate;
}

/** Shift makes a click a range. The arrows go to the next box, and with Shift tick on the way. */
export function RowTick({ task, factsId, selection, t }: RowProps): ReactNode {
  const isRange = useRef(false);
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, altKey, ctrlKey, metaKey, currentTarget } = event;
    enterBar(event);
    if ((key !== 'ArrowDown' && key !== 'ArrowUp') || altKey || ctrlKey || metaKey) return;
    event.preventDefault();
    const boxes = [...(currentTarget.closest('ul')?.querySelectorAll<HTMLElement>(TICK) ?? [])];
    const at = boxes.findIndex((box) => currentTarget.contains(box));
    const next = boxes[at + (key === 'ArrowDown' ? 1 : -1)];
    next?.focus();
    if (!shiftKey) return;
    selection.pick(task, true);
    if (next && !next.matches(':checked, [aria-checked=true]')) next.click();
  };
  return (
    // The label only widens what can be clicked. The box has its own name.
    // eslint-disable-next-line jsx-a11y/label-has-associated-control
    <label className="htf-row-tick">
      <Checkbox
        onKeyDown={onKeyDown}
        onClickCapture={(event) => (isRange.current = event.shiftKey)}
        aria-label={t('tickTask', { title: titleLabel(task, t) })}
        aria-describedby={factsId}
        checked={selection.ticked.has(task.id)}
        onChange={(isOn) => selection.pick(task, isOn, isRange.current)}
      />
    </label>
  );
}

interface AllProps {
  readonly inbox: Inbox;
  readonly selection: Selection;
  readonly t: Translate;
}

/** Ticks the page, and then offers the other pages too. */
export function TickAll({ inbox, selection, t }: AllProps): ReactNode {
  const { tasks, page, hasMore, filters } = inbox;
  const line = useRef<HTMLDivElement>(null);
  const request = useRef<AbortController>(undefined);
  const [note, setNote] = useState<keyof Messages>();
  const open = tasks.filter((task) => !isFinished(task));
  const isAll = open.length > 0 && open.every(({ id }) => selection.ticked.has(id));
  const hasOthers = page > 0 || hasMore;
  useEffect(() => {
    return () => (request.current?.abort(), setNote(undefined));
  }, [filters, isAll]);

  const tickEveryPage = async (): Promise<void> => {
    const { signal } = (request.current = new AbortController());
    // The button goes.
    line.current?.querySelector('input')?.focus();
    setNote('loadingList');
    const result = await selection
      .tickEveryPage(signal)
      .then((isWhole): keyof Messages => (isWhole ? 'tickedEveryPage' : 'tickedMost'), titleOf);
    if (!signal.aborted) setNote(result);
  };
  const mayAsk = note !== 'loadingList' && note !== 'tickedEveryPage' && note !== 'tickedMost';
  if (tasks.length === 0) return null;
  return (
    <div ref={line} className="htf-tick-all">
      <label>
        <Checkbox
          onKeyDown={enterBar}
          checked={isAll}
          disabled={open.length === 0}
          onChange={(isOn) => selection.set(open, isOn)}
        />
        {t(hasOthers ? 'tickPage' : 'tickAll')}
      </label>
      {isAll && hasOthers && mayAsk && (
        <Button look="link" data-action="select-all-pages" onClick={() => void tickEveryPage()}>
          {t('tickEveryPage')}
        </Button>
      )}
      <span aria-live="polite">{note && t(note)}</span>
    </div>
  );
}
