import { isBlank, MARKUP } from '../../xml/text.js';
import { gapsOf, type XmlElement } from '../../xml/tree.js';
import type { ItemAccess } from './item-access.js';
import { isInstruction } from '../binding/xsi.js';

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"[^"]*"|'[^']*')\s*>/g;

/** The document without what `access` does not let the user read. Its root element always stays. */
export function withhold(root: XmlElement, access: ItemAccess): string {
  const { text } = root.source;
  const around = (part: string): string =>
    access.own === 'none' ? part.replace(/<!--[^]*?-->|<\?(?!xml\s)[^]*?\?>/g, '') : part;
  const body = shown(root, access);
  const prolog = withoutUnusedEntities(around(text.slice(0, root.start)), body);
  return prolog + body + around(text.slice(root.end));
}

function shown(element: XmlElement, access: ItemAccess): string {
  const { text } = element.source;
  if (!access.isPinned) return text.slice(element.start, element.end);

  let result = '';
  let from = element.start;
  for (const attribute of element.attributes) {
    const level = isInstruction(attribute) ? access.most : access.at(`@${attribute.local}`).own;
    if (level !== 'none') continue;
    result += text.slice(from, attribute.start);
    from = attribute.end;
  }
  result += text.slice(from, element.contentStart);

  gapsOf(element).forEach((loaded, index) => {
    const gap = access.own === 'none' && !isBlank(loaded) ? '' : loaded;
    const child = element.children[index];
    const inside = child && access.at(child.local);
    if (!child || !inside) result += gap;
    else if (inside.most !== 'none') result += gap + shown(child, inside);
    // Not even a blank line tells that something was there.
    else result += isBlank(gap.split(MARKUP).at(-1) ?? '') ? gap.trimEnd() : gap;
  });
  return result + text.slice(element.contentEnd, element.end);
}

function withoutUnusedEntities(prolog: string, body: string): string {
  const kept = prolog.replace(ENTITY_DECLARATION, (declaration, name: string) =>
    (prolog + body).includes(`&${name};`) ? declaration : '',
  );
  return kept === prolog ? prolog : withoutUnusedEntities(kept, body);
}
