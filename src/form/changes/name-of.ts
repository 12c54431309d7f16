import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor } from '../../payload/text/wording.js';

const LAST_STEPS = 3;

/**
 * "Line 2 › Price › Amount". However deep an item lies below `within`, the outermost step that tells
 * anything is named, and so is each row that has others beside it.
 */
export function nameOf(item: Item, t: Translate, within: Item | undefined): string {
  const { ancestors } = item;
  const outer = ancestors.slice(
    0,
    Math.max(ancestors.length - (within?.ancestors.length ?? 0) - 1, 0),
  );
  const steps = outer.filter((each) => each instanceof NamedItem || isOneOfMany(each)).reverse();
  const first = within ? 0 : steps.findIndex((each) => !isEnvelope(each));
  const line = [...(first < 0 ? steps.slice(-1) : steps.slice(first)), item];
  return line
    .filter((each, at) => at === 0 || at >= line.length - LAST_STEPS || isOneOfMany(each))
    .map((each) => {
      const label = labelFor(each, t);
      const rows = isOneOfMany(each) ? each.parent?.parts : undefined;
      return rows ? t('row', { label, number: rows.indexOf(each) + 1 }) : label;
    })
    .join(' › ');
}

function isOneOfMany({ parent }: Item): boolean {
  return parent?.kind === 'repeat' && parent.parts.length > 1;
}

/** The only element in the one around it, as the message is in an ISO 20022 `Document`. */
function isEnvelope(item: Item): boolean {
  return item.kind === 'group' && !isOneOfMany(item) && item.owner?.source?.children.length === 1;
}
