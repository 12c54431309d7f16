import { focusBar } from '../bulk/focus-bar.js';
import type { Inbox } from '../inbox/use-inbox.js';
import type { Desk } from './desk.js';
import { neighbourOf } from './list-walk.js';
import * as panes from './panes.js';
import type { Shortcut } from './shortcuts.js';

interface Scene {
  readonly desk: Desk;
  readonly inbox: Inbox;
  readonly canStart: boolean;
  readonly showHelp: () => void;
}

/** No key decides by itself: a digit only goes to an outcome, so that a stray or held one does no harm. */
export function shortcutsOf({ desk, inbox, canStart, showHelp }: Scene): Shortcut[] {
  const step = async (by: 1 | -1): Promise<void> => {
    const { place } = desk;
    // The list says by itself that it cannot be read.
    const row = await neighbourOf(inbox, place.taskId, by).catch(() => void inbox.refresh());
    if (!row || desk.place !== place) return;
    desk.open(row.id);
    if (row.page !== inbox.page && !desk.waiting) inbox.goTo(row.page);
  };
  const inList =
    (act: typeof panes.focusList) =>
    (root: HTMLElement): void => {
      if (panes.isListHidden(root)) desk.open(undefined);
      else act(root, desk.place.taskId);
    };
  const start: Shortcut = { keys: 'n', label: 'newRequest', run: () => desk.startRequest() };
  return [
    { keys: 'j', label: 'shortcut_next', run: () => void step(1) },
    { keys: 'k', label: 'shortcut_previous', run: () => void step(-1) },
    {
      keys: '123456789',
      label: 'shortcut_outcome',
      run: panes.focusNearestDecision,
    },
    { keys: 'c', label: 'shortcut_comment', run: panes.focusComment },
    { keys: 'l', label: 'shortcut_list', run: inList(panes.focusList) },
    { keys: '/', label: 'searchTasks', run: inList(panes.focusSearch) },
    {
      keys: 'x',
      label: 'shortcut_tick',
      run: (root) => panes.tickRow(root, desk.place.taskId),
    },
    { keys: 'b', label: 'shortcut_bar', run: inList((root) => void focusBar(root)) },
    ...(canStart ? [start] : []),
    { keys: '?', label: 'shortcut_help', run: showHelp },
  ];
}
