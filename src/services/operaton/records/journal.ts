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
  /** A digest of the payload that it left. */
  leaves: z.optional(z.string()),
  /** It found another payload than the last save had left. */
  isAfterOthers: z.optional(z.boolean()),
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

/** What the variables gave `before` a step, and with any draft, what it `found` and what it `left`. */
const MOMENTS = ['before', 'found', 'left'] as const;

export type Moment = (typeof MOMENTS)[number];

/** The name of the variable that may hold that payload of this step. */
export function payloadAt(stepVariable: string, moment: Moment): string {
  return `${stepVariable}:${moment}`;
}

/** Gives the name of the step's variable. `payloads` and `others` are stored with it, or none is. */
export async function noteStep(
  client: EngineClient,
  task: { readonly id: string; readonly journal: readonly Step[] },
  step: Omit<Step, 'version' | 'at' | 'variable'>,
  payloads: Partial<Record<Moment, Variable | undefined>> = {},
  others: Changes = {},
): Promise<string> {
  const number = String(task.journal.length + 1).padStart(6, '0');
  const variable = `${PREFIX}${number}:${crypto.randomUUID().slice(0, 8)}`;
  const value = JSON.stringify({ version: 1, ...step, at: new Date().toISOString() });
  const kept = Object.fromEntries(
    MOMENTS.map((each) => [payloadAt(variable, each), payloads[each]]),
  );
  const body = { modifications: { [variable]: { type: 'String', value }, ...kept, ...others } };
  await despiteCollisions(() => client.send('POST', route`/task/${task.id}/localVariables`, body));
  return variable;
}

export async function strikeStep(
  client: EngineClient,
  id: string,
  variable: string,
): Promise<void> {
  const body = { deletions: [variable, ...MOMENTS.map((each) => payloadAt(variable, each))] };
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
