import * as z from 'zod/mini';
import type { EngineClient } from '../api/engine-client.js';
import type { Changes } from '../api/shapes.js';
import { recordName } from './journal.js';
import { keptAs, readKeptAtEnd } from './kept.js';

// The engine tells which form an expression or a `formRef` stands for only while the task is open,
// so an outcome puts that on record.

const VARIABLE = recordName('form');
const recordShape = z.object({
  version: z.literal(1),
  key: z.optional(z.string()),
  text: z.optional(z.string()),
});

export type FormRecord = Omit<z.infer<typeof recordShape>, 'version'>;

export function keepingForm(record: FormRecord | undefined): Changes | undefined {
  return record && { [VARIABLE]: keptAs('form.json', { version: 1, ...record }) };
}

export function formAtEnd(client: EngineClient, id: string): Promise<FormRecord | undefined> {
  return readKeptAtEnd(client, id, VARIABLE, recordShape);
}
