import { parseJuel } from './expressions/parse-juel.js';
import { attempt, call, literal, operandsOf, operation } from './expressions/syntax.js';
import { stepsOf, Untranslatable, type Syntax } from './expressions/syntax.js';
import { workOut } from './expressions/work-out.js';
import type { Option } from './fields/field.js';
import { JsonNumber, scalarText, type Scalar } from './fields/json.js';
import { distinct } from './fields/options.js';
import { attribute, childrenOf, elementsIn, textIn, type ModelNode } from './model-tree.js';

/** A variable that decides where the process goes after a task. */
export interface TestedVariable {
  readonly name: string;
  /** Of an `object`, a member is tested. */
  readonly holds: 'text' | 'boolean' | 'number' | 'object';
  /** Empty where it is not only compared with constants. */
  readonly options: readonly Option[];
  /** When the process comes to test it. Undefined where its absence does no harm. */
  readonly neededIf: Syntax | undefined;
}

interface Way {
  readonly name: string | undefined;
  readonly test: Syntax | undefined;
  readonly isDefault: boolean;
  readonly target: string;
}

/** One place where a variable is read. `value` is what it is compared with, or a sample of it. */
interface Use {
  readonly name: string;
  readonly value: Scalar | undefined;
  readonly how: 'equal' | 'other' | 'member';
}

const ALWAYS = literal(true);
/** Nothing happens at these that could set a variable. */
const PASSED =
  /^(?:(?:exclusive|inclusive|parallel)Gateway|task|manualTask|intermediateThrowEvent)$/;
const NOT_VARIABLES = /^(?:execution|task|authenticatedUserId|loopCounter|nrOf\w*Instances)$/;
const MOST_WEIGHED = 10;
const SOMETHING_ELSE = 'OTHER';

/** The sequence flows of a process or a subprocess. */
export class Flows {
  readonly #passed = new Map<string, ModelNode>();
  readonly #outgoing = new Map<string | undefined, ModelNode[]>();

  constructor(scope: ModelNode) {
    for (const [element, node] of elementsIn(scope)) {
      const source = attribute(node, 'sourceRef');
      if (element === 'sequenceFlow')
        this.#outgoing.set(source, [...(this.#outgoing.get(source) ?? []), node]);
      const isIdle = !('messageEventDefinition' in node) && outputsOf(node).length === 0;
      if (PASSED.test(element) && isIdle) this.#passed.set(attribute(node, 'id') ?? '', node);
    }
  }

  /** What is tested before the process next does any work. */
  testedAfter(task: ModelNode): TestedVariable[] {
    const tested = new Map<string, TestedVariable>();
    const queue = new Map<ModelNode, Syntax>([[task, ALWAYS]]);
    const mapped = outputsOf(task);
    for (const [node, reached] of queue) {
      const ways = this.#waysFrom(node);
      const uses = ways.flatMap(({ test }) => (test ? usesIn(test) : []));
      for (const name of new Set(uses.map((use) => use.name))) {
        if (NOT_VARIABLES.test(name) || mapped.includes(name)) continue;
        const own = uses.filter((use) => use.name === name);
        tested.set(name, merged(tested.get(name), variableOf(name, own, ways, reached)));
      }
      for (const way of ways) {
        const next = this.#passed.get(way.target);
        if (!next) continue;
        const taken = both(reached, conditionOf(way, ways));
        const known = queue.get(next);
        // Each fork doubles the ways, so far from the task all count as taken.
        const isFar = queue.size > MOST_WEIGHED;
        queue.set(next, isFar ? ALWAYS : known ? either(known, taken) : taken);
      }
    }
    return [...tested.values()];
  }

  #waysFrom(node: ModelNode): Way[] {
    return (this.#outgoing.get(attribute(node, 'id')) ?? []).map((flow) => {
      const [condition] = childrenOf(flow, 'conditionExpression');
      const isDefault = attribute(node, 'default') === (attribute(flow, 'id') ?? '');
      const text = condition && textIn(condition);
      // A script names its variables as an expression does, if it is simple.
      const source = condition && attribute(condition, 'language') ? scriptAsJuel(text) : text;
      const test = source && !isDefault ? attempt(() => parseJuel(source)) : undefined;
      const target = attribute(flow, 'targetRef') ?? '';
      return { name: attribute(flow, 'name'), test, isDefault, target };
    });
  }
}

function scriptAsJuel(script = ''): string {
  return `\${${script.replace(/([=!]=)=/g, '$1').replace(/^return\b|;$/g, '')}}`;
}

function outputsOf(node: ModelNode): (string | undefined)[] {
  const outputs = childrenOf(node, 'extensionElements', 'inputOutput', 'outputParameter');
  return outputs.map((each) => attribute(each, 'name'));
}

function usesIn(node: Syntax, beside: Omit<Use, 'name'> = { value: true, how: 'other' }): Use[] {
  const [name, member] = stepsOf(node) ?? [];
  if (name !== undefined)
    return [{ name, ...beside, ...(member !== undefined && { how: 'member' }) }];
  const operands = operandsOf(node);
  const unknown = { value: undefined, how: 'other' } as const;
  // What a method is called on is most often a bean.
  if (node.kind === 'call' && node.name !== 'not')
    return operands.slice(1).flatMap((each) => usesIn(each, unknown));
  if (node.kind !== 'operation' || node.name === 'and' || node.name === 'or')
    return operands.flatMap((each) => usesIn(each));
  const isEquality = node.name === '=' || node.name === '!=';
  return operands.flatMap((each, at) => {
    const other = operands[1 - at];
    if (other?.kind === 'literal')
      return usesIn(each, { value: other.value, how: isEquality ? 'equal' : 'other' });
    return usesIn(each, isEquality ? unknown : { ...unknown, value: new JsonNumber('0') });
  });
}

function variableOf(name: string, uses: Use[], ways: Way[], reached: Syntax): TestedVariable {
  const values = uses.flatMap(({ value }) => (scalarText(value) ? [value ?? null] : []));
  const holds = uses.some(({ how }) => how === 'member')
    ? 'object'
    : values.length === 0 || values.some((each) => typeof each === 'string')
      ? 'text'
      : values.every((each) => typeof each === 'boolean')
        ? 'boolean'
        : 'number';
  const takesBlank = uses.some(({ value }) => value === null || value === '');
  const isListed = uses.every(({ how }) => how === 'equal') && values.length > 0;
  const listed = isListed && (holds === 'text' || holds === 'number') ? values : [];
  const options: Option[] = listed.map((each) => ({ value: scalarText(each) ?? '' }));
  const neededIf = takesBlank ? undefined : reached;
  const wayOf = (value: Scalar): Way | undefined => wayTaken(ways, name, value);
  const rest = listed.length > 0 ? wayOf(SOMETHING_ELSE) : undefined;
  if (!rest || listed.some((each) => wayOf(each) === rest))
    return { name, holds, options, neededIf };
  // One way is taken only for a value that the model does not name.
  const other = { value: SOMETHING_ELSE, label: rest.name };
  return { name, holds, options: holds === 'text' ? [...options, other] : [], neededIf };
}

/** The way for one value of a variable. A test that reads another variable is passed over. */
function wayTaken(ways: readonly Way[], name: string, value: Scalar): Way | undefined {
  const lookUp = (wanted: string): Scalar => {
    if (wanted !== name) throw new Untranslatable();
    return value;
  };
  const holds = ({ test }: Way): boolean => !!test && attempt(() => workOut(test, lookUp)) === true;
  return ways.find(holds) ?? ways.find(({ isDefault, test }) => isDefault || !test);
}

function merged(first: TestedVariable | undefined, next: TestedVariable): TestedVariable {
  if (!first) return { ...next, options: distinct(next.options) };
  const isListed = first.options.length > 0 && next.options.length > 0;
  // A later gateway may name the values that an earlier one lumps together.
  const earlier = first.options.filter(({ value }) => value !== SOMETHING_ELSE);
  const [a, b] = [first.neededIf, next.neededIf];
  const options = isListed ? distinct([...earlier, ...next.options]) : [];
  return { ...first, options, neededIf: a && b ? either(a, b) : (a ?? b) };
}

function conditionOf({ test, isDefault }: Way, ways: readonly Way[]): Syntax {
  if (!isDefault) return test ?? ALWAYS;
  return ways.reduce((all, way) => (way.test ? both(all, call('not', way.test)) : all), ALWAYS);
}

function both(a: Syntax, b: Syntax): Syntax {
  return a === ALWAYS ? b : b === ALWAYS ? a : operation('and', a, b);
}

function either(a: Syntax, b: Syntax): Syntax {
  return a === ALWAYS || b === ALWAYS ? ALWAYS : operation('or', a, b);
}
