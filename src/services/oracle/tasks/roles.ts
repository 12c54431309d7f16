import type { User } from '../../../rules/rule.js';
import { ROLES, type Role } from '../../../task/access.js';
import type { XmlElement } from '../../../xml/tree.js';
import { childrenNamed, textAt } from '../markup.js';
import { isUser, partyOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { tokensOf } from './offer.js';

/**
 * What the user is to the task, as far as the task shows it. Membership of a group or an application
 * role is known only from `user.roles`, or from what Oracle offers.
 */
export function rolesOf(task: TaskDocument, user: User, isOffered: boolean): Role[] {
  const isThem = (id: string | undefined): boolean => isUser(id, user.id);
  const isIn = (id: string | undefined): boolean =>
    user.roles?.some((role) => isUser(id, role)) ?? false;
  const isAmong = (identities: readonly XmlElement[]): boolean =>
    identities.map(partyOf).some((party) => (party?.kind === 'user' ? isThem : isIn)(party?.id));
  const at = (name: string): string | undefined => textAt(task.root, name);
  const has: Record<Role, boolean> = {
    assignee:
      isOffered ||
      isAmong(task.assignees) ||
      isThem(task.attribute('acquiredBy')) ||
      tokensOf(task).includes('ACQUIRE'),
    creator: isThem(at('creator')),
    owner: isThem(at('ownerUser')) || isIn(at('ownerGroup')) || isIn(at('ownerRole')),
    approver: (task.attribute('approvers') ?? '').split(/\s*,\s*/).some(isThem),
    reviewer: isAmong(childrenNamed(task.system, 'reviewers')),
    admin: isIn('BPMWorkflowAdmin'),
  };
  return ROLES.filter((role) => has[role]);
}
