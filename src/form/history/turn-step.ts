import type { Item } from '../../payload/items/item.js';
import type { FormController } from '../form-controller.js';
import type { UnfinishedEntry } from '../live-faults.js';
import { draftsIn, showDraft } from './drafts.js';
import type { Direction } from './history.js';
import type { Step } from './step.js';

/** Pasted text that could not be read is held by the form and not by its item, so no fact has it. */
const draftsTaken = new WeakMap<Step, ReadonlyMap<Item, UnfinishedEntry>>();

/** Undoes or redoes a step in the form: its items, its errors and the focus. */
export function turnStep(controller: FormController, direction: Direction): Step | undefined {
  const { history, live } = controller;
  const step = history.next(direction);
  if (!step) return undefined;
  const drafts = draftsTaken.get(step) ?? [];
  draftsTaken.set(step, draftsIn(step.cells, controller));
  history.turn(direction);
  for (const [item, draft] of drafts) showDraft(controller, item, draft);
  // Rows that come back bring their errors.
  live.start();
  const { item, subject, cells } = step;
  const places = step.gesture === 'paste' ? [cells[0], subject] : [item, subject];
  controller.focus(places.find((each) => each?.visible) ?? subject);
  return step;
}
