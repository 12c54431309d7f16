import { annotated } from '../i18n/labels.js';
import type { Translate } from '../i18n/messages.js';
import type { NamedItem } from '../payload/items/named-item.js';
import { optionLabelFor } from '../payload/text/wording.js';
import { enumerationOf } from '../xsd/derivation.js';
import type { LabelledOption } from './field.js';

const LONGEST_OPTION_NOTE = 60;

/** The values to choose from, by a rule or by the type, each with its label in the form's language. */
export function optionsOf(item: NamedItem, t: Translate): LabelledOption[] | undefined {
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
