import { isKeptIn, sameName } from '../../xml/names.js';
import type { Work } from '../../xml/slices.js';
import { isBlank } from '../../xml/text.js';
import { gapsOf, sourceTextOf, type XmlAttribute, type XmlElement } from '../../xml/tree.js';
import { ElementItem } from '../items/element-item.js';
import { namedIn } from '../write/arrange.js';
import type { ItemAccess } from './item-access.js';
import { Misfit, placeSecrets } from './place-secrets.js';
import { isShownAttribute } from './withhold.js';

/** One element in three documents: as it is stored, as the user got it, and as they sent it. */
interface Versions {
  readonly whole: XmlElement;
  readonly seen: XmlElement;
  readonly sent: XmlElement;
  readonly access: ItemAccess;
  /** The items of `whole` and `sent`, which take time to make and are seldom needed. */
  readonly items: () => readonly [ElementItem, ElementItem];
}

/**
 * The reverse of `withhold`: the sent root element with what was cut out of the stored one. Throws a
 * `Misfit` if that has no place any more.
 */
export function* putBack(whole: ElementItem, seen: XmlElement, sent: ElementItem): Work<string> {
  const { access } = whole;
  if (!access || !whole.source || !sent.source) throw new Misfit();
  const roots = { whole: whole.source, seen, sent: sent.source };
  return yield* restored({ ...roots, access, items: () => [whole, sent] });
}

function* restored(versions: Versions): Work<string> {
  const { whole, seen, sent } = versions;
  const text = sourceTextOf(sent);
  if (whole.end - whole.start === seen.end - seen.start) return text;
  if (!isKeptIn(whole.scope, sent.scope)) throw new Misfit();
  if (text === sourceTextOf(seen)) return sourceTextOf(whole);
  yield;

  const content = yield* (hasSameFrame(seen, sent) ? inOldFrame : inNewFrame)(versions);
  const head = startOf(versions);
  if (sent.contentStart === sent.end && content) return `${head}>${content}</${sent.qualified}>`;
  const source = sent.source.text;
  const tagEnd = source.slice(sent.attributesEnd, sent.contentStart);
  return head + tagEnd + content + source.slice(sent.contentEnd, sent.end);
}

/** The start tag up to the end of its attributes. A secret one follows the one that it followed. */
function startOf({ whole, sent, access }: Versions): string {
  const textOf = ({ start, end }: XmlAttribute): string => whole.source.text.slice(start, end);
  const source = sent.source.text;
  const secrets = new Map<number, string>();
  let at = sent.start + 1 + sent.qualified.length;
  let before = whole.start + 1 + whole.qualified.length;
  for (const attribute of whole.attributes) {
    const declarations = whole.source.text.slice(before, attribute.start);
    if (source.startsWith(declarations, at)) at += declarations.length;
    before = attribute.end;
    const twin = sent.attributes.find((each) => sameName(each, attribute));
    if (isShownAttribute(attribute, access)) at = twin?.end ?? at;
    else secrets.set(at, (secrets.get(at) ?? '') + textOf(attribute));
  }
  let [result, from] = ['', sent.start];
  for (const [offset, text] of [...secrets].sort(([a], [b]) => a - b))
    [result, from] = [result + source.slice(from, offset) + text, offset];
  return result + source.slice(from, sent.attributesEnd);
}

function hasSameFrame(seen: XmlElement, sent: XmlElement): boolean {
  if (seen.children.length !== sent.children.length) return false;
  const gaps = gapsOf(sent);
  return (
    seen.children.every((child, at) => sameName(child, sent.children[at] ?? child)) &&
    gapsOf(seen).every((gap, at) => gap === gaps[at])
  );
}

function* inOldFrame(versions: Versions): Work<string> {
  const { whole, seen, sent, access } = versions;
  const inside = childVersions(versions);
  const gaps = gapsOf(whole);
  let [result, shown] = ['', 0];
  for (const [at, child] of whole.children.entries()) {
    const [before, now] = [seen.children[shown], sent.children[shown]];
    const isShown = before && now && access.at(child.local).most !== 'none';
    result +=
      gaps[at] + (isShown ? yield* restored(inside(child, before, now)) : sourceTextOf(child));
    if (isShown) shown++;
  }
  return result + gaps.at(-1);
}

function* inNewFrame(versions: Versions): Work<string> {
  const { whole, seen, sent, access } = versions;
  const shown = whole.children.filter((child) => access.at(child.local).most !== 'none');
  const seenFor = new Map(shown.map((child, at) => [child, seen.children[at] ?? child]));
  const lengthOf = (each?: XmlElement): number => (each ? each.end - each.start : 0);
  const hasSecret = (child: XmlElement): boolean =>
    lengthOf(child) !== lengthOf(seenFor.get(child));
  const { pairs, after } = placeSecrets(...versions.items(), hasSecret);
  const inside = childVersions(versions);
  const kept = new Set([...pairs.values(), ...[...after.values()].flat()]);
  if (shown.some((child) => !kept.has(child) && hasSecret(child))) throw new Misfit();

  const oldGaps = gapsOf(whole);
  const indent = /\r?\n[ \t]*$/.exec(oldGaps[0] ?? '')?.[0] ?? '';
  const secretsAfter = (child: XmlElement | undefined): string =>
    (after.get(child) ?? []).map((secret) => indent + sourceTextOf(secret)).join('');
  const ownSecret = access.own === 'none' ? oldGaps.filter((gap) => !isBlank(gap)).join('') : '';
  const gaps = gapsOf(sent);
  let result = ownSecret + secretsAfter(undefined);
  for (const [at, child] of sent.children.entries()) {
    const old = pairs.get(child);
    const before = old && seenFor.get(old);
    const text = old && before ? yield* restored(inside(old, before, child)) : sourceTextOf(child);
    result += gaps[at] + text + secretsAfter(child);
  }
  return result + gaps.at(-1);
}

function childVersions({
  access,
  items,
}: Versions): (whole: XmlElement, seen: XmlElement, sent: XmlElement) => Versions {
  let bySource: Map<unknown, unknown> | undefined;
  const itemOf = (source: XmlElement): ElementItem => {
    bySource ??= new Map(
      items().flatMap(({ parts }) =>
        parts.flatMap(namedIn).map((part) => [part.source, part] as const),
      ),
    );
    const item = bySource.get(source);
    if (item instanceof ElementItem) return item;
    throw new Misfit();
  };
  return (whole, seen, sent) => ({
    ...{ whole, seen, sent, access: access.at(whole.local) },
    items: () => [itemOf(whole), itemOf(sent)],
  });
}
