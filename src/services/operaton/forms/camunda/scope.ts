import type { TaskNotice } from '../../../../task/task.js';
import { notice } from '../../../shared/notice.js';
import { parseFeel } from '../expressions/parse-feel.js';
import { attempt, pathsIn, stepsOf, Untranslatable, type Syntax } from '../expressions/syntax.js';
import {
  constantOf,
  termOf,
  toCondition,
  toTerm,
  type Term,
} from '../expressions/to-expression.js';
import { workOut } from '../expressions/work-out.js';
import type { Condition } from '../fields/field.js';
import type { Json } from '../fields/json.js';
import type { Holdings } from '../holdings.js';
import { pathOf, startsWith, valuesAt, type Binding, type Keys } from './bindings.js';
import type { Computations } from './computations.js';
import type { Component } from './read-camunda-form.js';
import { rowLoopOf } from './row-loop.js';

/** What all the components of one form share while it is translated. */
export interface Translation {
  readonly holdings: Holdings;
  readonly bindings: readonly Binding[];
  /** The results of expression components that no field has a say in. */
  readonly constants: ReadonlyMap<string, Json>;
  /** The places that expressions read. A member of a row needs a field, even if none shows it. */
  readonly wanted: Keys[];
  readonly computations: Computations;
  /** The expression components whose results the page does not have. */
  readonly unknown: Set<Component>;
  /** The term for what is no path, where one field with few values decides it. */
  readonly lookUpTerm: (node: Syntax, scope: Scope) => Term | undefined;
  readonly notices: TaskNotice[];
}

const TERM_TYPES: Readonly<Record<string, Term['type']>> = {
  textfield: 'text',
  textarea: 'text',
  number: 'number',
  datetime: 'date',
  checklist: 'choices',
  taglist: 'choices',
  dynamiclist: 'list',
};

export function syntaxOf(feel: string | undefined): Syntax | undefined {
  return feel === undefined ? undefined : attempt(() => parseFeel(feel));
}

/**
 * What names mean at one place in a form. A field becomes a path, which follows the person's edits.
 * Any other variable becomes its value, so that it need not be sent to the page. Each method gives
 * undefined for what cannot be translated.
 */
export class Scope {
  constructor(
    readonly translation: Translation,
    /** The dynamic lists around it, outermost first. */
    readonly rows: readonly Keys[] = [],
    private readonly locals: ReadonlyMap<string, Json> = new Map(),
  ) {}

  inRow(list: Keys): Scope {
    return new Scope(this.translation, [...this.rows, list], this.locals);
  }

  with(locals: Iterable<readonly [string, Json]>): Scope {
    return new Scope(this.translation, this.rows, new Map([...this.locals, ...locals]));
  }

  condition(node: Syntax | undefined): Condition | undefined {
    const constant = node && this.constant(node);
    if (!node || constant !== undefined) return node && constant === true;
    return attempt(() => toCondition(node, (each) => this.#resolve(each)));
  }

  term(node: Syntax | undefined): Term | undefined {
    const constant = node && this.constant(node);
    if (!node || constant !== undefined) return node && termOf(constant ?? null);
    return attempt(() => {
      const term = toTerm(node, (each) => this.#resolve(each));
      // Throws for one that is too long.
      constantOf(term.text);
      return term;
    });
  }

  /** The value, if no field has a say in it. */
  constant(node: Syntax): Json | undefined {
    const { value, inputs } = this.now(node) ?? {};
    return inputs?.length === 0 ? value : undefined;
  }

  /** The value as the task arrives, with the fields that could change it. */
  now(node: Syntax | undefined): { value: Json; inputs: readonly Binding[] } | undefined {
    const { holdings, bindings, constants } = this.translation;
    const inputs = new Set<Binding>();
    const paths = node ? pathsIn(node) : [];
    const isRead = ({ keys }: Binding): boolean =>
      paths.some((path) => startsWith(path, keys) || startsWith(keys, path));
    const lookUp = (name: string): Json => {
      const known = this.locals.has(name) ? this.locals.get(name) : constants.get(name);
      if (known !== undefined) return known;
      const json = holdings.get(name);
      const isUnread = json === undefined && holdings.variables.has(name);
      if (isUnread || this.#isRelative(name)) throw new Untranslatable();
      const own = bindings.filter(({ keys }) => keys[0] === name);
      for (const each of own) if (!each.component.isLocked && isRead(each)) inputs.add(each);
      const { component } = own.find(({ keys }) => keys.length === 1) ?? {};
      return (
        json ?? component?.get('defaultValue') ?? (component?.type === 'checkbox' ? false : null)
      );
    };
    const value = node && attempt(() => workOut(node, lookUp));
    return value === undefined ? undefined : { value, inputs: [...inputs] };
  }

  /** The place that a path such as `this.price` or `customer.name` leads to. */
  keysOf(node: Syntax): Keys | undefined {
    const steps = stepsOf(node);
    const [first = ''] = steps ?? [];
    if (!steps || this.locals.has(first) || this.translation.constants.has(first)) return undefined;
    if (!this.#isRelative(first)) return steps;
    const climbs = steps.findIndex((step) => !/^_?parent_?$/.test(step));
    const rest = steps.slice(climbs + Number(/^_?this_?$/.test(steps[climbs] ?? '')));
    if (climbs < 0 || rest.length === 0 || /^_?i_?$/.test(first)) return undefined;
    return [...(this.rows[this.rows.length - 1 - climbs] ?? []), ...rest];
  }

  ignore(component: Component, setting: string, source = component.text(setting)): void {
    const parameters = { name: component.title, source: `${setting}: ${source?.trim() ?? ''}` };
    this.translation.notices.push(notice('settingIgnored', parameters));
  }

  omit({ title, type }: Component): void {
    const name = title === type ? type : `${title} (${type})`;
    this.translation.notices.push(notice('partNotShown', { name }));
  }

  #isRelative(name: string): boolean {
    const { holdings, bindings } = this.translation;
    if (!/^(?:this|parent|i|_(?:this|parent|i)_)$/.test(name)) return false;
    return !holdings.variables.has(name) && !bindings.some(({ keys }) => keys[0] === name);
  }

  #resolve(node: Syntax): Term {
    const constant = this.constant(node);
    if (constant !== undefined) return termOf(constant);
    const { bindings, wanted, holdings, computations, unknown } = this.translation;
    const loop = this.rows.length === 0 ? rowLoopOf(node, this) : undefined;
    const result = loop && this.inRow(loop.list).term(loop.body);
    if (loop && result) return computations.inEachRow(loop.list, result);
    const keys = this.keysOf(node);
    const found = keys ? undefined : this.translation.lookUpTerm(node, this);
    if (found) return found;
    const [name = ''] = keys ?? [];
    if (!keys || (holdings.variables.has(name) && holdings.get(name) === undefined))
      throw new Untranslatable();
    const own = bindings.find(
      (each) => each.keys.length === keys.length && startsWith(keys, each.keys),
    );
    const lists = bindings.filter(
      (each) => each.keys.length < keys.length && startsWith(keys, each.keys),
    );
    const isGroup = !own && bindings.some((each) => startsWith(each.keys, keys));
    if (isGroup || lists.some(({ component }) => !component.isList)) throw new Untranslatable();
    if (own && unknown.has(own.component)) throw new Untranslatable();
    if (!own && lists.length === 0) return termOf(valuesAt(keys, holdings)[0] ?? null);
    wanted.push(keys);
    const isRelative = this.#isRelative(stepsOf(node)?.[0] ?? '');
    const rows = isRelative ? this.rows.filter((row) => row.length < keys.length) : [];
    const text = pathOf(keys, rows);
    const isOfAllRows = lists.some((list) => !rows.some((row) => startsWith(row, list.keys)));
    if (isOfAllRows) return { text, type: 'list' };
    // A box that nobody has touched is false.
    if (own?.component.type === 'checkbox') return { text: `(${text} = true())`, type: 'boolean' };
    return { text, type: own && typeOf(own.component) };
  }
}

function typeOf(component: Component): Term['type'] {
  const hasTexts = /^(?:select|radio)$/.test(component.type) && component.get('values');
  return hasTexts ? 'text' : TERM_TYPES[component.type];
}
