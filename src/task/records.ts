import type { Party, TaskAction } from './task.js';

export const SCOPES = ['task', 'process'] as const;

/** Who sees a comment or an attachment: those at this task, or those at later tasks too. */
export type Scope = (typeof SCOPES)[number];

export interface TaskComment {
  readonly id: string;
  readonly text: string;
  readonly author?: Party | undefined;
  readonly at?: string | undefined;
  readonly scope?: Scope | undefined;
}

/** A file, or with `url` a link. */
export interface Attachment {
  readonly id: string;
  readonly name: string;
  readonly url?: string | undefined;
  /** A media type, as the uploader gave it. */
  readonly type?: string | undefined;
  /** In bytes. */
  readonly size?: number | undefined;
  readonly author?: Party | undefined;
  readonly at?: string | undefined;
  /** `false` keeps a user who may attach from removing this one. */
  readonly removable?: boolean | undefined;
  readonly scope?: Scope | undefined;
}

export interface HistoryEntry {
  /** The form has words for the `TaskAction`s, `create` and `detach`. It shows others as they are. */
  readonly action: TaskAction | 'create' | 'detach' | (string & {});
  readonly by?: Party | undefined;
  readonly at?: string | undefined;
  readonly to?: readonly Party[] | undefined;
  readonly outcome?: string | undefined;
  /** On an entry that may have changed the payload: what to ask `getPayloadVersion` for. */
  readonly version?: string | undefined;
}

export const CHAIN_STATES = ['past', 'current', 'future'] as const;

/** One stage of an approval chain. Its participants act side by side. */
export interface ChainStep {
  readonly title?: string | undefined;
  readonly state: (typeof CHAIN_STATES)[number];
  /** A `vote` counts its participants' outcomes. Those of an `fyi` step are only told. */
  readonly kind?: 'vote' | 'fyi' | undefined;
  readonly participants: readonly Participant[];
}

export interface Participant {
  readonly party: Party;
  readonly outcome?: string | undefined;
  readonly at?: string | undefined;
}
