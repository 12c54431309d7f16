import { portionsOf } from '../../payload/portions.js';
import type { OpenPayload } from '../../payload/payload.js';
import type { Clock } from '../../rules/clock.js';
import { Judge, type JudgeOptions } from '../../rules/judge.js';
import { Locks } from '../../rules/locks/locks.js';
import { setsFor } from '../../rules/rule-sets.js';
import { judgingOf, type Policy } from '../../task-payload/open-task.js';
import { StoredPayload } from '../../task-payload/stored-payload.js';
import type { Task } from '../../task/task.js';
import { inSlices, type Work } from '../../xml/slices.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Schema } from '../../xsd/schema.js';
import { EarlierVersion } from '../../payload/versions/earlier-version.js';
import { Refusal } from '../refusal.js';
import { BrokenRules } from './broken-rules.js';
import { isRecomputed } from './computed.js';
import { outcomeFaults, refuse, unpickable } from './faults.js';
import { takeBackHidden } from './hidden.js';

export interface Write {
  readonly task: Task;
  readonly schema: Schema;
  readonly policy: Policy;
  readonly clock: Clock;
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
  const { task, schema, outcome, initialPayload, clock } = write;
  if (!write.payload.trim()) throw new Refusal(422, 'The payload is empty.');
  const options = { ...judgingOf(task, write.policy), clock };
  const rules = setsFor(options.rules, options.task).flatMap((set) => set.rules ?? []);

  const stored = await StoredPayload.of(task, schema);
  const sent = stored.open(await stored.framed(write.payload));
  const arrived =
    initialPayload === undefined
      ? undefined
      : { tree: initialPayload.trim() ? await stored.read(initialPayload) : undefined };
  await stored.refuseBarred(sent, arrived, (pairs) => new Locks(rules, options, pairs));

  const tree = await stored.toStore(sent);
  const whole = tree === sent.root.source ? sent : stored.open(tree);
  const hidesItems = rules.some(({ visible }) => visible !== undefined);
  // What is hidden goes back to what it arrived as, and must keep its secrets.
  const origin =
    arrived?.tree && hidesItems
      ? await stored.withSecrets(stored.open(arrived.tree))
      : arrived?.tree;
  if (arrived && (origin ?? !arrived.tree)) whole.arrivedAs(origin);
  else whole.arrivedAs(stored.whole, false);

  const broken = new BrokenRules(write.onError);
  const judge = await judged(
    whole,
    { ...options, unchecked: outcome === undefined, onFailure: broken.note },
    rules.length > 0,
  );
  try {
    const isChecked = outcome !== undefined && !judge.skipsChecks(outcome);
    broken.refuse(judge, outcome);
    const lastSave = new EarlierVersion(stored.whole, tree);
    const isMended = await inSlices(isRecomputed(judge, lastSave));
    refuse(await inSlices(unpickable(judge, lastSave, rules)));
    const openStored = (): Promise<Judge> =>
      judged(stored.open(stored.whole), { ...options, unchecked: true }, true);
    const isUndone = await takeBackHidden(judge, openStored, isChecked);
    const faults = outcome === undefined ? [] : await outcomeFaults(judge, outcome);
    broken.refuse(judge, outcome);
    refuse(faults);

    // The outcome of someone who may write nothing leaves the payload alone.
    const mayWrite = (whole.root.access?.most ?? 'write') === 'write';
    return (isMended || isUndone) && mayWrite ? await stored.read(whole.toXml()) : tree;
  } finally {
    judge.engine.abandon();
  }
}

async function judged(
  payload: OpenPayload,
  options: JudgeOptions,
  hasRules: boolean,
): Promise<Judge> {
  const judge = new Judge(payload, { ...options, isSliced: true });
  if (hasRules) await inSlices(binding(payload));
  await inSlices(judge.engine.starting());
  return judge;
}

function* binding({ root }: OpenPayload): Work<void> {
  for (const portion of portionsOf(root)) yield void portion.steps;
}
