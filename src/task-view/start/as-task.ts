import { openXml, type Root } from '../../payload/open-payload.js';
import type { Task } from '../../task/task.js';
import { expanded } from '../../xml/names.js';
import type { Schema } from '../../xsd/schema.js';

/** One deployment of a start form. */
export interface Deployed {
  readonly form: Task;
  readonly schema: Schema;
}

/** The form as a task of the user's that can be completed, and nothing else. */
export function asTask({ form, schema }: Deployed): Task {
  const { definition, version, access } = form;
  const isOpen = form.actions.includes('complete');
  return {
    ...form,
    assignee: form.user?.id,
    actions: isOpen ? ['complete'] : [],
    features: undefined,
    access: { ...access, comments: 'none', attachments: 'none', history: 'none' },
    definition: {
      ...definition,
      outcomes: isOpen ? definition.outcomes : [],
      commentRequired: undefined,
      root: definition.root ?? rootOf(form, schema),
      // A session keeps a schema while its location stays, but a deployment may change the file.
      schema: [definition.schema, `#${version}`].flat(),
    },
  };
}

/** Left unsaid, the root of what was typed under an earlier deployment would take its place. */
function rootOf({ payload }: Task, schema: Schema): Root {
  return { element: expanded(openXml(schema, payload, {}).root.xmlName) };
}
