import { readableName } from '../../../i18n/labels.js';
import type { User } from '../../../rules/rule.js';
import type { Task } from '../../../task/task.js';
import { childNamed } from '../../../xml/tree.js';
import { digest } from '../../shared/digest.js';
import { notice } from '../../shared/notice.js';
import type { Described } from '../definitions/definitions.js';
import { childrenNamed, textAt } from '../markup.js';
import { summaryOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { flexFieldsOf, type FlexLabels } from './flex-fields.js';
import { isClaimable, offerOf } from './offer.js';
import { DISMISS, dismissalOf, isFyiFor, isRestricted } from './outcomes.js';
import { leftOut, ruledAccess, type Parameter } from './parameters.js';
import { rolesOf } from './roles.js';
import { policyOf } from './signature.js';

interface Reading {
  readonly user: User;
  readonly described: Described;
  readonly flexLabels: FlexLabels;
  /** Those that Oracle lists for this user. */
  readonly outcomes: readonly string[];
  readonly parameters: readonly Parameter[];
  /** The host has a way to sign with a certificate. */
  readonly canSign: boolean;
}

/** The task as the form gets it. */
export async function seenBy(task: TaskDocument, reading: Reading): Promise<Task> {
  const { user, described, parameters, canSign } = reading;
  const { definition } = described;
  const summary = summaryOf(task, user.id, definition.title);
  const isFyi = isFyiFor(task, user.id);
  // Oracle lists outcomes on an unclaimed task only if acting claims it.
  const claimsByActing =
    !isFyi && isClaimable(task, summary) && (described.autoClaim ?? reading.outcomes.length > 0);
  const offered = outcomesOf(task, reading, claimsByActing);
  const { needsPassword, needsSignature } = policyOf(task, described);
  const isUnsigned = needsSignature && !canSign && offered.length > 0;

  const byRules = ruledAccess(definition, rolesOf(task, user, offered.length > 0));
  const missing = leftOut(task, parameters, definition, byRules);
  const shut = Object.fromEntries(missing.map((name) => [name, 'none'] as const));
  const offer = offerOf(task, summary, {
    user: user.id,
    hasOutcomes: offered.length > 0 && !isUnsigned,
    claimsByActing,
    isFyi,
    ruled: missing.length > 0 ? { ...byRules, items: { ...byRules.items, ...shut } } : byRules,
    restricted: definition.restrictedActions,
  });
  const isStuck = isFyi && summary.state === 'ASSIGNED' && offered.length === 0;
  const notices = [
    ...(described.notices ?? []),
    ...missing.map((name) => notice('partNotShown', { name: readableName(name) })),
    ...(isUnsigned ? [notice('needsCertificate')] : []),
    ...(isStuck ? [notice('cannotDismiss')] : []),
  ];

  const inFileOrder = definition.outcomes.filter((each) => offered.includes(each));
  const shown =
    offered.length > 0 ? [...new Set([...inFileOrder, ...offered])] : definition.outcomes;
  const needsComment = [...(definition.commentRequired ?? []), ...commentSteps(task, shown)];
  const payload = task.payloadXml;
  return {
    ...summary,
    ...offer,
    process: summary.process ?? definition.process,
    // Oracle's own version will not do: a save may leave it alone, and a comment may raise it.
    version: await digest(task.progress, payload),
    definition: {
      ...definition,
      outcomes: shown,
      commentRequired: shown.filter((each) => needsComment.includes(each)),
    },
    payload,
    user,
    fields: flexFieldsOf(task, reading.flexLabels, byRules),
    ...(needsPassword && { needsPassword }),
    ...(notices.length > 0 && { notices }),
  };
}

function outcomesOf(task: TaskDocument, reading: Reading, claims: boolean): readonly string[] {
  const { user, described, outcomes } = reading;
  if (outcomes.length > 0) return outcomes;
  if (dismissalOf(task, user.id)) return [DISMISS];
  return claims ? described.definition.outcomes.filter((each) => !isRestricted(task, each)) : [];
}

/** A step that names no outcome applies to all. */
function commentSteps({ system }: TaskDocument, outcomes: readonly string[]): string[] {
  return childrenNamed(system && childNamed(system, 'preActionUserSteps'), 'preActionUserStep')
    .filter((step) => textAt(step, 'userStep') === 'PROVIDE_COMMENTS')
    .flatMap((step) => textAt(step, 'outcome') ?? outcomes);
}
