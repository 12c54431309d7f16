import type { Limits } from '../xml/limits.js';
import { parsing } from '../xml/parse.js';
import { inSlices } from '../xml/slices.js';
import type { XmlElement } from '../xml/tree.js';

const MOST_KEPT = 8;

let recent: { readonly tree: WeakRef<XmlElement>; readonly limits: string }[] = [];

/**
 * Parses a payload without holding up other requests. The handler and the service behind it read
 * the same few texts during one write, so a tree is shared for as long as anyone still has it.
 */
export async function readPayload(xml: string, limits: Limits): Promise<XmlElement> {
  const key = JSON.stringify(limits);
  for (const each of recent) {
    const tree = each.tree.deref();
    if (tree?.source.text === xml && each.limits === key) return tree;
  }
  const tree = await inSlices(parsing(xml, 'payload', limits));
  recent = [{ tree: new WeakRef(tree), limits: key }, ...recent].slice(0, MOST_KEPT);
  return tree;
}

/** Engines and hosts alike send an empty string for "no payload yet". */
export async function readStored(
  xml: string | undefined,
  limits: Limits,
): Promise<XmlElement | undefined> {
  return xml?.trim() ? readPayload(xml, limits) : undefined;
}
