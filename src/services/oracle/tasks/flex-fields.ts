import { readableName } from '../../../i18n/labels.js';
import { withholdsAnything } from '../../../payload/access/item-access.js';
import type { TaskAccess } from '../../../task/access.js';
import type { TaskSummary } from '../../../task/task.js';
import { childNamed } from '../../../xml/tree.js';
import { childrenNamed, textAt } from '../markup.js';
import type { TaskDocument } from '../task-document.js';

/** Labels by slot. */
export type FlexLabels = Readonly<Record<string, string>>;

/** The host's choice, or else, if the host wants them, those that Oracle's administrator has labelled. */
export function flexLabelsOf(
  { root }: TaskDocument,
  own: FlexLabels | undefined,
  showsLabelled = false,
): FlexLabels {
  if (own || !showsLabelled) return own ?? {};
  const mappings = childrenNamed(childNamed(root, 'systemMessageAttributes'), 'flexfieldMappings');
  return Object.fromEntries(
    mappings.flatMap((each) => {
      const [slot, label] = [textAt(each, 'flexfield'), textAt(each, 'attributeLabel')];
      return slot && label ? [[slot, /\s/.test(label) ? label : readableName(label)]] : [];
    }),
  );
}

/** They are copies of unknown parts of the payload, so whoever may not read all of it gets none. */
export function flexFieldsOf(
  { root }: TaskDocument,
  labels: FlexLabels,
  access: TaskAccess,
): TaskSummary['fields'] {
  if (withholdsAnything(access)) return undefined;
  const slots = childNamed(root, 'systemMessageAttributes')?.children ?? [];
  const fields = Object.entries(labels).flatMap(([slot, label]) => {
    const source = slots.find(({ local }) => local.toLowerCase() === slot.toLowerCase());
    const value = textAt(source);
    if (value === undefined) return [];
    return [[label, /number/i.test(slot) ? withoutExponent(value) : value] as const];
  });
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

// Java writes ten million as 1.0E7.
function withoutExponent(number: string): string {
  const [, whole, fraction = '', exponent] = /^(-?\d)\.(\d+)E(\d\d?)$/.exec(number) ?? [];
  if (!whole) return number;
  const places = Number(exponent);
  const rest = fraction.slice(places);
  return whole + fraction.slice(0, places).padEnd(places, '0') + (rest && `.${rest}`);
}
