import { annotated } from '../i18n/labels.js';
import type { Translate } from '../i18n/messages.js';
import type { NamedItem } from '../payload/items/named-item.js';
import { optionLabelFor } from '../payload/text/wording.js';
import { enumerationOf, holdsQNames } from '../xsd/derivation.js';
import type { LabelledOption } from './field.js';

const LONGEST_OPTION_NOTE = 60;

type Options = readonly LabelledOption[] | undefined;

/** By the language, the type, and all else that a label can depend on. */
const lists = new WeakMap<Translate, WeakMap<object, Map<string, Options>>>();

/**
 * The values to choose from, by a rule or by the type, each with its label in the form's language.
 * The cells of a column share one list.
 */
export function optionsOf(item: NamedItem, t: Translate): Options {
  const { valueType, ruling, owner } = item;
  if (!valueType || ruling.options || holdsQNames(valueType)) return labelled(item, t);
  const byType = lists.get(t) ?? new WeakMap<object, Map<string, Options>>();
  const byPlace = byType.get(valueType) ?? new Map<string, Options>();
  lists.set(t, byType.set(valueType, byPlace));
  const place = t.hasLabels
    ? [item.path.replace(/\[\d+\]/g, ''), item.type?.name, owner?.name, owner?.type.name].join(' ')
    : '';
  if (!byPlace.has(place)) byPlace.set(place, labelled(item, t));
  return byPlace.get(place);
}

function labelled(item: NamedItem, t: Translate): Options {
  const type = item.valueType;
  const values =
    type &&
    (enumerationOf(type) ?? (type.variety === 'list' ? enumerationOf(type.itemType) : undefined));
  if (!values && !item.ruling.options) return undefined;
  const labels = new Map(
    values?.map((each) => {
      const value = item.spell(each);
      const note = annotated(each.annotations, 'help', t.locale);
      const noted =
        note && note.length <= LONGEST_OPTION_NOTE && note !== value ? `${value} – ${note}` : value;
      const isEcho = note?.toLowerCase() === value.toLowerCase();
      return [value, annotated(each.annotations, 'label', t.locale) ?? (isEcho ? note : noted)];
    }),
  );
  const options =
    item.ruling.options ??
    (values && [...labels.keys()].map((value) => ({ value, label: undefined })));
  return options?.map(({ value, label }) => ({
    value,
    label: optionLabelFor(item, value, t) ?? (label ? t.text(label) : (labels.get(value) ?? value)),
  }));
}
