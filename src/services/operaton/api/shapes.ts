import * as z from 'zod/mini';
import { optional, text } from '../../http/bodies.js';

// The parts of the engine's answers that are used. It sends null for what has no value.

const id = z.string();
const time = z.pipe(
  z.string().check(z.refine((value) => !Number.isNaN(Date.parse(value)))),
  z.transform((value) => new Date(value).toISOString()),
);
const optionalTime = optional(time);

/** The engine reads a time only with milliseconds, and with an offset that has no colon. */
export function engineTime(iso: string): string {
  return new Date(iso).toISOString().replace('Z', '+0000');
}

export const faultShape = z.object({
  type: text,
  message: text,
  code: z.nullish(z.number()),
  missingAuthorizations: optional(z.array(z.object({ permissionName: text, resourceName: text }))),
});
export const createdShape = z.object({ id });

const task = {
  id,
  name: text,
  description: text,
  assignee: text,
  owner: text,
  priority: z.number(),
  due: optionalTime,
  processDefinitionId: text,
  processInstanceId: text,
  taskDefinitionKey: text,
};
export const openTaskShape = z.object({
  ...task,
  created: time,
  suspended: z.boolean(),
  delegationState: text,
  formKey: text,
  tenantId: text,
  /** Null until something has been done to the task. An engine before 7.18 leaves it out. */
  lastUpdated: z.optional(z.nullable(time)),
});
export const pastTaskShape = z.object({
  ...task,
  startTime: time,
  endTime: optionalTime,
  deleteReason: text,
  activityInstanceId: text,
});
export type OpenTask = z.infer<typeof openTaskShape>;
export type PastTask = z.infer<typeof pastTaskShape>;

const link = { type: z.string(), userId: text, groupId: text };
export const linksShape = z.array(z.object(link));
export const linkLogShape = z.array(
  z.object({ ...link, operationType: z.string(), taskId: text, time }),
);
export type Link = z.infer<typeof linksShape>[number];
export type LoggedLink = z.infer<typeof linkLogShape>[number];

export const usersShape = z.array(z.object({ id, firstName: text, lastName: text }));
export const groupsShape = z.array(z.object({ id, name: text }));

/** As `application/hal+json`, a task comes with its identity links and the people in them. */
export const linkedTaskShape = z.extend(openTaskShape, {
  _embedded: z.object({
    identityLink: optional(linksShape),
    user: optional(usersShape),
    group: optional(groupsShape),
  }),
});

const value = z.optional(z.unknown());
const valueInfo = optional(z.record(z.string(), z.unknown()));
export const variablesShape = z.record(
  z.string(),
  z.object({ type: z.string(), value, valueInfo }),
);
export const openVariablesShape = z.array(
  z.object({ value, processInstanceId: text, executionId: text }),
);
export const pastVariablesShape = z.array(
  z.object({
    id,
    name: z.string(),
    type: z.string(),
    value,
    valueInfo,
    state: text,
    taskId: text,
    executionId: text,
    activityInstanceId: text,
    processInstanceId: text,
  }),
);
export const updatesShape = z.array(
  z.object({
    id,
    variableName: z.string(),
    variableType: z.string(),
    value,
    valueInfo,
    time,
    activityInstanceId: text,
  }),
);
export type PastVariable = z.infer<typeof pastVariablesShape>[number];
export type Update = z.infer<typeof updatesShape>[number];
export interface Variable {
  readonly type: string;
  readonly value?: unknown;
  readonly valueInfo?: Readonly<Record<string, unknown>> | undefined;
  /** For a variable from the history, the route that gives its bytes. */
  readonly contentAt?: string;
}
export type Changes = Readonly<Record<string, Variable>>;
export type Variables = ReadonlyMap<string, Variable>;

export const activityShape = z.object({
  id,
  activityType: z.string(),
  executionId: text,
  parentActivityInstanceId: text,
});
export const instancesShape = z.array(z.object({ id, businessKey: text }));
export const processShape = z.object({
  key: id,
  name: text,
  resource: id,
  deploymentId: id,
  tenantId: text,
});
export const definitionsShape = z.array(
  z.object({
    id,
    key: id,
    name: text,
    description: text,
    tenantId: text,
    suspended: z.boolean(),
    startableInTasklist: z.boolean(),
  }),
);
export type Definition = z.infer<typeof definitionsShape>[number];
export const resourcesShape = z.array(z.object({ id, name: z.string() }));

export const commentsShape = z.array(z.object({ id, message: text, userId: text, time }));
export const attachmentsShape = z.array(
  z.object({ id, name: text, description: text, type: text, url: text, createTime: optionalTime }),
);
