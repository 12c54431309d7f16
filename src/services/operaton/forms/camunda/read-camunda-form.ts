import { decodeUnicode } from '../../../../xml/decode.js';
import { readJsonFile } from '../../../shared/json-file.js';
import { isList, isObject, memberOf, parseJson, scalarText } from '../fields/json.js';
import type { Json, JsonObject } from '../fields/json.js';

/** A `.form` file, as Camunda Modeler writes it. */
export interface CamundaForm {
  readonly kind: 'camunda-form';
  /** What a `formRef` calls it. */
  readonly id: string | undefined;
  readonly components: readonly Component[];
}

const INPUT =
  /^(?:text(?:field|area)|number|datetime|checkbox|checklist|taglist|radio|select|expression|filepicker)$/;
const MOST_KEYS = 20;

export class Component {
  readonly components: readonly Component[];
  readonly type: string;

  /** `where` is its place in the file, for an error to name. */
  constructor(
    private readonly settings: JsonObject,
    where: string,
  ) {
    this.type = this.text('type') ?? '';
    if (this.type === '') throw new Error(`${where} has no "type".`);
    if (this.isInput && this.keys.length === 0)
      throw new Error(`${where}, of the type "${this.type}", has no "key".`);
    if (this.keys.includes('') || this.keys.length > MOST_KEYS)
      throw new Error(`${where} needs a key like "customer.name", not "${this.keys.join('.')}".`);
    this.components = settings.has('components') ? componentsOf(settings, `${where}.`) : [];
  }

  get isInput(): boolean {
    return INPUT.test(this.type);
  }

  get isContainer(): boolean {
    return this.type === 'group' || this.type === 'dynamiclist';
  }

  get isList(): boolean {
    return this.type === 'dynamiclist' && this.get('isRepeating') !== false && this.keys.length > 0;
  }

  /** Nobody can edit it, whatever the variables are. */
  get isLocked(): boolean {
    return (
      this.type !== 'expression' && [this.get('readonly'), this.get('disabled')].includes(true)
    );
  }

  /** The steps to its value from the group around it. */
  get keys(): string[] {
    if (!this.isContainer && !this.isInput) return [];
    return this.text(this.isContainer ? 'path' : 'key')?.split('.') ?? [];
  }

  /** What a notice calls it. */
  get title(): string {
    const labels = ['label', 'dateLabel', 'timeLabel', 'alt', 'key', 'path', 'id'];
    const texts = labels.map((name) => this.text(name));
    return texts.find((each) => each && !/^=|\{\{/.test(each)) ?? this.type;
  }

  /** A setting, by a name such as `validate.min`. */
  get(name: string): Json | undefined {
    return name.split('.').reduce<Json | undefined>(memberOf, this.settings);
  }

  /** Undefined for a setting that is blank. */
  text(name: string): string | undefined {
    const text = scalarText(this.get(name));
    return text?.trim() ? text : undefined;
  }

  /** The FEEL of a setting that starts with `=`. */
  feel(name: string): string | undefined {
    return /^=\s*(\S[^]*)/.exec(this.text(name) ?? '')?.[1];
  }
}

export function readCamundaForm(content: string | Uint8Array, location: string): CamundaForm {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return readJsonFile(bytes, location, () => {
    const form = parseJson(decodeUnicode(bytes, location));
    if (!isObject(form) || !form.has('components'))
      throw new Error('The file is not a Camunda form: it has no "components".');
    const id = scalarText(form.get('id'));
    return { kind: 'camunda-form', id, components: componentsOf(form, '') };
  });
}

function componentsOf(owner: JsonObject, prefix: string): Component[] {
  const components = owner.get('components');
  if (!isList(components)) throw new Error(`"${prefix}components" must be a list.`);
  return components.map((each, at) => {
    const where = `${prefix}components[${at}]`;
    if (!isObject(each)) throw new Error(`${where} must be an object.`);
    return new Component(each, where);
  });
}
