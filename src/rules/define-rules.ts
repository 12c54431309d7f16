import * as z from 'zod/mini';
import { parsePath } from '../payload/paths/path.js';
import { WIDTHS } from '../payload/items/ruling.js';
import { DocumentError } from '../xml/document-error.js';
import { compileExpression } from './expression/evaluate.js';
import { READY_CHECKS, type LayoutEntry, type Rule, type RuledTask, type RuleSet } from './rule.js';
import { versionFault } from './stored-version.js';

const WORKED_OUT = ['visible', 'hidden', 'readOnly', 'required', 'options', 'compute'] as const;
export const EFFECTS = [...WORKED_OUT, 'widget', 'width'] as const;
export const EXPRESSION_KEYS = [...WORKED_OUT, 'check'] as const;

const text = z.optional(z.string());
const flag = z.optional(z.boolean());
const callable = z.custom((value) => typeof value === 'function');
const standard = z.custom(
  (value) => typeof value === 'object' && value !== null && '~standard' in value,
);
const condition = z.optional(z.union([z.boolean(), z.string(), callable]));
const option = z.union([z.string(), z.strictObject({ value: z.string(), label: text })]);

const ruleShape = z.strictObject({
  name: text,
  path: text,
  type: text,
  ifPresent: flag,
  outcome: z.optional(z.union([z.string(), z.array(z.string())])),
  visible: condition,
  hidden: condition,
  readOnly: condition,
  required: condition,
  options: z.optional(z.union([z.array(option), z.string(), callable])),
  compute: z.optional(z.union([z.string(), callable])),
  readsClock: flag,
  widget: text,
  width: z.optional(z.enum(WIDTHS)),
  is: z.optional(z.enum(READY_CHECKS)),
  check: z.optional(z.union([z.string(), callable, standard])),
  message: text,
  severity: z.optional(z.enum(['error', 'warning'])),
  skipChecks: flag,
});

const entries: z.ZodMiniType<readonly LayoutEntry[]> = z.lazy(() => {
  const section = {
    title: text,
    columns: z.optional(z.literal([1, 2, 3, 4])),
    collapsed: flag,
    items: entries,
  };
  const tabs = z.array(z.strictObject({ ...section, title: z.string() }));
  return z.array(z.union([z.string(), z.strictObject(section), z.strictObject({ tabs })]));
});

const setShape = z.strictObject({
  version: z.optional(z.literal(1)),
  process: text,
  task: text,
  rules: z.optional(z.array(ruleShape)),
  layout: z.optional(z.record(z.string(), entries)),
  summary: z.optional(z.array(z.string())),
  builtInChecks: flag,
});

/**
 * Checks a set of rules, written as code or read from JSON, and gives it back. Throws a
 * `DocumentError` that names the rule for a wrong key, value or expression.
 *
 * @example
 * const rules = defineRules({
 *   process: 'Purchasing',
 *   rules: [
 *     { path: 'line[*]/total', compute: '../quantity * ../unitPrice' },
 *     { outcome: 'REJECT', path: 'reason', required: true, skipChecks: true },
 *   ],
 * });
 */
export function defineRules(set: RuleSet): RuleSet {
  const [issue] = setShape.safeParse(set).error?.issues ?? [];
  if (issue) {
    const [first, index, ...rest] = issue.path;
    const rule = first === 'rules' && typeof index === 'number' ? set.rules?.[index] : undefined;
    const key = (rule ? rest : issue.path).join('.');
    const what =
      issue.code === 'unrecognized_keys'
        ? `has the unknown key "${issue.keys.join('", "')}"`
        : `has a wrong value${key && ` for "${key}"`}`;
    if (key === 'version') throw refuse(versionFault('The rules are', set.version));
    throw refuse(`${rule ? `The rule "${nameOf(rule)}"` : 'The set of rules'} ${what}.`);
  }
  for (const rule of set.rules ?? []) {
    const fault = faultIn(rule);
    if (fault) throw refuse(`The rule "${nameOf(rule)}" ${fault}.`);
  }
  const path = Object.keys(set.layout ?? {}).find((each) => !parsePath(each));
  if (path !== undefined) throw refuse(`"${path}" in the layout is not a path.`);
  const fact = set.summary?.find((each) => !parsePath(each));
  if (fact !== undefined) throw refuse(`"${fact}" in the summary is not a path.`);
  return set;
}

/** The rules that a task definition carries. They are stored data, so they must say their version. */
export function storedRules(data: RuleSet): RuleSet {
  if (defineRules(data).version === undefined) throw refuse('Stored rules must have "version": 1.');
  return data;
}

export function effectsOf(rule: Rule): ((typeof EFFECTS)[number] | 'check')[] {
  const effects = EFFECTS.filter((key) => rule[key] !== undefined);
  return (rule.is ?? rule.check) ? [...effects, 'check'] : effects;
}

export function nameOf(rule: Rule): string {
  const effect = [...EFFECTS, 'is', 'check', 'skipChecks'].find((key) => key in rule);
  return (
    rule.name ??
    [rule.path ?? rule.type ?? rule.outcome ?? 'submission', effect].flat().join(' ').trim()
  );
}

/** Whether the rule waits for a submit, rather than following each edit. */
export function isAboutSubmission({ outcome, path, type }: Rule): boolean {
  return outcome !== undefined || (path ?? type) === undefined;
}

export function isFor(rule: Rule, outcome: string | undefined): boolean {
  return [rule.outcome ?? []].flat().some((each) => each.toLowerCase() === outcome?.toLowerCase());
}

export function isInScope({ process, task: name }: RuleSet, task: RuledTask | undefined): boolean {
  const fits = (wanted: string | undefined, actual: string | undefined): boolean =>
    wanted === undefined || wanted.toLowerCase() === actual?.toLowerCase();
  return fits(process, task?.definition.process) && fits(name, task?.definition.name);
}

function faultIn(rule: Rule): string | undefined {
  const { path, type, outcome } = rule;
  const effects = EFFECTS.filter((key) => rule[key] !== undefined);
  const lasting = effects.find((key) => key !== 'required');
  if (path !== undefined && type !== undefined) return 'has both a path and a type';
  if (path !== undefined && !parsePath(path)) return 'has a path that is not like "line[*]/@sku"';
  if (effects[0] && (path ?? type ?? '.') === '.')
    return `needs a path or a type for "${effects[0]}"`;
  if (outcome !== undefined && lasting)
    return `cannot make "${lasting}" depend on the outcome, which is chosen last`;
  if (rule.skipChecks && outcome === undefined) return 'needs an outcome for "skipChecks"';
  if (effects.length === 0 && !(rule.is ?? rule.check ?? rule.skipChecks)) return 'does nothing';
  for (const key of EXPRESSION_KEYS) {
    const source = rule[key];
    try {
      if (typeof source === 'string') compileExpression(source);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      return `has a fault in "${key}": ${error.message}`;
    }
  }
  return undefined;
}

function refuse(reason: string): DocumentError {
  return new DocumentError('definition', reason, { location: 'rules' });
}
