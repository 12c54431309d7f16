import type { FormController } from '../../form/form-controller.js';
import { areMany } from '../../form/long/weight.js';
import { whenIdle } from '../../form/long/when-idle.js';
import { findDifferences } from '../../payload/differences/find-differences.js';
import type { Origins } from '../../payload/differences/follow-rows.js';
import type { Item } from '../../payload/items/item.js';
import { openTree, type OpenDocumentOptions } from '../../payload/open-payload.js';
import { Judge } from '../../rules/judge.js';
import { DocumentError } from '../../xml/document-error.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Schema } from '../../xsd/schema.js';

/** Milliseconds without an edit, after which a big payload is compared. */
const PAUSE = 300;

export interface Arrived {
  readonly source: XmlElement;
  readonly schema: Schema;
  readonly opening: OpenDocumentOptions;
}

/**
 * Keeps a form's marks up with its edits, until the function that it returns is called. A small payload
 * is compared after each edit. A big one waits for its first screen, and then for pauses in the typing.
 */
export function followChanges(controller: FormController, arrived: Arrived): () => void {
  const { marks, payload } = controller;
  const { root } = payload;
  const known: Origins = new WeakMap();
  let earlier: { readonly root: Item; readonly judge: Judge } | undefined;
  let compared: { readonly edits: number; readonly judge: Judge } | undefined;
  let callOff = (): void => undefined;

  const compare = (): void => {
    const [{ edits }, { judge }] = [root.state, controller];
    compared = { edits, judge };
    if (edits === 0 && arrived.source === root.source) return marks.set([]);
    try {
      // What the rules hid at the time stays hidden, and what they compute is computed alike.
      if (earlier?.judge !== judge) {
        const then = openTree(arrived.schema, arrived.source, arrived.opening);
        const ruled = new Judge(then, { ...judge.options, unchecked: true });
        earlier = { root: ruled.payload.root, judge };
      }
      marks.set(findDifferences(earlier.root, root, known));
    } catch (error) {
      // A version that cannot be opened tells nothing, and must not stand in the way of the task.
      if (!(error instanceof DocumentError)) throw error;
      marks.set([]);
    }
  };
  const catchUp = (): void => {
    if (compared?.edits === root.state.edits && compared.judge === controller.judge) return;
    callOff();
    if (!areMany([root]) && !areMany(marks.all.map(({ item }) => item))) return compare();
    compareAfter(compared ? PAUSE : 0);
  };
  const compareAfter = (pause: number): void => {
    // A mark that appeared during a click would push what is being pressed from under the pointer.
    const unlessPressed = (): void =>
      document.documentElement.matches(':active') ? compareAfter(PAUSE) : compare();
    const timer = setTimeout(() => (callOff = whenIdle(unlessPressed)), pause);
    callOff = () => clearTimeout(timer);
  };

  const stops = [
    root.state.itemEdits.subscribe(catchUp),
    controller.fields.changes.subscribe(() => compared?.judge === controller.judge || catchUp()),
  ];
  if (root.state.edits === 0 && arrived.source === root.source) compare();
  else catchUp();
  return () => {
    callOff();
    for (const stop of stops) stop();
    marks.set([]);
  };
}
