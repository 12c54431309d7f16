import * as z from 'zod/mini';
import { despiteCollisions, route, type EngineClient } from '../api/engine-client.js';
import type { Changes, Variable, Variables } from '../api/shapes.js';

// The engine's own log names only the service's account, so each step is noted in a task-local
// variable. One variable for each, so that two servers never write over each other's.

const PREFIX = 'humanTaskForm:';

const stepShape = z.object({
  version: z.literal(1),
  action: z.string(),
  by: z.string(),
  at: z.string(),
  outcome: z.optional(z.string()),
  /** A save that left the variables alone. */
  isDraft: z.optional(z.boolean()),
  to: z.optional(z.array(z.object({ id: z.string(), kind: z.enum(['user', 'group']) }))),
});

export type Step = z.infer<typeof stepShape> & { readonly variable: string };

/** The name of another of this adapter's task-local variables. */
export function recordName(...parts: string[]): string {
  return PREFIX + parts.join(':');
}

export function isJournal(variable: string): boolean {
  return variable.startsWith(PREFIX);
}

/** Oldest first. */
export function journalIn(variables: Variables): Step[] {
  return [...variables.keys()]
    .filter(isJournal)
    .sort()
    .flatMap((variable) => {
      const step = readStored(stepShape, variables.get(variable)?.value);
      return step ? [{ ...step, variable }] : [];
    });
}

/** The name of the variable that may hold the payload as it was before this step. */
export function payloadBefore(stepVariable: string): string {
  return `${stepVariable}:before`;
}

/** Gives the name of the step's variable. `before` and `others` are stored with it, or none is. */
export async function noteStep(
  client: EngineClient,
  task: { readonly id: string; readonly journal: readonly Step[] },
  step: Omit<Step, 'version' | 'at' | 'variable'>,
  { before, others }: { before?: Variable | undefined; others?: Changes | undefined } = {},
): Promise<string> {
  const number = String(task.journal.length + 1).padStart(6, '0');
  const variable = `${PREFIX}${number}:${crypto.randomUUID().slice(0, 8)}`;
  const value = JSON.stringify({ version: 1, ...step, at: new Date().toISOString() });
  const kept = before && { [payloadBefore(variable)]: before };
  const body = { modifications: { [variable]: { type: 'String', value }, ...kept, ...others } };
  await despiteCollisions(() => client.send('POST', route`/task/${task.id}/localVariables`, body));
  return variable;
}

export async function strikeStep(
  client: EngineClient,
  id: string,
  variable: string,
): Promise<void> {
  const body = { deletions: [variable, payloadBefore(variable)] };
  await despiteCollisions(() => client.send('POST', route`/task/${id}/localVariables`, body));
}

/** JSON that this adapter has left in a text field. Undefined for what others have put there. */
export function readStored<T>(shape: z.ZodMiniType<T>, text: unknown): T | undefined {
  try {
    return shape.parse(JSON.parse(String(text)));
  } catch {
    return undefined;
  }
}
