import * as z from 'zod/mini';
import { ACCESS_LEVELS, rootAccess } from '../../payload/access/item-access.js';
import { storedRules } from '../../rules/define-rules.js';
import type { RuleSet } from '../../rules/rule.js';
import { versionFault } from '../../rules/stored-version.js';
import { ROLES } from '../../task/access.js';
import { readJsonFile } from '../shared/json-file.js';
import { TASK_ACTIONS } from '../../task/task.js';
import { PLAIN_TYPES } from './forms/fields/field.js';

const name = z.string().check(z.minLength(1));
const names = z.array(name);
const some = names.check(z.minLength(1));
const grants = z.partialRecord(z.enum(ROLES), z.enum(ACCESS_LEVELS));
const texts = z.record(z.string(), z.string());

const fileShape = z.strictObject({
  version: z.literal(1),
  outcomes: some,
  schema: z.optional(z.union([name, some])),
  root: z.optional(z.union([z.strictObject({ element: name }), z.strictObject({ type: name })])),
  variables: z.optional(z.record(z.string(), z.enum(PLAIN_TYPES))),
  payloadVariable: z.optional(name),
  outcomeVariable: z.optional(name),
  businessKey: z.optional(name),
  withdrawError: z.optional(name),
  suspendsProcess: z.optional(z.boolean()),

  name: z.optional(name),
  process: z.optional(name),
  readOnly: z.optional(names),
  example: z.optional(z.string()),
  rules: z.optional(z.custom<RuleSet>((value) => typeof value === 'object' && value !== null)),
  labels: z.optional(z.record(z.string(), z.union([z.string(), texts]))),
  commentRequired: z.optional(names),
  restrictedActions: z.optional(z.array(z.enum(TASK_ACTIONS))),
  access: z.optional(
    z.strictObject({
      payload: z.optional(grants),
      items: z.optional(z.record(z.string(), grants)),
      comments: z.optional(grants),
      attachments: z.optional(grants),
      history: z.optional(grants),
    }),
  ),
  help: z.optional(
    z.array(z.strictObject({ title: name, text: z.optional(name), url: z.optional(name) })),
  ),
});

/** A task definition as it is deployed beside the BPMN. */
export type DefinitionFile = z.infer<typeof fileShape>;

export function readDefinitionFile(content: Uint8Array, location: string): DefinitionFile {
  return readJsonFile(content, location, checkedDefinition);
}

export function checkedDefinition(data: unknown): DefinitionFile {
  const { version } = z.object({ version: z.unknown() }).safeParse(data).data ?? {};
  if (version === undefined) throw new Error('A task definition must have "version": 1.');
  if (version !== 1) throw new Error(versionFault('The definition is', version));
  const { data: file, error } = fileShape.safeParse(data);
  if (error) throw new Error(error.issues.map(describe).join(' '));

  if ((file.schema === undefined) === (file.variables === undefined))
    throw new Error('The definition needs either "schema" or "variables".');
  if (file.variables && (file.root ?? file.payloadVariable))
    throw new Error('"root" and "payloadVariable" go with "schema", not with "variables".');
  const stray = file.commentRequired?.find((outcome) => !file.outcomes.includes(outcome));
  if (stray) throw new Error(`"commentRequired" names "${stray}", which is not an outcome.`);
  if (file.rules) storedRules(file.rules);
  // Throws for a path that an access rule cannot have.
  for (const path of Object.keys(file.access?.items ?? {}))
    rootAccess({ items: { [path]: 'read' } });
  return file;
}

function describe(issue: z.core.$ZodIssue): string {
  const key = issue.path.join('.');
  if (issue.code === 'unrecognized_keys')
    return `${key ? `"${key}"` : 'The definition'} has the unknown key "${issue.keys.join('", "')}".`;
  if (issue.code === 'invalid_value') return `"${key}" must be one of ${issue.values.join(', ')}.`;
  return `"${key}" is missing or has a wrong value.`;
}
