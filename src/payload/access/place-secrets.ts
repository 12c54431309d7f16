import { sameName } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { isExtra } from '../guard/seats.js';
import { ChoiceItem } from '../items/choice-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { namedIn } from '../write/arrange.js';

/** What was withheld has no place in what was sent. */
export class Misfit extends Error {}

export interface Placement {
  /** The stored child that each sent one has come from. */
  readonly pairs: Map<XmlElement, XmlElement>;
  /** The withheld children, by the sent child that they follow. Undefined is the start. */
  readonly after: Map<XmlElement | undefined, XmlElement[]>;
}

/**
 * Finds where the schema wants the withheld children of `whole` among the children of `sent`. A child
 * that was not sent but has a secret inside stays whole: the page that left it out could not know.
 */
export function placeSecrets(
  whole: ElementItem,
  sent: ElementItem,
  hasSecret: (child: XmlElement) => boolean,
): Placement {
  const holdsSecret = (item: Item): boolean =>
    loadedIn(item).some(({ source }) => source && hasSecret(source));
  const { pairs, after }: Placement = { pairs: new Map(), after: new Map() };
  let last: XmlElement | undefined;

  const walk = (old: Item | undefined, now: Item | undefined): void => {
    if ((old ?? now) instanceof ElementItem) {
      const [before, source] = [old, now].map((each) => (each as ElementItem | undefined)?.source);
      last = source ?? last;
      if (before && (old?.withheld || (!source && hasSecret(before))))
        after.set(last, [...(after.get(last) ?? []), before]);
      else if (before && source && sameName(before, source)) pairs.set(source, before);
    } else if (
      old instanceof ChoiceItem &&
      now instanceof ChoiceItem &&
      old.chosen !== now.chosen
    ) {
      if (now.filled && holdsSecret(old)) throw new Misfit();
      walk(old.parts[0], undefined);
      walk(undefined, now.parts[0]);
    } else if ((old ?? now)?.kind === 'repeat') walkRows(old, now);
    else walkParts(old, now);
  };

  const walkParts = (old: Item | undefined, now: Item | undefined): void => {
    const [olds = [], news = []] = [old, now].map((each) =>
      each?.parts.filter((part) => !isExtra(part) && !('use' in part)),
    );
    for (let at = 0; at < Math.max(olds.length, news.length); at++) walk(olds[at], news[at]);
  };

  // A row that is all secret was not sent, and the others of such a list cannot have moved.
  const walkRows = (old: Item | undefined, now: Item | undefined): void => {
    const news = (now?.parts.filter((row) => row.filled) ?? []).values();
    for (const row of old?.parts ?? []) {
      const isShown = loadedIn(row).some((each) => !each.withheld);
      const twin = isShown ? news.next().value : undefined;
      if (isShown && !twin && row.kind === 'sequence' && holdsSecret(row)) throw new Misfit();
      walk(row, twin);
    }
    for (const row of news) walk(undefined, row);
  };

  if (whole.xsdType !== sent.xsdType || sent.nil !== whole.nil) {
    if (whole.parts.some(holdsSecret)) throw new Misfit();
  }
  if (whole.xsdType === sent.xsdType) walkParts(whole, sent);
  const strays = sent.parts.filter((part) => part instanceof ElementItem && isExtra(part)).values();
  for (const old of whole.parts.filter((part) => part instanceof ElementItem && isExtra(part)))
    walk(old, old.withheld ? undefined : strays.next().value);
  return { pairs, after };
}

function loadedIn(item: Item): ElementItem[] {
  return namedIn(item).filter(
    (each): each is ElementItem => each instanceof ElementItem && !!each.source,
  );
}
