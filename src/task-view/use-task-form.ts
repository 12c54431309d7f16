import { useState } from 'react';
import { openForm, type OpenedForm } from '../form/open-form.js';
import type { JudgeOptions } from '../rules/judge.js';
import type { Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import type { Write } from './write-task.js';

export interface TaskForm {
  readonly opened: OpenedForm;
  /** The engine's payload that the form's edits build on. */
  readonly base: string | undefined;
  /** The engine has another payload than `base`, and the form has edits of its own. */
  readonly diverged: boolean;
  /** Records that the engine took a write. */
  readonly stored: (write: Write, answer: Task) => void;
  readonly keepMine: () => void;
  readonly takeTheirs: () => void;
}

interface State {
  /** An outcome was accepted, so the form opens anew on what was stored. */
  readonly isSpent?: boolean;
  readonly definition: Task['definition'];
  readonly opened: OpenedForm;
  readonly base: string | undefined;
  /** The form's own XML when it last agreed with the engine. */
  readonly clean: string | undefined;
  readonly cleanEdits: number;
}

/** A guessed schema has only the payload's own root element, whatever the definition names. */
export function rootOf({ definition }: Task, schema: Schema): Task['definition']['root'] {
  return schema.inferred ? undefined : definition.root;
}

/** Keeps one payload open across refetches. A newer one replaces it only if nothing is lost. */
export function useTaskForm(
  task: Task,
  schema: Schema,
  judging: JudgeOptions,
  isWriting: boolean,
): TaskForm {
  const open = (xml: string | undefined): State => {
    const { readOnly } = task.definition;
    const opened = openForm(schema, xml, { root: rootOf(task, schema), readOnly }, judging);
    return {
      definition: task.definition,
      opened,
      base: task.payload,
      clean: opened.controller?.payload.toXml(),
      cleanEdits: 0,
    };
  };
  const [state, setState] = useState(() => open(task.payload));
  const payload = state.opened.controller?.payload;
  const differs = task.payload !== state.base && !isWriting;
  const mine =
    differs && payload?.root.state.edits !== state.cleanEdits ? payload?.toXml() : state.clean;
  const diverged = differs && mine !== state.clean && mine !== task.payload;
  const hasNewDefinition = !payload && state.definition !== task.definition;
  if ((differs && !diverged) || hasNewDefinition || state.isSpent) setState(open(task.payload));

  return {
    opened: state.opened,
    base: state.base,
    diverged,
    stored({ payload: sent, outcome }, answer) {
      // A finished task shows what was stored, not what the rules made of the form.
      if (outcome !== undefined) {
        setState((now) => ({ ...now, isSpent: true }));
        return;
      }
      const hasTypedOn = payload?.toXml() !== sent;
      if (!hasTypedOn) state.opened.controller?.fields.markSaved();
      // An engine may rewrite what it stores. Its version is opened only when that loses nothing.
      const base = hasTypedOn ? answer.payload : sent;
      setState((now) => ({ ...now, base, clean: sent, cleanEdits: -1 }));
    },
    keepMine: () => setState({ ...state, base: task.payload, clean: task.payload, cleanEdits: -1 }),
    takeTheirs: () => setState(open(task.payload)),
  };
}
