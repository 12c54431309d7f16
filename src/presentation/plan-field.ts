import type { NamedItem } from '../payload/items/named-item.js';
import { labelFor } from '../payload/text/wording.js';
import { joinLabels, qualified } from './labels.js';
import { alignmentOf } from './passes/align-decimals.js';
import { columnOf } from './passes/find-matrix.js';
import { isDetail, unitOf } from './passes/join-attributes.js';
import { isLine } from './passes/merge-wrappers.js';
import { sizeOf } from './passes/size-fields.js';
import type { FieldNode, PlanNode } from './plan.js';
import { inside, type Setting } from './setting.js';
import { shownParts } from './shown-parts.js';

export const NO_CONTENT = (): PlanNode[] => [];

export function planField(item: NamedItem, setting: Setting): FieldNode {
  const { survey, prefix, place, taken } = setting;
  const own = setting.label ?? labelFor(item, survey.t);
  const isAttribute = 'use' in item;
  const label = isAttribute ? qualified(prefix, own) : joinLabels(prefix, own);
  const unit = unitOf(item, survey);
  const isOfValue =
    isAttribute && prefix !== undefined && !!item.parent && isLine(item.parent, survey);
  const followsValue = isOfValue && item.parent?.kind === 'value' && !taken.has(item.parent);
  const owner = followsValue ? qualified(prefix, '') : undefined;
  return {
    kind: 'field',
    item,
    label,
    place,
    size: sizeOf(item, owner ? own : label, survey),
    unit:
      unit && !unit.concealed && !taken.has(unit)
        ? planField(unit, inside(setting, { prefix: undefined }))
        : undefined,
    ...alignmentOf(item, survey),
    owner,
    column: columnOf(item, survey),
    isDetail: isOfValue && isDetail(item, survey),
    content: item.parts.length === 0 ? NO_CONTENT : () => planAttributes(item, label, setting),
  };
}

/** All that a value has but its unit. In a big form, their labels say whose they are. */
export function planAttributes(item: NamedItem, label: string, setting: Setting): PlanNode[] {
  const { survey } = setting;
  const unit = setting.taken.get(item) === 'tagged' ? undefined : unitOf(item, survey);
  const within = inside(setting, { prefix: survey.isDense ? label : undefined });
  return shownParts(item, survey)
    .filter((part) => part !== unit && !part.folded)
    .flatMap((part) => setting.plan(part, within));
}
