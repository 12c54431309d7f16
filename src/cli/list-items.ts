import { isMarker } from '../presentation/element-kinds.js';
import { isNote } from '../presentation/notes/fill-note.js';
import { ChoiceItem } from '../payload/items/choice-item.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { declaredIn } from '../payload/paths/naming.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { typeOptions } from '../payload/binding/xsi.js';
import { builtInRegistry } from '../widgets/built-in-widgets.js';
import type { Type } from '../xsd/model.js';

export interface ListedItem extends Pick<
  PayloadItem,
  'path' | 'label' | 'value' | 'required' | 'readOnly' | 'visible'
> {
  readonly kind: PayloadItem['kind'] | 'marker' | 'note';
  readonly type: string | undefined;
  /** Undefined for what the form draws itself. */
  readonly widget: string | undefined;
  readonly reason: string | undefined;
  /** The widget that a rule or the schema asks for, when there is no built-in one of that name. */
  readonly asksFor: string | undefined;
  readonly hidden: boolean;
  /** Its parts are left out, because they are listed under this path. */
  readonly sameAs?: string;
  /** The derived type that the element around it must be given first. */
  readonly onlyIn?: string | undefined;
}

interface Branch {
  listed: ListedItem;
  readonly inside: Branch[];
}

/**
 * The items of the form as it opens, and with `all` those that a person could add. Of the latter,
 * each type is spelt out once, since a recursive schema has no last item. Rows are added and types
 * switched on the way, so the payload is of no use afterwards.
 */
export function listItems(root: ElementItem, all: boolean): ListedItem[] {
  const firstAt = new Map<Type, string>();
  // What is put off is done breadth first, so that a type is spelt out where its paths are shortest.
  let later: (() => void)[] = [];
  const finish = (start: () => void): void => {
    const outer = later;
    later = [start];
    for (const step of later) step();
    later = outer;
  };

  const branchOf = (item: Item, isOpen: boolean): Branch => {
    const branch: Branch = { listed: describe(item, isOpen), inside: [] };
    if (isOpen && !item.folded) descend(item, branch, true);
    else if (all) later.push(() => descend(item, branch, false));
    return branch;
  };
  const descend = (item: Item, branch: Branch, isOpen: boolean): void => {
    if (all && item instanceof ElementItem) later.push(() => addOtherTypes(item, branch));
    if (item instanceof NamedItem && declaredIn(item.xsdType).length > 0) {
      const sameAs = firstAt.get(item.xsdType);
      if (sameAs === undefined) firstAt.set(item.xsdType, branch.listed.path);
      else if (!isOpen) return void (branch.listed = { ...branch.listed, sameAs });
    }
    for (const part of partsOf(item)) {
      const isThere = isOpen && item.holds(part);
      if (all || (isThere && !part.folded)) branch.inside.push(branchOf(part, isThere));
    }
    const isEmptyList = item instanceof RepeatItem && item.parts.length === 0;
    if (all && isEmptyList && item.particle.kind !== 'any')
      later.push(() => branch.inside.push(branchOf(item.addRow(), false)));
  };
  const addOtherTypes = (item: ElementItem, branch: Branch): void => {
    const own = item.xsdType;
    for (const type of typeOptions(item.declaration, item.state.settings.schema)) {
      if (firstAt.has(type) || declaredIn(type).length === 0) continue;
      firstAt.set(type, branch.listed.path);
      item.setType(type);
      const listed = new Set(flatten(branch).map(({ path }) => path));
      finish(() => {
        for (const part of item.parts.filter(({ path }) => !listed.has(path))) {
          const inner = branchOf(part, false);
          inner.listed = { ...inner.listed, onlyIn: type.name?.local };
          branch.inside.push(inner);
        }
      });
    }
    if (item.xsdType !== own) item.setType(own);
  };

  const top: Branch = { listed: describe(root, true), inside: [] };
  finish(() => descend(root, top, true));
  return (root.kind === 'value' ? [top] : top.inside).flatMap(flatten);
}

function partsOf(item: Item): readonly Item[] {
  if (!(item instanceof ChoiceItem)) return item.parts;
  return item.particle.parts.flatMap((_, index) => item.branch(index) ?? []);
}

function describe(item: Item, isOpen: boolean): ListedItem {
  const { path, label, type, value, required, readOnly } = item;
  const variety = item instanceof NamedItem ? item.valueType?.variety : type?.itemType && 'list';
  const kind = isMarker(item) ? 'marker' : isNote(item) ? 'note' : item.kind;
  const choice = kind === 'value' || kind === 'group' ? builtInRegistry.explain(item) : undefined;
  return {
    path,
    kind,
    label,
    type: type?.name ?? (variety === 'list' || variety === 'union' ? variety : type?.builtIn),
    widget: choice?.name,
    reason: choice?.reason,
    asksFor: choice && choice.by !== 'name' ? item.widget : undefined,
    value: isOpen ? value : undefined,
    required,
    readOnly,
    hidden: item.concealed,
    visible: isOpen && item.visible,
  };
}

function flatten({ listed, inside }: Branch): ListedItem[] {
  return [listed, ...inside.flatMap(flatten)];
}
