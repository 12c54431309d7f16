import { translator } from '../i18n/messages.js';
import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { toPayloadFaults } from '../payload/payload.js';
import type { Judge } from '../rules/judge.js';
import { cannotChange, refuseForbidden } from '../task-payload/guard-payload.js';
import { TaskError } from '../task/task-error.js';
import { judgingOf, openRuled, type Policy } from '../task-payload/open-task.js';
import type { Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import { Refusal } from './refusal.js';

/**
 * Throws unless the form could have sent this. The user's changes are made again on the stored
 * payload, so every rule and check sees what it saw in the browser. With no outcome it is a save,
 * which may be unfinished.
 */
export async function checkPayload(
  task: Task,
  schema: Schema,
  { payload, outcome }: { readonly payload: string; readonly outcome?: string | undefined },
  policy: Policy,
): Promise<void> {
  if (!payload.trim()) throw new Refusal(422, 'The payload is empty.');
  const open = (xml: string | undefined, unchecked = true): Judge =>
    openRuled(task, schema, xml, { ...judgingOf(task, policy), unchecked });
  const [stored, sent] = [open(task.payload), open(payload)];
  const redone = open(task.payload, outcome === undefined);
  try {
    refuseForbidden(stored.payload.root, sent.payload.root, redone.payload.root);
    const miscomputed = miscomputedIn(sent.payload.root);
    if (miscomputed.length > 0) throw cannotChange(miscomputed.map(({ path }) => path));
    refuse(unpickable(redone));
    if (outcome !== undefined) refuse(await faultsOf(redone, sent, outcome));
  } finally {
    redone.engine.dispose();
  }
}

function miscomputedIn(item: Item): Item[] {
  if (item.invisible || item.folded) return [];
  const { computed, isClocked } = item.ruling;
  const isWrong =
    computed !== undefined &&
    !isClocked &&
    item instanceof NamedItem &&
    computed !== (item.loadedText ?? '');
  const inside = item.filled ? item.parts.flatMap(miscomputedIn) : [];
  return isWrong ? [item, ...inside] : inside;
}

/** Once stored, these would pass for what came with the task, so even a save must not hold them. */
function unpickable(redone: Judge): Fault[] {
  const { errors, notices } = redone.verdict();
  return [...errors, ...notices].filter(({ item, code }) => {
    const isNoOption = code === 'enumeration' && item.ruling.options !== undefined;
    return item instanceof NamedItem && item.edited && (item.hidden || isNoOption);
  });
}

async function faultsOf(redone: Judge, sent: Judge, outcome: string): Promise<Fault[]> {
  const isChecked = !redone.skipsChecks(outcome);
  redone.payload.root.state.settled = isChecked;
  const { errors, notices } = await redone.verdictFor(outcome);
  if (errors.length > 0 || !isChecked) return [...errors];

  // It is the text that gets stored, and it may be out of order or lack what goes without saying.
  const asSent = sent.verdict();
  const excused = new Set(notices.map(({ code }) => code));
  return [
    ...asSent.errors,
    ...asSent.notices.filter(({ code }) => code === 'misplaced' && !excused.has(code)),
  ];
}

function refuse(found: readonly Fault[]): void {
  const faults = toPayloadFaults(found, translator()).map(({ path, message }) => ({
    path,
    message,
  }));
  const [first] = faults;
  if (!first) return;
  throw new TaskError('invalid', `The payload is not valid at "${first.path}": ${first.message}.`, {
    faults,
  });
}
