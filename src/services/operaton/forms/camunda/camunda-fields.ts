import type { LayoutEntry } from '../../../../rules/rule.js';
import { noteName, type Field, type FormFields } from '../fields/field.js';
import { inferField } from '../fields/infer-field.js';
import { isList, type Json } from '../fields/json.js';
import { layoutOfRows, type Cell } from '../fields/rows.js';
import type { Holdings } from '../holdings.js';
import { bindingsOf, pathOf, valuesAt, type Keys } from './bindings.js';
import { captionsOf, rowCaption } from './captions.js';
import { lookUpTerm } from './choice.js';
import { Computations } from './computations.js';
import { computedField } from './computed-field.js';
import { FieldTree, joined } from './field-tree.js';
import { inputField } from './input-field.js';
import { markdownOf } from './note-text.js';
import type { CamundaForm, Component } from './read-camunda-form.js';
import { Scope, syntaxOf, type Translation } from './scope.js';
import { OPEN, surrounded, within, type Surroundings } from './surroundings.js';
import { tableField } from './table-field.js';
import { plainText } from './template.js';

const MOST_BLANK_ROWS = 100;

export function camundaFields({ components }: CamundaForm, holdings: Holdings): FormFields {
  const unknown = new Set<Component>();
  // An expression may have read a result that later turned out to be unknown on the page.
  for (;;) {
    const { size } = unknown;
    const form = translated(components, holdings, unknown);
    if (unknown.size === size) return form;
  }
}

function translated(
  components: readonly Component[],
  holdings: Holdings,
  unknown: Set<Component>,
): FormFields {
  const [bindings, constants] = [bindingsOf(components), new Map<string, Json>()];
  const computations = new Computations();
  const translation: Translation = {
    holdings,
    bindings,
    constants,
    computations,
    unknown,
    lookUpTerm,
    wanted: [],
    notices: [],
  };
  const scope = new Scope(translation);
  for (const { component, keys } of bindings) {
    const node = keys.length === 1 ? syntaxOf(component.feel('expression')) : undefined;
    const json = node && component.type === 'expression' ? scope.constant(node) : undefined;
    if (json !== undefined) constants.set(keys.join(), json);
  }
  const tree = new FieldTree();
  const layout = new Builder(tree).layoutOf(components, { ...OPEN, scope, keys: [] });
  for (const keys of translation.wanted) {
    const field = tree.isFree(keys) && inferField(keys.at(-1) ?? '', valuesAt(keys, holdings));
    if (field) tree.put(keys, { ...field, isHidden: true, readOnly: true, isKept: true });
  }
  for (const [keys, field] of computations.helpers) tree.put(keys, field);
  return { fields: tree.fields, layout, notices: translation.notices };
}

/** Goes through the components, putting each field in the tree and its path in a layout. */
class Builder {
  readonly #placed = new Map<string, Keys>();
  #count = 0;

  constructor(private readonly tree: FieldTree) {}

  layoutOf(
    components: readonly Component[],
    around: Surroundings,
    heading?: string,
  ): LayoutEntry[] {
    const rows = new Map<unknown, Cell[]>();
    const captions = captionsOf(components, heading);
    for (const component of components) {
      // The task's own button completes it.
      if (component.type === 'button' || component.type === 'spacer') continue;
      const own = within(component, around);
      const caption = rowCaption(component, own.scope);
      const note = caption && this.#note(component, caption, own);
      if (note) rows.set(note, [{ entry: note }]);
      const entry = this.#entryOf(component, own, captions.get(component));
      const width = Number(component.text('layout.columns'));
      const columns = width >= 1 && width <= 16 ? width : undefined;
      if (entry)
        rows.set(rowOf(component), [...(rows.get(rowOf(component)) ?? []), { entry, columns }]);
    }
    return layoutOfRows([...rows.values()], (path) => {
      const keys = this.#placed.get(path) ?? [];
      const field = this.tree.at(keys);
      if (field?.kind === 'value') this.tree.put(keys, { ...field, isWide: true });
    });
  }

  #entryOf(
    component: Component,
    around: Surroundings,
    caption: string | undefined,
  ): LayoutEntry | undefined {
    const { scope, keys } = around;
    if (component.isList) return this.#list(component, around, caption);
    if (component.isContainer) {
      const title = plainText(component, 'label', scope);
      return { title, columns: 1, items: this.layoutOf(component.components, around, title) };
    }
    if (component.isInput) {
      const read = component.type === 'expression' ? computedField : inputField;
      const given = read(component, keys, scope);
      const field = { ...given, label: given.label ?? caption };
      // A file is a variable of its own, and cannot be a member of one.
      if (field.type !== 'file' || keys.length === 1) return this.#place(component, field, around);
    }
    const row = scope.rows.at(-1) ?? [];
    if (component.type === 'table') {
      const table = tableField(component, scope, this.tree, [...row, `_table-${++this.#count}`]);
      if (table) return this.#place(component, table.field, { ...around, keys: table.keys });
    }
    const text = markdownOf(component, scope);
    if (text === undefined) scope.omit(component);
    return text?.trim() ? this.#note(component, text, around) : undefined;
  }

  #note(component: Component, text: string, around: Surroundings): LayoutEntry | undefined {
    const row = around.scope.rows.at(-1) ?? [];
    const name = noteName(++this.#count);
    const place = { ...around, readOnly: false, keys: [...row, name] };
    return this.#place(component, { kind: 'note', name, text }, place);
  }

  #list(
    component: Component,
    around: Surroundings,
    caption: string | undefined,
  ): LayoutEntry | undefined {
    const { scope, keys } = around;
    if (!this.tree.isFree(keys)) return void scope.omit(component);
    const length = Math.min(
      Number(component.text('defaultRepetitions') ?? 1) || 0,
      MOST_BLANK_ROWS,
    );
    const initial = Array.from({ length }, () => new Map<string, Json>());
    const [rows = initial.length, ...others] = valuesAt(keys, scope.translation.holdings).map(
      (each) => (isList(each) ? each.length : initial.length),
    );
    const isFixed = component.get('allowAddRemove') !== true;
    const isEven = others.every((each) => each === rows);
    if (isFixed && !isEven) scope.ignore(component, 'allowAddRemove', 'false');
    const sections = this.layoutOf(component.components, {
      ...OPEN,
      keys,
      scope: scope.inRow(keys),
    });
    const layout = asColumns(sections, component);
    const list: Field = {
      kind: 'list',
      name: keys.at(-1) ?? '',
      label: plainText(component, 'label', scope) ?? caption,
      row: { kind: 'group', name: '', fields: [], layout, required: true },
      initial,
      count: isFixed && isEven ? rows : undefined,
    };
    return this.#put(list, around);
  }

  #place(component: Component, field: Field, around: Surroundings): LayoutEntry | undefined {
    const { scope, keys } = around;
    if (this.tree.isFree(keys)) return this.#put(field, around);
    const [first, second] = [this.tree.at(keys), surrounded(field, around)];
    const isTwin = first?.kind === 'value' && second.kind === 'value' && first.type === second.type;
    if (isTwin && !first.isHidden && !second.isHidden) this.tree.put(keys, joined(first, second));
    else scope.omit(component);
    return undefined;
  }

  #put(field: Field, around: Surroundings): string | undefined {
    const { keys, scope } = around;
    this.tree.put(keys, surrounded(field, around));
    const path = pathOf(keys.slice(scope.rows.at(-1)?.length));
    this.#placed.set(path, keys);
    return field.isHidden ? undefined : path;
  }
}

function rowOf(component: Component): unknown {
  return component.text('layout.row') ?? component;
}

/** Inputs that share one row are the columns of a table. */
function asColumns(sections: LayoutEntry[], { components }: Component): readonly LayoutEntry[] {
  const [only, second] = sections;
  const shown = components.filter(({ type }) => type !== 'expression');
  const isLine = new Set(shown.map(rowOf)).size === 1 && shown.every(({ isInput }) => isInput);
  return isLine && !second && typeof only === 'object' && 'items' in only ? only.items : sections;
}
