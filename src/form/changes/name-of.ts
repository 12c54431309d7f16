import type { Translate } from '../../i18n/messages.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { labelFor } from '../../payload/text/wording.js';

const TRAIL_LENGTH = 3;

/**
 * "Line 2 › Price › Amount". However deep an item lies below `within`, the outermost step and each
 * row that has others beside it are named.
 */
export function nameOf(item: Item, t: Translate, within: Item | undefined): string {
  const depth = within ? within.ancestors.length : 0;
  const outer = item.ancestors.slice(0, Math.max(item.ancestors.length - depth - 1, 0));
  const line = [item, ...outer.filter((each) => each instanceof NamedItem || isRow(each))];
  const names = line.reverse().map((each) => {
    const { parent } = each;
    const label = labelFor(each, t);
    return parent && isOneOfMany(each)
      ? t('row', { label, number: parent.parts.indexOf(each) + 1 })
      : label;
  });
  return names
    .filter((_, at) => at === 0 || at > names.length - TRAIL_LENGTH || isOneOfMany(line[at]))
    .join(' › ');
}

function isRow(item: Item): boolean {
  return item.parent?.kind === 'repeat';
}

function isOneOfMany(item: Item | undefined): boolean {
  return !!item && isRow(item) && (item.parent?.parts.length ?? 0) > 1;
}
