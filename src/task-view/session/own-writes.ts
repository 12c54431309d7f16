import { NamedItem } from '../../payload/items/named-item.js';
import type { Change } from '../../payload/merge/change.js';
import { findChanges } from '../../payload/merge/find-changes.js';
import { changesIn, openVersion, type Latest } from './merge-copy.js';
import type { WorkingCopy } from './working-copy.js';

// A server does not store a payload quite as it was sent. It sets the values that it computes, and
// puts back what a rule has hidden. Neither makes the write someone else's.

/** Like `changesIn`, less those that a server may have made. */
export function editsIn(...documents: Parameters<typeof changesIn>): Change[] {
  return changesIn(...documents).filter(({ item }) => !item.invisible && !isFixedValue(item));
}

/** What a payload that was sent on top of `base` has changed, and the task does not have. */
export function missingFrom(latest: Latest, base: string | undefined, sent: string): Change[] {
  // A read-only item counts here: the person may have locked it after typing in it.
  return changesIn(latest, base, sent, latest.task.payload).filter(({ item }) => !item.invisible);
}

/** Which of the payloads that were sent on top of `base` the task has since got, if any. */
export function whichLanded(
  latest: Latest,
  base: string | undefined,
  sent: readonly string[],
): string | undefined {
  const [best] = sent
    .filter((xml) => missingFrom(latest, base, xml).every((change) => change.hasLookalike?.()))
    // One that changes less fits too, if it only takes back part of another.
    .map((xml) => ({
      xml,
      weight: xml === latest.task.payload ? Infinity : changesIn(latest, base, xml).length,
    }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight);
  return best?.xml;
}

/**
 * Takes the values that the server has set into the form as it stands, as a new form would lose what
 * lives only in the page, such as half a date. False if more than such values differs.
 */
export function adoptInPlace(copy: WorkingCopy, latest: Latest): boolean {
  const { root: target, base } = copy;
  const { task, schema } = latest;
  if (!target || !copy.isOfKind(task, schema)) return false;
  if (markupOf(base) !== markupOf(task.payload)) return false;
  const mine = openVersion(latest, task.payload);
  const changes = findChanges({ base: openVersion(latest, base), mine, target });
  const values = changes.flatMap((change) => serverValueIn(change) ?? []);
  if (values.length < changes.length) return false;
  copy.setForServer(values);
  // A rule may keep a value that was set in this way out of the XML.
  if (values.length > 0 && changesIn(latest, base, task.payload, copy.toXml()).length > 0)
    return false;
  copy.base = task.payload;
  return true;
}

function serverValueIn({
  kind,
  clashes,
  mine: stored,
  theirs: item,
}: Change): { item: NamedItem; text: string } | undefined {
  if (kind !== 'value' || clashes || !(stored instanceof NamedItem)) return undefined;
  return item instanceof NamedItem && isFixedValue(item)
    ? { item, text: stored.ownText ?? '' }
    : undefined;
}

function isFixedValue({ kind, readOnly }: Change['item']): boolean {
  return kind === 'value' && readOnly;
}

/** The text without its values. Where an engine has rewritten that, the form must build on it anew. */
function markupOf(xml = ''): string {
  return xml.replace(/>([^<]+)|="[^"<]*"/g, (all, text?: string) =>
    text?.trim() === '' ? all : all.charAt(0),
  );
}
