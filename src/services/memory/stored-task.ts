import { readableName } from '../../i18n/labels.js';
import type { Attachment, HistoryEntry, TaskComment } from '../../task/records.js';
import type { Party, Task, TaskDefinition, TaskFeature, TaskState } from '../../task/task.js';
import type { Directory } from './directory.js';

/** A task to start a memory service with. People are given by their ids. */
export interface MemoryTask extends Pick<
  Task,
  'id' | 'number' | 'priority' | 'outcome' | 'createdAt' | 'dueAt' | 'expiresAt' | 'fields'
> {
  readonly definition: TaskDefinition;
  /** With none, the form starts from an empty payload. */
  readonly payload?: string | Uint8Array | undefined;
  /** With neither an assignee nor groups, any user may work on the task. */
  readonly assignee?: string | undefined;
  /** Their members may claim the task. */
  readonly groups?: readonly string[] | undefined;
  readonly title?: string | undefined;
  readonly state?: TaskState | undefined;
  readonly creator?: string | undefined;
  readonly owners?: readonly string[] | undefined;
  readonly reviewers?: readonly string[] | undefined;
  /** What the task offers beyond its actions. The default is none of these. */
  readonly features?: readonly Exclude<TaskFeature, 'reapproval'>[] | undefined;
  /** An outcome needs the `password` that its user has in `users`. */
  readonly needsPassword?: boolean | undefined;
  readonly comments?:
    readonly { readonly text: string; readonly author: string; readonly at?: string }[] | undefined;
}

export interface Assignment {
  readonly holder: string | undefined;
  /** Who may claim the task when nobody holds it. */
  readonly candidates: readonly Party[];
}

/** All that a save or an action changes. */
export interface Progress
  extends Assignment, Pick<MemoryTask, 'payload' | 'outcome' | 'expiresAt' | 'priority'> {
  readonly state: TaskState;
  /** Where the task has come from, for a push back. The latest is last. */
  readonly earlier: readonly Assignment[];
  /** Who waits for information. */
  readonly asker: string | undefined;
}

export interface StoredTask {
  readonly seed: MemoryTask & { readonly title: string; readonly createdAt: string };
  version: number;
  progress: Progress;
  readonly pastHolders: Set<string>;
  readonly comments: TaskComment[];
  readonly attachments: Map<string, { readonly about: Attachment; readonly content?: Blob }>;
  readonly history: HistoryEntry[];
  /** The payload as each save or outcome left it, by the version of its history entry. */
  readonly payloads: Map<string, MemoryTask['payload']>;
}

export function storedTask(task: MemoryTask, directory: Directory, now: string): StoredTask {
  const { definition, payload, outcome, expiresAt, priority, creator, createdAt = now } = task;
  const title = task.title ?? definition.title ?? readableName(definition.name);
  return {
    seed: { ...task, title, createdAt },
    version: 1,
    progress: {
      state: task.state ?? 'ASSIGNED',
      holder: task.assignee,
      candidates: (task.groups ?? []).map((id) => ({ id, kind: 'group' })),
      earlier: [],
      asker: undefined,
      ...{ payload, outcome, expiresAt, priority },
    },
    pastHolders: new Set(),
    comments: (task.comments ?? []).map(({ text, author, at = createdAt }, index) => ({
      id: String(index + 1),
      text,
      author: directory.user(author),
      at,
    })),
    attachments: new Map(),
    payloads: new Map(),
    history: [
      {
        action: 'create',
        by: creator === undefined ? undefined : directory.user(creator),
        at: createdAt,
      },
    ],
  };
}
