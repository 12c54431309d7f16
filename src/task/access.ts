import type { Access, PayloadAccess } from '../payload/access/item-access.js';

export const ROLES = ['assignee', 'creator', 'owner', 'approver', 'reviewer', 'admin'] as const;

/** What a user is to one task. An `approver` has held it before. */
export type Role = (typeof ROLES)[number];

/** A role that is not listed gets `none`. */
export type Grants = Readonly<Partial<Record<Role, Access>>>;

/** Content with no rule is open to all who can see the task. */
export interface AccessRules {
  readonly payload?: Grants | undefined;
  /** By path, without indexes. The rule nearest to an item wins. */
  readonly items?: Readonly<Record<string, Grants>> | undefined;
  readonly comments?: Grants | undefined;
  readonly attachments?: Grants | undefined;
  readonly history?: Grants | undefined;
}

/** The access rules as they come out for one user. A region that is left out is not shown. */
export interface TaskAccess extends PayloadAccess {
  readonly comments?: Access | undefined;
  readonly attachments?: Access | undefined;
  readonly history?: Access | undefined;
}

/** Someone with several roles gets the most that any of them has. */
export function accessFor(rules: AccessRules | undefined, roles: readonly Role[]): TaskAccess {
  const most = (grants: Grants | undefined): Access => {
    const given = roles.map((role) => grants?.[role]);
    if (!grants || given.includes('write')) return 'write';
    return given.includes('read') ? 'read' : 'none';
  };
  const items = Object.entries(rules?.items ?? {}).map(
    ([path, grants]) => [path, most(grants)] as const,
  );
  return {
    payload: most(rules?.payload),
    ...(items.length > 0 && { items: Object.fromEntries(items) }),
    comments: most(rules?.comments),
    attachments: most(rules?.attachments),
    history: most(rules?.history),
  };
}

export function canRead(access: Access | undefined): boolean {
  return access === 'read' || access === 'write';
}
