import { unionKindOf } from '../entry/calendar/blank-parts.js';
import { mayBeDuration } from '../entry/read-duration.js';
import type { PayloadItem } from '../payload/payload-item.js';
import { BooleanView, Checkbox } from './boolean.js';
import { CalendarInput, CalendarView } from './calendar.js';
import { roleOf } from '../rules/conventions/roles.js';
import { businessWidgets } from './business/business-widgets.js';
import { DateUnionInput, DateUnionView } from './date-union.js';
import { DurationInput, DurationUnionInput, DurationView } from './duration.js';
import { FileInput, FileView } from './file.js';
import { Group } from './group.js';
import { NumberInput, NumberView, takesNumberOrWord } from './number.js';
import { Checkboxes, CheckboxesView, OptionView, Select } from './options.js';
import { Radios } from './radio.js';
import { registryOf, type Registry, type WidgetEntry } from './registry.js';
import { StoredFileInput, StoredFileView } from './stored-file.js';
import { TextArea, TextInput } from './text.js';

const LONGEST_LINE = 255;
const MOST_CHECKBOXES = 30;

const hasOptions = ({ options }: PayloadItem): boolean => options !== undefined;
const isCountry = (item: PayloadItem): boolean => roleOf(item) === 'country';
const isFreeText = (item: PayloadItem): boolean => item.kind === 'value' && !hasOptions(item);
const mayBeDate = (item: PayloadItem): boolean => unionKindOf(item) !== undefined;

function isLongText(item: PayloadItem): boolean {
  const { builtIn, facets } = item.type ?? {};
  if (!isFreeText(item)) return false;
  return builtIn === 'string' && (facets?.maxLength ?? 0) > LONGEST_LINE;
}

function isListOfOptions(item: PayloadItem): boolean {
  const options = item.type?.itemType?.facets.enumeration;
  return isFreeText(item) && options !== undefined && options.length <= MOST_CHECKBOXES;
}

export const builtInRegistry: Registry = registryOf(
  [
    { name: 'string', builtIn: 'string', widget: TextInput },
    { name: 'decimal', builtIn: 'decimal', widget: NumberInput, view: NumberView },
    { name: 'decimal', builtIn: 'float', widget: NumberInput, view: NumberView },
    { name: 'decimal', builtIn: 'double', widget: NumberInput, view: NumberView },
    { name: 'integer', builtIn: 'integer', widget: NumberInput, view: NumberView },
    { name: 'boolean', builtIn: 'boolean', widget: Checkbox, view: BooleanView },
    { name: 'date', builtIn: 'date', widget: CalendarInput, view: CalendarView },
    { name: 'time', builtIn: 'time', widget: CalendarInput, view: CalendarView },
    { name: 'dateTime', builtIn: 'dateTime', widget: CalendarInput, view: CalendarView },
    { name: 'duration', builtIn: 'duration', widget: DurationInput, view: DurationView },
    { name: 'file', builtIn: 'base64Binary', widget: FileInput, view: FileView },
    { name: 'stored file', widget: StoredFileInput, view: StoredFileView },
    { name: 'decimal', when: takesNumberOrWord, widget: NumberInput, view: NumberView },
    { name: 'date or text', when: mayBeDate, widget: DateUnionInput, view: DateUnionView },
    {
      name: 'duration or text',
      when: mayBeDuration,
      widget: DurationUnionInput,
      view: DurationView,
    },
    { name: 'text', when: isLongText, widget: TextArea },
    ...businessWidgets,
    {
      name: 'enumeration',
      when: (item) => hasOptions(item) && !isCountry(item),
      widget: Select,
      view: OptionView,
    },
    { name: 'enumeration list', when: isListOfOptions, widget: Checkboxes, view: CheckboxesView },
    { name: 'radio', widget: Radios, view: OptionView },
    { name: 'text', type: 'text', when: isFreeText, widget: TextArea },
  ],
  { value: { name: 'string', widget: TextInput }, group: { name: 'group', widget: Group } },
);

/**
 * The built-in widgets and your own. A path beats a named type, which beats a test, which beats a
 * built-in type. Then the nearer type wins, and then the later entry.
 *
 * @example
 * const registry = createRegistry([{ type: 'Rating', widget: Stars }]);
 * <HumanTaskForm taskId="1" registry={registry} />;
 */
export function createRegistry(entries: readonly WidgetEntry[] = []): Registry {
  return builtInRegistry.with(entries);
}
