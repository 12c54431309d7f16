import type { Translate } from '../i18n/messages.js';
import { writableTypes } from '../payload/binding/xsi.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Type } from '../xsd/model.js';
import { ChoiceItem } from '../payload/items/choice-item.js';
import type { Item } from '../payload/items/item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { labelFor, particleLabel, typeLabel } from '../payload/text/wording.js';
import { numberedLabel, qualified, wayDown } from './labels.js';
import type { ListNode, PlanNode, RowNode, SectionNode, TableNode } from './plan.js';
import { holdsProtected, isOffered } from './shown-parts.js';
import { walkFrom } from './walk.js';

const MOST_SEARCHED = 1000;

/** One entry of a section's menu. */
export type Command = Change & {
  /** It is about the section itself, rather than something in it. */
  readonly isAboutTop: boolean;
};

export type MenuNode = SectionNode | ListNode | TableNode | RowNode;

type Change = { readonly label: string } & (
  | { readonly action: 'add' | 'remove'; readonly item: Item }
  | { readonly action: 'move'; readonly item: Item; readonly to: number }
  | { readonly action: 'choose'; readonly item: ChoiceItem; readonly branch: number }
  | { readonly action: 'retype'; readonly item: ElementItem; readonly type: Type }
);

/** What can be done in a section or a row, and in those within it that have no menu of their own. */
export function* commandsIn(top: MenuNode, t: Translate): Generator<Command> {
  for (const change of changesIn(top, t)) {
    const { item } = change;
    yield {
      ...change,
      isAboutTop: item === top.item || (item.parent === top.item && top.kind === 'list'),
    };
  }
}

function* changesIn(top: MenuNode, t: Translate): Generator<Change> {
  const hasOwn = (node: PlanNode): boolean =>
    node.kind === 'row' || ('hasMenu' in node && node.hasMenu);
  // A list of one row is one section to the eye.
  const nameOf = (item: Item): string => pathLabel(top.item, item, t) || top.label;
  for (const { node, item } of walkFrom(top, (inner) => !hasOwn(inner))) {
    if (!item || item.locked) continue;
    if (!('place' in node && node.place && node.kind !== 'row')) yield* changesOf(item, nameOf, t);
    if (item instanceof RepeatItem) {
      const hasButton = node.kind === 'table' || (node.kind === 'list' && node.hasButtons);
      if (!hasButton && hasRoom(item))
        yield { action: 'add', item, label: t('addAnother', { label: nameOf(item) }) };
    } else if (item instanceof ChoiceItem) {
      if (!('hasPicker' in node && node.hasPicker))
        yield* switchesOf(item, nameOf(item.owner ?? item), t);
    } else if (node.kind !== 'offer') {
      const section = node.kind === 'row' ? node.rest : node;
      if (item instanceof ElementItem && section.kind === 'section' && !section.picksType)
        yield* typesOf(item, nameOf(item), t);
      for (const part of offersIn(item)) yield { action: 'add', item: part, label: nameOf(part) };
    }
  }
}

/** What a search also finds: the parts of absent groups, nearest first, as a schema can nest without end. */
export function commandsBeyond(commands: readonly Command[], top: Item, t: Translate): Command[] {
  const found = commands.flatMap(({ action, item }) =>
    action === 'add' && item.folded ? item : [],
  );
  const { length } = found;
  for (const item of found) {
    if (found.length > MOST_SEARCHED) break;
    if (item.kind === 'group' || item.kind === 'sequence')
      found.push(...item.parts.filter(isOpenToAdd));
  }
  return found
    .slice(length)
    .flatMap((item) =>
      item.name
        ? { action: 'add' as const, item, label: pathLabel(top, item, t), isAboutTop: false }
        : [],
    );
}

export function canRemove(item: Item): boolean {
  const isThere = item.filled || !item.owner?.showsOptionalParts;
  return !item.required && isThere && !item.readOnly && !holdsProtected(item);
}

function* changesOf(item: Item, nameOf: (item: Item) => string, t: Translate): Generator<Change> {
  const { parent } = item;
  const named = (key: 'removeNamed' | 'moveUp' | 'moveDown'): string =>
    t(key, { label: nameOf(item) });
  if (!(parent instanceof RepeatItem)) {
    // A plain value goes when it is emptied, which a tick box cannot be.
    const needsCommand =
      item.kind === 'value'
        ? item.parts.some((part) => part.filled) ||
          (item.type?.builtIn === 'boolean' && item.filled)
        : item.kind !== 'repeat';
    if (parent && needsCommand && !item.folded && canRemove(item))
      yield { action: 'remove', item, label: named('removeNamed') };
    return;
  }
  const [at, { length }] = [parent.indexOf(item), parent.parts];
  if (at < 0 || parent.readOnly || parent.pinned) return;
  if (at > 0) yield { action: 'move', item, to: at - 1, label: named('moveUp') };
  if (at < length - 1) yield { action: 'move', item, to: at + 1, label: named('moveDown') };
  if (length > parent.min) yield { action: 'remove', item, label: named('removeNamed') };
}

function* switchesOf(item: ChoiceItem, owner: string, t: Translate): Generator<Change> {
  const [chosen] = item.parts;
  if (!chosen || holdsProtected(item)) return;
  for (const [branch, particle] of item.particle.parts.entries()) {
    if (branch === item.chosen || item.isConcealed(branch)) continue;
    const label = t('insteadOf', {
      label: qualified(owner, particleLabel(particle, item.owner, t)),
      other: labelFor(chosen, t),
    });
    yield { action: 'choose', item, branch, label };
  }
}

function* typesOf(item: ElementItem, owner: string, t: Translate): Generator<Change> {
  const { declaration, state, source, xsdType } = item;
  const others = writableTypes(declaration, state.settings.schema, source).filter(
    (type) => type !== xsdType,
  );
  if (others.length === 0 || holdsProtected(item)) return;
  const other = typeLabel(xsdType, t) ?? labelFor(item, t);
  for (const type of others) {
    const label = qualified(owner, typeLabel(type, t) ?? labelFor(item, t));
    yield { action: 'retype', item, type, label: t('insteadOf', { label, other }) };
  }
}

function offersIn(item: Item): Item[] {
  return item.parts.filter((part) => isOffered(part) && isOpenToAdd(part) && item.holds(part));
}

function isOpenToAdd(item: Item): boolean {
  return !item.locked && !item.concealed;
}

function hasRoom(list: RepeatItem): boolean {
  return list.parts.length > 0 && list.parts.length < list.max && !list.readOnly && !list.pinned;
}

function pathLabel(top: Item, item: Item, t: Translate): string {
  if (item === top) return '';
  const core = top.kind === 'repeat' ? (top.parts[0] ?? top.parts.at(-1) ?? top) : top;
  if (item === core) return '';
  const way: Item[] = wayDown(item.ancestors.includes(core) ? core : top, item);
  if (way.at(-1) !== item) way.push(item);
  return way.map((each) => numberedLabel(each, t)).join(' › ');
}
