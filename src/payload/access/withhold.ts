import type { Work } from '../../xml/slices.js';
import { isBlank, MARKUP } from '../../xml/text.js';
import type { XmlAttribute, XmlElement } from '../../xml/tree.js';
import { isInstruction } from '../binding/xsi.js';
import type { ItemAccess } from './item-access.js';

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"[^"]*"|'[^']*')\s*>/g;
const CHILDREN_PER_STEP = 1024;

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

function* shown(root: XmlElement, access: ItemAccess): Work<string> {
  const { text } = root.source;
  const kept: string[] = [];
  let from = root.start;
  const cut = (start: number, end: number): void => {
    kept.push(text.slice(from, start));
    from = end;
  };
  const cutText = (start: number, end: number, { own }: ItemAccess): boolean => {
    const isSecret = own === 'none' && !isBlank(text.slice(start, end));
    if (isSecret) cut(start, end);
    return isSecret;
  };

  let visited = 0;
  function* visit(element: XmlElement, here: ItemAccess): Work<void> {
    for (const attribute of element.attributes)
      if (!isShownAttribute(attribute, here)) cut(attribute.start, attribute.end);
    let gapStart = element.contentStart;
    for (const child of element.children) {
      const isGapCut = cutText(gapStart, child.start, here);
      const inside = here.at(child.local);
      if (inside.most === 'none') {
        const gap = isGapCut ? '' : text.slice(gapStart, child.start);
        // Not even a blank line tells that something was there.
        const isIndent = isBlank(gap.includes('<') ? (gap.split(MARKUP).at(-1) ?? '') : gap);
        cut(child.start - (isIndent ? gap.length - gap.trimEnd().length : 0), child.end);
      } else if (inside.isPinned) yield* visit(child, inside);
      gapStart = child.end;
      if (++visited % CHILDREN_PER_STEP === 0) yield;
    }
    cutText(gapStart, element.contentEnd, here);
  }
  yield* visit(root, access);
  return kept.join('') + text.slice(from, root.end);
}

function withoutUnusedEntities(prolog: string, body: string): string {
  const kept = prolog.replace(ENTITY_DECLARATION, (declaration, name: string) =>
    (prolog + body).includes(`&${name};`) ? declaration : '',
  );
  return kept === prolog ? prolog : withoutUnusedEntities(kept, body);
}
