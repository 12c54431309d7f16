import type { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { ROOT_PATH } from '../payload/paths/path.js';
import { labelFor } from '../payload/text/wording.js';
import { isMarker } from './element-kinds.js';
import { joinLabels } from './labels.js';
import { itemBelow } from './passes/apply-layout.js';
import { isNote } from './notes/fill-note.js';
import { hasPicker, isBlank, needsFrame } from './passes/merge-wrappers.js';
import { planAttributes, planField } from './plan-field.js';
import { planList } from './plan-list.js';
import { planSection } from './plan-section.js';
import type { ListNode, Plan, PlanNode, SectionNode } from './plan.js';
import { inside, takenFrom, type Setting } from './setting.js';

import { planSummary, summarySources } from './summary/plan-summary.js';
import { Survey, type PlanOptions } from './survey.js';
import { isTable } from './tables/is-table.js';
import { planTable } from './tables/plan-table.js';
import { childrenOf } from './walk.js';

/** About three screens of inputs. */
const LONG_FROM = 60;

/** Plans the page of a payload. It changes nothing in the payload. */
export function planPage(root: ElementItem, options: PlanOptions): Plan {
  const survey = new Survey(root, options);
  const top: Setting = { survey, plan: planItem, depth: 0, isTop: true, taken: new Map() };
  const { isReading, isDense } = survey;
  return {
    get root() {
      return nodeOf(root, top);
    },
    summary: () => planSummary(survey),
    summarySources: () => summarySources(survey),
    isReading: isReading && !survey.isTree,
    isDense,
    isNew: survey.isNew,
    hasMenus: survey.hasMenus,
    isLong: survey.census(root).values >= LONG_FROM,
    nodeOf: (item) => nodeOf(item, { ...top, depth: 1, isTop: false }),
    itemAt: (path) => (path === ROOT_PATH ? root : itemBelow(root, path, survey)),
    nodesApart: (item, elsewhere, prefix) =>
      planItem(item, { ...top, prefix, taken: new Map(elsewhere.map((each) => [each, 'whole'])) }),
  };
}

/** All recursion between kinds of item goes through here. */
function planItem(item: Item, setting: Setting): PlanNode[] {
  const { survey, taken, prefix } = setting;
  const how = taken.get(item);
  if (how && how !== 'whole' && item instanceof NamedItem)
    return planAttributes(item, joinLabels(prefix, labelFor(item, survey.t)), inside(setting));
  if (how) return [];
  const node = nodeOf(item, setting);
  const mayBeEmptied = node.kind === 'section' || node.kind === 'list';
  return mayBeEmptied && node.without ? (remnantsOf(node, setting) ?? [node]) : [node];
}

function nodeOf(item: Item, setting: Setting): PlanNode {
  const { survey, place, prefix } = setting;
  const named = (): { label: string; place: typeof place } => ({
    label: joinLabels(prefix, setting.label ?? labelFor(item, survey.t)),
    place,
  });
  if (isNote(item)) return { kind: 'note', item, ...named() };
  if (isMarker(item)) return { kind: 'marker', item, ...named() };
  const isBorrowed = (): boolean => takenFrom(item, setting).length > 0;
  const isAskedFor =
    item.kind === 'value' && !item.removed && item.state.settings.sparse && !item.required;
  if (item.folded && !isAskedFor && !isBorrowed()) return { kind: 'offer', item, ...named() };
  if (item instanceof NamedItem && item.kind === 'value') return planField(item, setting);
  if (item instanceof RepeatItem)
    return isTable(item, survey) && !setting.isInFold && !isBorrowed()
      ? planTable(item, setting)
      : planList(item, setting);
  if (isBlank(item, survey) && !isBorrowed()) {
    // One that came empty and could as well be absent says nothing. Its section's menu has it.
    const isTelling = item.mandatory || !(item instanceof NamedItem && item.source);
    return { kind: isTelling ? 'blank' : 'remnant', item, ...named() };
  }
  return planSection(item, setting);
}

/** What is left of a group whose parts have all been taken. Undefined if it still has something to draw. */
function remnantsOf(node: SectionNode | ListNode, { survey }: Setting): PlanNode[] | undefined {
  const { item, label } = node;
  if (hasPicker(item, survey) || (needsFrame(item, survey) && !survey.layoutOf(item)))
    return undefined;
  const unbanded = (each: PlanNode): readonly PlanNode[] =>
    each.kind === 'band' ? each.nodes : [each];
  const left = childrenOf(node).flatMap(unbanded);
  return left.every(({ kind }) => kind === 'remnant')
    ? [{ kind: 'remnant', item, label }, ...left]
    : undefined;
}
