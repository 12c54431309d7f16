import type { Messages } from '../i18n/messages.js';
import { namedIn } from '../payload/write/arrange.js';
import { assessValue } from '../payload/faults/assess-value.js';
import type { Fault } from '../payload/faults/fault.js';
import { AttributeItem } from '../payload/items/attribute-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { isBlank } from '../xml/text.js';
import { isTruthy } from './expression/atoms.js';
import { textOf, type Reading } from './reading.js';
import type { CheckResult, Finding, Rule, StandardSchema } from './rule.js';
import { itemsAt } from './select.js';
import { isAboutSubmission } from './define-rules.js';

type RuleFault = Extract<Fault, { code: 'rule' }>;

const READY = {
  positive: '. > 0',
  notInFuture: '. <= current-dateTime()',
  notInPast: '. >= current-dateTime()',
} as const;

/** Runs the checks of one rule on one item. A blank or ill-typed value is not theirs to judge. */
export function runChecks(rule: Rule, item: Item, reading: Reading): Fault[] | Promise<Fault[]> {
  if (item.parent) reading.items('.');
  if (!isWorthChecking(item)) return [];
  return reading.byAnyClock(
    () => checkOnce(rule, item, reading),
    (result) => !Array.isArray(result) || result.length === 0,
  );
}

function checkOnce(rule: Rule, item: Item, reading: Reading): Fault[] | Promise<Fault[]> {
  const { is, check } = rule;
  if (is && !isTruthy(reading.atoms(READY[is])) && !reading.isStale)
    return [faultOf(rule, item, undefined, is)];
  if (check === undefined) return [];

  const result =
    typeof check === 'string'
      ? isTruthy(reading.atoms(check))
      : '~standard' in check
        ? byStandardSchema(check, rule, item, reading)
        : check(reading.context);
  const toFaults = (settled: CheckResult): Fault[] => {
    const faults = reading.isStale ? [] : faultsOf(settled, rule, item);
    // A message that the check has made up could quote the secret.
    return reading.isSecret ? faults.map((each) => ({ ...each, message: rule.message })) : faults;
  };
  return isThenable(result) ? Promise.resolve(result).then(toFaults) : toFaults(result);
}

/** A check that could not run has not passed. */
export function unavailable(item: Item): Fault {
  return {
    code: 'rule',
    item,
    message: undefined,
    key: 'checkUnavailable',
    isWarning: false,
    isFirm: true,
  };
}

function isWorthChecking(item: Item): boolean {
  if (item.kind === 'repeat') return item.parent?.active ?? false;
  if (!item.active || !(item instanceof NamedItem)) return false;
  if (item.kind === 'group') return item.filled;
  return !isBlank(textOf(item) ?? '') && !(item.written && assessValue(item).problem);
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value;
}

function faultsOf(result: CheckResult, rule: Rule, item: Item): RuleFault[] {
  if (result === true || result === undefined || result === null || result === '') return [];
  if (result === false) return [faultOf(rule, item, undefined)];
  return [typeof result === 'string' ? { message: result } : result]
    .flat()
    .map((finding: Finding) => {
      const [at = item] = finding.path === undefined ? [] : itemsAt(item, finding.path);
      return faultOf(rule, at, finding);
    });
}

function faultOf(
  rule: Rule,
  item: Item,
  finding: Finding | undefined,
  key: keyof Messages = 'checkFailed',
): RuleFault {
  return {
    code: 'rule',
    item,
    key,
    message: finding?.message ?? rule.message,
    isWarning: (finding?.severity ?? rule.severity) === 'warning',
    isFirm: isAboutSubmission(rule) || item.ruling.computed !== undefined,
  };
}

function byStandardSchema(
  schema: StandardSchema,
  rule: Rule,
  item: Item,
  reading: Reading,
): CheckResult | Promise<CheckResult> {
  const result = schema['~standard'].validate(plainData(item, '.', reading));
  const toFindings = ({ issues = [] }: Awaited<typeof result>): Finding[] =>
    issues.map(({ message, path = [] }) => {
      const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
      const steps = keys.map((key) =>
        typeof key === 'number' ? `[${key + 1}]` : `/${String(key)}`,
      );
      return { message: rule.message ?? message, path: `.${steps.join('')}` };
    });
  return isThenable(result) ? Promise.resolve(result).then(toFindings) : toFindings(result);
}

/** A value is its text, a list an array, and a group an object by step, such as `{ '@sku': 'A' }`. */
function plainData(item: Item, path: string, reading: Reading): unknown {
  if (item.kind === 'value') return textOf(item);
  if (item.kind === 'repeat')
    return reading
      .items(`../${item.name}`)
      .map((row, at) => plainData(row, `../${item.name}[${at + 1}]`, reading));
  const names = new Set(
    item.parts
      .flatMap((part) => (part.kind === 'repeat' && part.name ? [part] : namedIn(part)))
      .map((part) => (part instanceof AttributeItem ? '@' : '') + part.name),
  );
  const entries = [...names].flatMap((name): [string, unknown][] => {
    const found = reading.items(`${path}/${name}`);
    const present = found.filter((each) => each.active);
    const isList = found.length === 0 || found.some((each) => each.path.endsWith(']'));
    const data = present.map((each, at) => plainData(each, `${path}/${name}[${at + 1}]`, reading));
    return isList ? [[name, data]] : data.map((each) => [name, each]);
  });
  return Object.fromEntries(entries);
}
