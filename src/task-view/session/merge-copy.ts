import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Change, Trio } from '../../payload/merge/change.js';
import { counterpartsIn } from '../../payload/merge/counterpart.js';
import { findChanges } from '../../payload/merge/find-changes.js';
import { replay } from '../../payload/merge/replay.js';
import { signatureOf } from '../../payload/merge/signature.js';
import { judgingOf, openRuled } from '../../task-payload/open-task.js';
import type { Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { WorkingCopy, type FormPolicy } from './working-copy.js';

/** The newest task, and how its payloads are opened. */
export interface Latest {
  readonly task: Task;
  readonly schema: Schema;
  readonly policy: FormPolicy;
}

export interface Conflict extends Pick<Change, 'item' | 'mine' | 'theirs'> {
  /** Changes if they change the item again, so that an old choice does not apply to a new value. */
  readonly key: string;
  /** The item can no longer be changed, so only theirs can be chosen. */
  readonly isBarred: boolean;
}

export type Choices = ReadonlyMap<string, 'mine' | 'theirs'>;

export interface Merge {
  /** Fit to use only once there are no conflicts. */
  readonly copy: WorkingCopy;
  readonly conflicts: readonly Conflict[];
}

/**
 * Opens the newest payload and makes the person's edits again in it. `old` is left as it is. `isOwn`
 * says that the payload comes of a write of theirs.
 */
export function mergeCopy(
  old: WorkingCopy,
  latest: Latest,
  choices: Choices,
  isOwn: boolean,
): Merge {
  const copy = new WorkingCopy(latest.task, latest.schema, latest.policy);
  const target = copy.root;
  if (!target || !old.root) return { copy, conflicts: [] };
  const before = signatureOf(target);
  const trio = {
    base: openVersion(latest, old.base),
    mine: openVersion(latest, old.toXml()),
    target,
  };
  const putBack = isOwn ? putBackIn(trio, old.root) : [];
  const { clashing, barred } = replay(trio, (change) => choices.get(keyOf(change)) === 'mine');

  // What a rule has hidden meanwhile keeps its typed text, as it would have in the old form.
  const isOnlyHidden = ({ kind, theirs }: Change): boolean =>
    kind === 'value' && !!theirs?.invisible && !theirs.locked;
  for (const change of barred.filter(isOnlyHidden)) change.apply();
  copy.counterpart = counterpartsIn(target);
  for (const item of old.typed) carryUnsent(item, copy);
  for (const item of putBack) carryHidden(item, copy);
  if (!old.isDirty || signatureOf(target) === before) copy.markStored(copy.base, copy.edits);

  const conflicts = [...clashing, ...barred]
    .map((change) => ({ ...change, key: keyOf(change), isBarred: !change.isAllowed() }))
    .filter(({ key }) => choices.get(key) !== 'theirs');
  return { copy, conflicts };
}

/** The changes that lead from `base` to `xml`, less those that `other` has too. */
export function changesIn(
  latest: Latest,
  base: string | undefined,
  xml: string | undefined,
  other = base,
): Change[] {
  if (xml === base || xml === other) return [];
  const [before, mine] = [openVersion(latest, base), openVersion(latest, xml)];
  const trio: Trio = {
    base: before,
    mine,
    target: other === base ? before : openVersion(latest, other),
  };
  return findChanges(trio);
}

/** Opens one version of the payload, to be compared. */
export function openVersion({ task, schema, policy }: Latest, xml: string | undefined): Item {
  return openRuled(task, schema, xml, { ...judgingOf(task, policy), unchecked: true }).payload.root;
}

function keyOf({ kind, item, theirs }: Change): string {
  return `${kind} ${item.path} ${theirs ? signatureOf(theirs) : ''}`;
}

/** Text in a hidden field or an unchosen branch is not in the XML, but must be there on return. */
function carryUnsent(item: NamedItem, copy: WorkingCopy): void {
  if (item.visible || !item.edited) return;
  const twin = copy.counterpart?.(item);
  if (!(twin instanceof NamedItem) || twin.locked || twin.edited) return;
  if (twin.visible && (!item.invisible || twin.loadedText !== item.loadedText)) return;
  if (twin.visible) twin.setValue(item.ownText ?? '');
  else twin.copyText(item);
  copy.typed.add(twin);
}

/** The hidden fields of the old form whose stored text is gone: a server puts them back as they came. */
function putBackIn({ base, target }: Trio, old: Item): NamedItem[] {
  return findChanges({ base, mine: target, target: old }).flatMap(({ theirs: item, clashes }) =>
    item instanceof NamedItem && item.kind === 'value' && item.invisible && !clashes ? item : [],
  );
}

function carryHidden(item: NamedItem, copy: WorkingCopy): void {
  const twin = copy.counterpart?.(item);
  if (!(twin instanceof NamedItem) || !twin.invisible || twin.locked || twin.edited) return;
  twin.copyText(item);
  copy.typed.add(twin);
}
