import * as z from 'zod/mini';
import { ACCESS_LEVELS } from '../../payload/access/item-access.js';
import type { RuleSet } from '../../rules/rule.js';
import { CHAIN_STATES, SCOPES } from '../../task/records.js';
import { TASK_FILTERS } from '../../task/task-service.js';
import { TASK_ACTIONS, TASK_FEATURES, TASK_STATES } from '../../task/task.js';

// Serialisers in Java and .NET write null for what is absent.
export function optional<T>(type: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> {
  return z.optional(
    z.pipe(
      z.nullable(type),
      z.transform((value: T | null) => value ?? undefined),
    ),
  );
}

export const text = optional(z.string());
export const version = z.union([z.number(), z.string()]);
export const party = z.object({
  id: z.string(),
  kind: z.enum(['user', 'group']),
  name: text,
  isRole: optional(z.boolean()),
});

const texts = optional(z.array(z.string()));
const level = z.enum(ACCESS_LEVELS);
const parties = optional(z.array(party));
const scope = optional(z.enum(SCOPES));

// A newer server may offer what this form does not know.
function knownOf<Name extends string>(known: readonly Name[]): z.ZodMiniType<Name[]> {
  return z.pipe(
    z.array(z.string()),
    z.transform((names: string[]) => known.filter((name) => names.includes(name))),
  );
}

const definition = z.object({
  name: z.string(),
  process: text,
  title: text,
  outcomes: z.array(z.string()),
  schema: z.union([z.string(), z.array(z.string())]),
  revision: text,
  root: optional(z.union([z.object({ element: z.string() }), z.object({ type: z.string() })])),
  readOnly: texts,
  example: text,
  // Checked in full when the form opens, where a fault can be reported with its rule's name.
  rules: optional(z.custom<RuleSet>((value) => typeof value === 'object')),
  labels: optional(z.record(z.string(), z.union([z.string(), z.record(z.string(), z.string())]))),
  commentRequired: texts,
  help: optional(z.array(z.object({ title: z.string(), text, url: text }))),
});

const notice = z.object({
  code: z.string(),
  parameters: optional(z.record(z.string(), z.string())),
  text: z.string(),
});

const summary = {
  id: z.string(),
  title: z.string(),
  state: z.enum(TASK_STATES),
  number: text,
  process: text,
  priority: optional(z.number()),
  outcome: text,
  creator: optional(party),
  assignee: text,
  assignees: parties,
  createdAt: text,
  dueAt: text,
  expiresAt: text,
  fields: optional(z.record(z.string(), z.string())),
};

export const taskBody = z.object({
  ...summary,
  version,
  definition,
  description: text,
  notices: optional(z.array(notice)),
  payload: text,
  user: optional(z.object({ id: z.string(), roles: texts })),
  actions: knownOf(TASK_ACTIONS),
  features: optional(knownOf(TASK_FEATURES)),
  needsPassword: optional(z.boolean()),
  access: optional(
    z.object({
      payload: optional(level),
      items: optional(z.record(z.string(), level)),
      comments: optional(level),
      attachments: optional(level),
      history: optional(level),
    }),
  ),
  maxAttachmentSize: optional(z.number()),
});

/** Its reader checks it. */
export const packedBody = z.custom<object>((value) => typeof value === 'object' && value !== null);

/** A compiled schema, by its digest. A small one comes whole. */
const schemaOffer = z.object({ digest: z.string(), content: optional(packedBody) });

export interface SchemaOffer {
  readonly digest: string;
  readonly content?: object | undefined;
}

export const readBody = z.object({ ...taskBody.shape, compiledSchema: optional(schemaOffer) });

export const pageBody = z.object({
  tasks: z.array(z.object(summary)),
  hasMore: z.boolean(),
  filters: optional(knownOf(TASK_FILTERS)),
  processes: texts,
});

export const schemaBody = z.object({
  files: z.array(z.object({ location: z.string(), text: z.string() })),
});

export const initialPayloadBody = z.object({ payload: text });

export const uploadBody = z.object({ value: z.string() });

export const partiesBody = z.array(party);

export const commentsBody = z.array(
  z.object({ id: z.string(), text: z.string(), author: optional(party), at: text, scope }),
);

export const attachmentsBody = z.array(
  z.object({
    id: z.string(),
    name: z.string(),
    url: text,
    type: text,
    size: optional(z.number()),
    author: optional(party),
    at: text,
    removable: optional(z.boolean()),
    scope,
  }),
);

export const historyBody = z.array(
  z.object({
    action: z.string(),
    by: optional(party),
    at: text,
    to: parties,
    outcome: text,
    version: text,
  }),
);

export const chainBody = z.array(
  z.object({
    title: text,
    state: z.enum(CHAIN_STATES),
    kind: optional(z.enum(['vote', 'fyi'])),
    participants: z.array(z.object({ party, outcome: text, at: text })),
  }),
);

export const errorBody = z.object({
  message: z.string(),
  faults: optional(z.array(z.object({ path: z.string(), message: z.string() }))),
});
