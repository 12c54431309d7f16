import { attempt, call, literal, operandsOf, operation } from './expressions/syntax.js';
import { stepsOf, Untranslatable, withNames, type Syntax } from './expressions/syntax.js';
import { workOut } from './expressions/work-out.js';
import type { Option } from './fields/field.js';
import { JsonNumber, scalarText, type Scalar } from './fields/json.js';
import { distinct } from './fields/options.js';
import { expressionIn, outputsOf, type Flows, type Way } from './flows.js';
import { childrenOf, type ModelNode } from './model-tree.js';

/** A variable that decides where the process goes after a task. */
export interface TestedVariable {
  readonly name: string;
  /** Of an `object`, a member is tested. */
  readonly holds: 'text' | 'boolean' | 'number' | 'object';
  /** Empty where it is not only compared with constants. */
  readonly options: readonly Option[];
  /** What is stored if it is left blank. A test for an empty text would not hold for null. */
  readonly blank: '' | null;
  /** When the process comes to test it. Undefined where its absence does no harm. */
  readonly neededIf: Syntax | undefined;
}

/** One place where a variable is read. `value` is what it is compared with, or a sample of it. */
interface Use {
  readonly name: string;
  readonly value: Scalar | undefined;
  readonly how: 'equal' | 'other' | 'member';
}

const ALWAYS = literal(true);
const UNKNOWN = { value: undefined, how: 'other' } as const;
/** What these give is compared as the text itself would be. */
const RESPELLING = /^(?:(?:lower|upper) case|trim)$/;
const SEARCH = /^(?:contains|(?:starts|ends) with)$/;
const NOT_VARIABLES = /^(?:execution|task|authenticatedUserId|loopCounter|nrOf\w*Instances)$/;
const MOST_WEIGHED = 10;
const SOMETHING_ELSE = 'OTHER';

/** What is read after a task, before the process next does any work. */
export function testedAfter(task: ModelNode, flows: Flows): TestedVariable[] {
  const tested = new Map<string, TestedVariable>();
  const add = (uses: Use[], ways: Way[], reached: Syntax | undefined): void => {
    for (const name of new Set(uses.map((use) => use.name))) {
      const own = uses.filter((use) => use.name === name);
      if (!NOT_VARIABLES.test(name))
        tested.set(name, merged(tested.get(name), variableOf(name, own, ways, reached)));
    }
  };
  const outputs = outputsOf(task);
  // A gateway that tests the copy of a variable tests that variable.
  const unmapped = (test: Syntax): Syntax =>
    withNames(test, (name) => {
      if (!outputs.has(name)) return undefined;
      const source = outputs.get(name);
      return source?.kind === 'name' ? source : call('mapped()');
    });
  const queue = new Map<ModelNode, Syntax>([[task, ALWAYS]]);
  for (const [node, reached] of queue) {
    const [completion] = childrenOf(
      node,
      'multiInstanceLoopCharacteristics',
      'completionCondition',
    );
    const end = expressionIn(completion);
    if (end) add(usesIn(end), [], reached);
    const ways = flows
      .waysFrom(node)
      .map((way) => ({ ...way, test: way.test && unmapped(way.test) }));
    add(
      ways.flatMap(({ test }) => (test ? usesIn(test) : [])),
      ways,
      reached,
    );
    for (const way of ways) {
      if (!way.next) continue;
      const taken = both(reached, conditionOf(way, ways));
      const known = queue.get(way.next);
      // Each fork doubles the ways, so far from the task all count as taken.
      const isFar = queue.size > MOST_WEIGHED;
      queue.set(way.next, isFar ? ALWAYS : known ? either(known, taken) : taken);
    }
  }
  // The mapping fails on a variable that does not exist, but takes a blank one.
  for (const source of outputs.values())
    if (source?.kind === 'name' && !tested.has(source.name))
      add(usesIn(source, UNKNOWN), [], undefined);
  return [...tested.values()];
}

function usesIn(node: Syntax, beside: Omit<Use, 'name'> = { value: true, how: 'other' }): Use[] {
  const [name, member] = stepsOf(node) ?? [];
  if (name !== undefined)
    return [{ name, ...beside, ...(member !== undefined && { how: 'member' }) }];
  const operands = operandsOf(node);
  if (node.kind === 'call' && RESPELLING.test(node.name))
    return operands.flatMap((each) => usesIn(each, beside));
  if (node.kind === 'call' && SEARCH.test(node.name))
    return operands.flatMap((each) => usesIn(each, UNKNOWN));
  // What a method is called on is most often a bean.
  if (node.kind === 'call' && node.name !== 'not')
    return operands.slice(1).flatMap((each) => usesIn(each, UNKNOWN));
  if (node.kind !== 'operation' || node.name === 'and' || node.name === 'or')
    return operands.flatMap((each) => usesIn(each));
  const isEquality = node.name === '=' || node.name === '!=';
  return operands.flatMap((each, at) => {
    const other = operands[1 - at];
    if (other?.kind === 'literal')
      return usesIn(each, { value: other.value, how: isEquality ? 'equal' : 'other' });
    return usesIn(each, isEquality ? UNKNOWN : { ...UNKNOWN, value: new JsonNumber('0') });
  });
}

function variableOf(
  name: string,
  uses: Use[],
  ways: Way[],
  reached: Syntax | undefined,
): TestedVariable {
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
  const blank = uses.some(({ value }) => value === '') ? '' : null;
  const wayOf = (value: Scalar): Way | undefined => wayTaken(ways, name, value);
  const rest = listed.length > 0 ? wayOf(SOMETHING_ELSE) : undefined;
  if (!rest || listed.some((each) => wayOf(each) === rest))
    return { name, holds, options, blank, neededIf };
  // One way is taken only for a value that the model does not name.
  const other = { value: SOMETHING_ELSE, label: rest.name };
  return { name, holds, options: holds === 'text' ? [...options, other] : [], blank, neededIf };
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
