import { useRef, useState } from 'react';
import { isFinished, type TaskSummary } from '../../task/task.js';
import type { Inbox } from '../inbox/use-inbox.js';

/** Each is read, and shown in one dialog. */
export const MOST_TICKED = 500;
/** The handler gives no more in one answer. */
const ROWS_AT_ONCE = 100;
const MOST_REQUESTS = 20;

/** The ticked tasks. They stay ticked through other pages and filters. */
export interface Selection {
  readonly ticked: ReadonlyMap<string, TaskSummary>;
  readonly set: (tasks: readonly TaskSummary[], isOn: boolean) => void;
  /** With `isRange`, also the rows between this one and the last that was picked. */
  readonly pick: (task: TaskSummary, isOn: boolean, isRange?: boolean) => void;
  /** Ticks the open tasks of every page. Resolves to whether there was room for them all. */
  readonly tickEveryPage: (signal: AbortSignal) => Promise<boolean>;
}

export function useSelection({ service, tasks, query }: Inbox): Selection {
  const [ticked, setTicked] = useState<Selection['ticked']>(new Map());
  const last = useRef<string>(undefined);
  const set: Selection['set'] = (some, isOn) =>
    setTicked((before) => {
      const after = new Map(before);
      for (const task of some) {
        if (!isOn) after.delete(task.id);
        else if (!isFinished(task) && after.size < MOST_TICKED) after.set(task.id, task);
      }
      return after;
    });
  const ended = tasks.filter((task) => isFinished(task) && ticked.has(task.id));
  if (ended.length > 0) set(ended, false);

  return {
    ticked,
    set,
    pick(task, isOn, isRange = false) {
      const [from = -1, to = -1] = [last.current, task.id].map((id) =>
        tasks.findIndex((each) => each.id === id),
      );
      last.current = task.id;
      const isOne = !isRange || from < 0;
      set(isOne ? [task] : tasks.slice(Math.min(from, to), Math.max(from, to) + 1), isOn);
    },
    async tickEveryPage(signal) {
      const found = new Map(ticked);
      const all: TaskSummary[] = [];
      let hasMore = true;
      for (let asked = 0; hasMore && asked < MOST_REQUESTS && found.size <= MOST_TICKED; asked++) {
        const request = { ...query, offset: all.length, limit: ROWS_AT_ONCE };
        const page = await service.listTasks?.(request, { signal });
        all.push(...(page?.tasks ?? []));
        for (const task of page?.tasks ?? []) if (!isFinished(task)) found.set(task.id, task);
        hasMore = !!page?.hasMore && page.tasks.length > 0;
      }
      if (!signal.aborted) set(all, true);
      return !hasMore && found.size <= MOST_TICKED;
    },
  };
}
