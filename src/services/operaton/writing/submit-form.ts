import { TaskError } from '../../../task/task-error.js';
import { route } from '../api/engine-client.js';
import { faultIn } from '../api/refusal.js';
import type { Changes } from '../api/shapes.js';
import type { FormContent } from '../reading/form-content.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { Visit } from '../visit.js';

const REFUSED_FIELD = /form (?:field|property) '(.+?)':? (.+?)\.?$/s;

/** A form file may ask for text where the model's form field is typed. These name only the value. */
const REFUSED_VALUES: readonly (readonly [RegExp, string])[] = [
  [/For input string: "(.*)"/s, 'it must be a whole number'],
  [/Value '(.*)' is not of type/s, 'it is of another type'],
  [/Could not parse value '(.*)' as date/s, 'it is not a date as the engine reads it'],
  [/Invalid value for enum form property: (.*)/s, 'it is not one of the options'],
];

/** As Tasklist does. Only this route checks a form field's constraints. */
export async function submitForm(visit: Visit, seen: SeenTask, variables: Changes): Promise<void> {
  try {
    await visit.client.send('POST', route`/task/${seen.stored.id}/submit-form`, { variables });
  } catch (cause) {
    throw explained(cause, seen.content, variables);
  }
}

/** The error with a fault at each field whose value the engine has refused, if that is its cause. */
export function explained(cause: unknown, { pathOf }: FormContent, sent: Changes): unknown {
  const { fields = [], why = '' } = refusedIn(faultIn(cause)?.message ?? '', sent) ?? {};
  if (fields.length === 0) return cause;
  const faults = fields.map((field) => {
    const path = pathOf(field);
    const what = path === undefined ? `"${field}"` : 'this value';
    return { path: path ?? '.', message: `The engine refused ${what}: ${why}` };
  });
  const message = `The engine refused "${fields.join('" or "')}": ${why}.`;
  return new TaskError('invalid', message, { cause, faults });
}

function refusedIn(text: string, sent: Changes): { fields: string[]; why: string } | undefined {
  const [, field, why] = REFUSED_FIELD.exec(text) ?? [];
  // A validator's setting is a class or a bean, which is not the user's business.
  if (field && why) return { fields: [field], why: why.replace(/validator\(.*\)/s, 'validator') };
  for (const [pattern, why] of REFUSED_VALUES) {
    const value = pattern.exec(text)?.[1];
    const fields = Object.keys(sent).filter((name) => String(sent[name]?.value) === value);
    if (fields.length > 0) return { fields, why };
  }
  return undefined;
}
