import { compileExpression } from '../../../../rules/expression/evaluate.js';
import { nodesOf } from '../../../../rules/expression/parse-expression.js';
import { Untranslatable } from '../expressions/syntax.js';
import type { Term } from '../expressions/to-expression.js';
import type { ValueField } from '../fields/field.js';
import { pathOf, type Keys } from './bindings.js';

/** The hidden fields of a form whose values follow other fields. */
export class Computations {
  /** Those that no component stands for. */
  readonly helpers: [Keys, ValueField][] = [];
  readonly #reads = new Map<string, readonly string[]>();

  /** Undefined for a result that is a list, or that would go round in a circle. */
  fieldFor(keys: Keys, { text, type }: Term): ValueField | undefined {
    if (type === 'list' || type === 'choices') return undefined;
    const reads = nodesOf(compileExpression(text)).flatMap((node) =>
      node.kind === 'path' ? node.text.replaceAll('[*]', '') : [],
    );
    const reached = new Set(reads);
    for (const path of reached) this.#reads.get(path)?.forEach((each) => reached.add(each));
    if (reached.has(pathOf(keys))) return undefined;
    this.#reads.set(pathOf(keys), reads);
    const own = type === 'number' ? 'decimal' : type === 'boolean' ? type : 'string';
    return { kind: 'value', name: keys.at(-1) ?? '', type: own, isHidden: true, compute: text };
  }

  /** Our expressions have no loops, so each row holds its own result, which is never stored. */
  inEachRow(list: Keys, term: Term): Term {
    const keys = [...list, `_each-${this.helpers.length + 1}`];
    const field = this.fieldFor(keys, term);
    if (!field) throw new Untranslatable();
    this.helpers.push([keys, { ...field, isKept: true }]);
    return { text: pathOf(keys), type: 'list' };
  }
}
