import { route } from '../api/engine-client.js';
import { variablesShape, type Changes } from '../api/shapes.js';
import type { StartStep } from '../deployed/deployments.js';
import type { DeclaredField } from '../forms/form-data.js';
import type { Visit } from '../visit.js';

// Wherever a model asks who starts it, the engine would answer with the service's account.

const SIGNED_IN = /^\s*[$#]\{\s*(?:currentUser\(\)|authenticatedUserId)\s*\}\s*$/;

/** The step with the user's id for each default that stands for whoever has signed in. */
export function forStarter(step: StartStep, user: string): StartStep {
  if (step.source.kind !== 'fields') return step;
  const fields = step.source.fields.map((field) =>
    isSignedIn(field) ? { ...field, defaultValue: user } : field,
  );
  return { ...step, source: { kind: 'fields', fields } };
}

/** The variables that name whoever starts the process, and that no form can change. */
export function starterVariables({ user, settings }: Visit, step: StartStep): Changes {
  const shown = lockedFields(step).filter(isSignedIn);
  const names = [settings.creatorVariable, ...step.opening.initiators, ...shown.map(nameOf)];
  return Object.fromEntries(names.map((name) => [name, { type: 'String', value: user.id }]));
}

/**
 * `submit-form` takes no value for a read-only field, so a form with one for the starter cannot go
 * that way. For such a form, these are the defaults that `submit-form` would have filled in.
 */
export async function defaultsInstead(
  { client }: Visit,
  definition: string,
  step: StartStep,
  starter: Changes,
): Promise<Changes | undefined> {
  if (!lockedFields(step).some((field) => Object.hasOwn(starter, nameOf(field)))) return undefined;
  const path = route`/process-definition/${definition}/form-variables?deserializeValues=false`;
  const defaults = Object.entries(await client.get(path, variablesShape));
  return Object.fromEntries(defaults.filter(([, { value }]) => value !== null));
}

function lockedFields({ source }: StartStep): DeclaredField[] {
  const fields = source.kind === 'fields' ? source.fields : [];
  return fields.filter(({ constraints }) => constraints.has('readonly'));
}

function isSignedIn({ defaultValue = '' }: DeclaredField): boolean {
  return SIGNED_IN.test(defaultValue);
}

function nameOf({ variable, id }: DeclaredField): string {
  return variable ?? id;
}
