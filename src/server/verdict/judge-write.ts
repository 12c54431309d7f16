import { portionsOf } from '../../payload/portions.js';
import type { OpenPayload } from '../../payload/payload.js';
import { EarlierVersion } from '../../payload/versions/earlier-version.js';
import { Judge, type JudgeOptions } from '../../rules/judge.js';
import { Locks } from '../../rules/locks/locks.js';
import type { Rule } from '../../rules/rule.js';
import { setsFor } from '../../rules/rule-sets.js';
import { judgingOf, type Policy } from '../../task-payload/open-task.js';
import { StoredPayload } from '../../task-payload/stored-payload.js';
import type { Task } from '../../task/task.js';
import { inSlices, type Work } from '../../xml/slices.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Schema } from '../../xsd/schema.js';
import { Refusal } from '../refusal.js';
import { BrokenRules } from './broken-rules.js';
import { isRecomputed } from './computed.js';
import { outcomeFaults, refuse, unpickable } from './faults.js';
import { takeBackHidden } from './hidden.js';

export interface Write {
  readonly task: Task;
  readonly schema: Schema;
  readonly policy: Policy;
  readonly payload: string;
  /** With none it is a save, which may be unfinished. */
  readonly outcome?: string | undefined;
  /** The user's view of the payload that the task arrived with, if the service can tell. */
  readonly initialPayload: string | undefined;
  readonly onError: (error: unknown) => void;
}

/**
 * Gives the whole payload to store, or throws. It judges documents, never the edits that led to them,
 * so a change gets the same verdict at once as it does over many saves.
 */
export async function judgeWrite(write: Write): Promise<XmlElement> {
  if (!write.payload.trim()) throw new Refusal(422, 'The payload is empty.');
  const options = judgingOf(write.task, write.policy);
  const rules = setsFor(options.rules, options.task).flatMap((set) => set.rules ?? []);

  const stored = await StoredPayload.of(write.task, write.schema);
  const sent = stored.open(await stored.framed(write.payload));
  const arrived = await stored.arrivedAs(write.initialPayload);
  await stored.refuseBarred(sent, arrived, (pairs) => new Locks(rules, options, pairs));

  const tree = await stored.toStore(sent);
  const whole = tree === sent.root.source ? sent : stored.open(tree);
  // What is hidden goes back to what it arrived as, and must then keep its secrets.
  const hides = rules.some(({ visible }) => visible !== undefined);
  const origin =
    arrived?.tree && hides ? await stored.withSecrets(stored.open(arrived.tree)) : arrived?.tree;
  if (origin ?? (arrived && !arrived.tree)) whole.arrivedAs(origin);
  else whole.arrivedAs(stored.whole, false);

  const isAmended = await applyRules(whole, stored, rules, write);
  // The outcome of someone who may write nothing leaves the payload alone.
  const mayWrite = (whole.root.access?.most ?? 'write') === 'write';
  return isAmended && mayWrite ? stored.read(whole.toXml()) : tree;
}

/** Throws for what the rules and the schema refuse, and says whether the rules have changed the text. */
async function applyRules(
  whole: OpenPayload,
  stored: StoredPayload,
  rules: readonly Rule[],
  { task, policy, outcome, onError }: Write,
): Promise<boolean> {
  const broken = new BrokenRules(onError);
  const judgeOf = async (payload: OpenPayload, more: JudgeOptions): Promise<Judge> => {
    const judge = new Judge(payload, { ...judgingOf(task, policy), ...more, isSliced: true });
    if (rules.length > 0) await inSlices(binding(payload));
    await inSlices(judge.engine.starting());
    return judge;
  };

  const judge = await judgeOf(whole, { unchecked: outcome === undefined, onFailure: broken.note });
  try {
    broken.refuse(judge, outcome);
    const lastSave = new EarlierVersion(stored.whole, whole.root.source);
    const isMended = await inSlices(isRecomputed(judge, lastSave));
    refuse(await inSlices(unpickable(judge, lastSave, rules)));
    const isUndone = await takeBackHidden(
      judge,
      () => judgeOf(stored.open(stored.whole), { unchecked: true }),
      outcome !== undefined && !judge.skipsChecks(outcome),
    );
    const faults = outcome === undefined ? [] : await outcomeFaults(judge, outcome);
    broken.refuse(judge, outcome);
    refuse(faults);
    return isMended || isUndone;
  } finally {
    judge.engine.abandon();
  }
}

/** Makes the items of a long list a few at a time, before a rule asks for all of them at once. */
function* binding({ root }: OpenPayload): Work<void> {
  for (const portion of portionsOf(root)) yield void portion.parts;
}
