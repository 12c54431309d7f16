import { shared } from '../copies/shared.js';
import type { Labels } from '../i18n/bundles.js';
import { translator, type Messages } from '../i18n/messages.js';
import {
  OpenPayload,
  toPayloadFaults,
  type Payload,
  type PayloadFault,
} from '../payload/payload.js';
import { Judge } from './judge.js';
import type { RuledTask, RuleSet, User } from './rule.js';

export interface ApplyRulesOptions {
  readonly rules?: RuleSet | readonly RuleSet[] | undefined;
  readonly user?: User | undefined;
  /** Decides which sets of rules are in scope, and brings those of its definition. */
  readonly task?: RuledTask | undefined;
  readonly strict?: boolean | undefined;
  readonly locale?: string | undefined;
  readonly messages?: Partial<Messages> | undefined;
  readonly labels?: Labels | undefined;
}

export interface AppliedRules {
  /** Faults in the rules themselves, such as a cycle or a path that the schema lacks. */
  readonly problems: readonly string[];
  /** What the form would say on this outcome. Errors block, warnings ask, and notices only tell. */
  check(
    outcome?: string,
  ): Promise<Readonly<Record<'errors' | 'warnings' | 'notices', PayloadFault[]>>>;
}

const judges = shared('judges', new WeakMap<Payload, Judge>());

/**
 * Applies rules to a payload, now and after each edit, just as the form does but without React.
 * A second call replaces the rules of the first.
 *
 * @example
 * const { errors } = await applyRules(payload, { rules, task, user }).check('APPROVE');
 */
export function applyRules(payload: Payload, options: ApplyRulesOptions = {}): AppliedRules {
  if (!(payload instanceof OpenPayload))
    throw new TypeError('applyRules takes the result of openPayload(…).');
  const t = translator(options.messages, options.locale, [options.labels]);
  judges.get(payload)?.engine.dispose();
  const judge = new Judge(payload, options);
  judges.set(payload, judge);
  return {
    problems: judge.problems,
    async check(outcome) {
      const { errors, warnings, notices } = await judge.verdictFor(outcome);
      return {
        errors: toPayloadFaults(errors, t),
        warnings: toPayloadFaults(warnings, t),
        notices: toPayloadFaults(notices, t),
      };
    },
  };
}
