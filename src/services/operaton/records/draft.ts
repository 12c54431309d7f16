import * as z from 'zod/mini';
import { translator } from '../../../i18n/messages.js';
import type { Item } from '../../../payload/items/item.js';
import { replay } from '../../../payload/merge/replay.js';
import { openXml } from '../../../payload/open-payload.js';
import { trailOf } from '../../../payload/text/wording.js';
import type { TaskNotice } from '../../../task/task.js';
import { fromBase64, toBase64 } from '../../shared/base64.js';
import { notice } from '../../shared/notice.js';
import type { Changes } from '../api/shapes.js';
import type { FormContent } from '../reading/form-content.js';
import type { StoredTask } from '../reading/stored-task.js';
import { readStored, recordName } from './journal.js';

// A draft is a task-local variable of type Bytes, which has no limit of length, and unlike a file
// comes along with the other variables.

export const DRAFT = recordName('draft');

const draftShape = z.object({
  version: z.literal(1),
  payload: z.string(),
  /** The payload that the variables gave when the draft was saved. */
  base: z.optional(z.string()),
  /** The location of its schema, which is another once the form is replaced. */
  schema: z.string(),
});

export function keepingDraft(payload: string, { payload: base, schema }: FormContent): Changes {
  const text = JSON.stringify({ version: 1, payload, base, schema: String(schema.location) });
  return { [DRAFT]: { type: 'Bytes', value: toBase64(new TextEncoder().encode(text)) } };
}

export function draftOf({ variables, end }: StoredTask): z.infer<typeof draftShape> | undefined {
  const { value } = variables.get(DRAFT) ?? {};
  if (end || typeof value !== 'string') return undefined;
  return readStored(draftShape, new TextDecoder().decode(fromBase64(value)));
}

/** The payload with any draft laid over it. As with a save, a later change by the process wins. */
export async function withDraft(
  stored: StoredTask,
  { payload, schema, definition: { root, readOnly } }: FormContent,
): Promise<{ payload: string | undefined; notices: TaskNotice[] }> {
  const draft = draftOf(stored);
  if (!draft) return { payload, notices: [] };
  if (draft.base === payload && draft.schema === String(schema.location))
    return { payload: draft.payload, notices: [] };
  const compiled = await schema.load();
  const open = (xml: string | undefined): Item => openXml(compiled, xml, { root, readOnly }).root;
  const target = openXml(compiled, payload, { root, readOnly });
  const trio = { base: open(draft.base), mine: open(draft.payload), target: target.root };
  const { clashing, barred } = replay(trio);
  const lost = new Set([...clashing, ...barred].map(({ item }) => trailOf(item, translator())));
  return {
    payload: target.toXml(),
    notices: lost.size > 0 ? [notice('draftOvertaken', { names: [...lost].join(', ') })] : [],
  };
}
