import type { Work } from '../../xml/slices.js';
import { isBlank, MARKUP } from '../../xml/text.js';
import { gapsOf, sourceTextOf, type XmlAttribute, type XmlElement } from '../../xml/tree.js';
import { isInstruction } from '../binding/xsi.js';
import type { ItemAccess } from './item-access.js';

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"[^"]*"|'[^']*')\s*>/g;
const CHILDREN_PER_STEP = 256;

/** The document without what `access` does not let the user read. Its root element always stays. */
export function* withhold(root: XmlElement, access: ItemAccess): Work<string> {
  const { text } = root.source;
  const around = (part: string): string =>
    access.own === 'none' ? part.replace(/<!--[^]*?-->|<\?(?!xml\s)[^]*?\?>/g, '') : part;
  const body = yield* shown(root, access);
  const prolog = withoutUnusedEntities(around(text.slice(0, root.start)), body);
  return prolog + body + around(text.slice(root.end));
}

export function isShownAttribute(attribute: XmlAttribute, access: ItemAccess): boolean {
  return (isInstruction(attribute) ? access.most : access.at(`@${attribute.local}`).own) !== 'none';
}

function* shown(element: XmlElement, access: ItemAccess): Work<string> {
  const { text } = element.source;
  let result = '';
  let from = element.start;
  for (const attribute of element.attributes) {
    if (isShownAttribute(attribute, access)) continue;
    result += text.slice(from, attribute.start);
    from = attribute.end;
  }
  result += text.slice(from, element.contentStart);

  for (const [index, loaded] of gapsOf(element).entries()) {
    const gap = access.own === 'none' && !isBlank(loaded) ? '' : loaded;
    const child = element.children[index];
    const inside = child && access.at(child.local);
    if (!child || !inside) result += gap;
    else if (inside.most !== 'none')
      result += gap + (inside.isPinned ? yield* shown(child, inside) : sourceTextOf(child));
    // Not even a blank line tells that something was there.
    else result += isBlank(gap.split(MARKUP).at(-1) ?? '') ? gap.trimEnd() : gap;
    if ((index + 1) % CHILDREN_PER_STEP === 0) yield;
  }
  return result + text.slice(element.contentEnd, element.end);
}

function withoutUnusedEntities(prolog: string, body: string): string {
  const kept = prolog.replace(ENTITY_DECLARATION, (declaration, name: string) =>
    (prolog + body).includes(`&${name};`) ? declaration : '',
  );
  return kept === prolog ? prolog : withoutUnusedEntities(kept, body);
}
