import type { TaskNotice } from '../../../../task/task.js';
import { notice } from '../../../shared/notice.js';
import { parseJuel } from '../expressions/parse-juel.js';
import { attempt, stepsOf, Untranslatable, type Syntax } from '../expressions/syntax.js';
import { constantOf, toCondition, toTerm, type Term } from '../expressions/to-expression.js';
import { allOf, anyOf, not } from '../fields/conditions.js';
import { stepOf, type Condition } from '../fields/field.js';
import { variableOf, type Control } from './control.js';
import type { Guard } from './guards.js';

/** Filters that only change how a value is written. */
const FORMAT = /\|\s*(?:currency|number|date)\s*(?::[^|]*)?$/;

/** With no script, an expression of AngularJS can only read the form's own controls. */
export class AngularScope {
  readonly #terms = new Map<string, Term>();

  constructor(
    controls: readonly Control[],
    private readonly notices: TaskNotice[],
  ) {
    for (const control of controls) {
      const name = variableOf(control);
      const model = control.attributes.get('ng-model')?.trim() ?? name;
      if (name && model) this.#terms.set(model, termOf(control, stepOf(name)));
    }
  }

  /** Whether any of some places is shown. Undefined for always, and where that cannot be told. */
  visible(places: readonly (readonly Guard[])[], title: string): Condition | undefined {
    const shows = ({ name, source }: Guard): Condition => {
      if (isLock(name)) return true;
      const holds = this.#condition(source);
      if (holds === undefined) this.ignore(title, name, source);
      return holds === undefined || (name === 'ng-hide' ? not(holds) : holds);
    };
    const visible = anyOf(...places.map((guards) => allOf(...guards.map(shows))));
    return visible === true ? undefined : visible;
  }

  /** A lock that cannot be translated is shut. */
  lock({ guards }: Control, title: string): Condition {
    const locks = guards.map(({ name, source }) => {
      const holds = isLock(name) && this.#condition(source);
      if (holds === undefined) this.notices.push(notice('fieldLocked', { name: title, source }));
      return holds ?? true;
    });
    return anyOf(...locks);
  }

  required({ attributes }: Control, title: string): Condition {
    const source = attributes.get('ng-required');
    if (source === undefined) return attributes.has('required');
    const holds = this.#condition(source);
    if (holds === undefined) this.ignore(title, 'ng-required', source);
    return holds ?? false;
  }

  /** One of our own expressions, for what stands between `{{` and `}}`. */
  value(source: string): string | undefined {
    return attempt(() => {
      const node = parsed(source.replace(FORMAT, ''));
      const { text, type } = toTerm(node, this.#resolve);
      // Of JavaScript's operators, several give an operand rather than true or false.
      if (type === 'boolean' && !stepsOf(node)) throw new Untranslatable();
      constantOf(text);
      return text;
    });
  }

  ignore(title: string, setting: string, source: string): void {
    this.notices.push(notice('settingIgnored', { name: title, source: `${setting}: ${source}` }));
  }

  #condition(source: string): Condition | undefined {
    return attempt(() => {
      const holds = this.#truthOf(parsed(source));
      // Throws for one that is too long.
      if (typeof holds === 'string') constantOf(holds);
      return holds;
    });
  }

  /** As in JavaScript, what is not true is false, and a text is true unless it is blank. */
  #truthOf(node: Syntax): Condition {
    if (node.kind === 'call' && node.name === 'not' && node.operands[0])
      return not(this.#truthOf(node.operands[0]));
    if (node.kind === 'operation' && (node.name === 'and' || node.name === 'or'))
      return (node.name === 'and' ? allOf : anyOf)(
        ...node.operands.map((each) => this.#truthOf(each)),
      );
    const { text, type } = toTerm(node, this.#resolve);
    return type === 'boolean' ? toCondition(node, this.#resolve) : `not(not(${text}))`;
  }

  readonly #resolve = (node: Syntax): Term => {
    const term = this.#terms.get(stepsOf(node)?.join('.') ?? '');
    if (!term) throw new Untranslatable();
    return term;
  };
}

function isLock(attribute: string): boolean {
  return attribute === 'ng-disabled' || attribute === 'ng-readonly';
}

/** What such forms use of it is written as in the engine's own language. */
function parsed(source: string): Syntax {
  const plain = source.replace(/'[^']*'|"[^"]*"|[=!]==|\bundefined\b/g, (token) =>
    token === 'undefined' ? 'null' : /^['"]/.test(token) ? token : token.slice(0, 2),
  );
  return parseJuel(`\${${plain}}`);
}

function termOf({ type, attributes }: Control, text: string): Term {
  const declared = attributes.get('cam-variable-type')?.toLowerCase() ?? '';
  if (type === 'checkbox') return { text: `(${text} = true())`, type: 'boolean' };
  if (declared === 'boolean' || /^(?:true|false)$/.test(attributes.get('ng-value') ?? ''))
    return { text, type: 'boolean' };
  if (attributes.has('multiple')) return { text, type: 'choices' };
  const isNumber = type === 'number' || /^(?:short|integer|long|float|double)$/.test(declared);
  return { text, type: isNumber ? 'number' : 'text' };
}
