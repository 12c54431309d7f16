import type * as z from 'zod/mini';
import { toBase64 } from '../../shared/base64.js';
import { route, type EngineClient } from '../api/engine-client.js';
import { pastVariablesShape, type Variable } from '../api/shapes.js';
import { readStored } from './journal.js';

// A record that is seldom read is a task-local file, since a file has no limit of length and is not
// sent along with the other variables.

export function keptAs(filename: string, record: object): Variable {
  return {
    type: 'File',
    value: toBase64(new TextEncoder().encode(JSON.stringify(record))),
    valueInfo: { filename, mimeType: 'application/json' },
  };
}

export async function readKept<T>(
  client: EngineClient,
  id: string,
  variable: string,
  shape: z.ZodMiniType<T>,
): Promise<T | undefined> {
  const path = route`/task/${id}/localVariables/${variable}/data`;
  try {
    return decoded(await client.send('GET', path), shape);
  } catch (error) {
    const past = await readKeptAtEnd(client, id, variable, shape);
    if (past === undefined) throw error;
    return past;
  }
}

/** Once the task has ended, only the history has its variables. */
export async function readKeptAtEnd<T>(
  client: EngineClient,
  id: string,
  variableName: string,
  shape: z.ZodMiniType<T>,
): Promise<T | undefined> {
  const path = '/history/variable-instance?deserializeValues=false&maxResults=1';
  const [past] = await client.post(path, { taskIdIn: [id], variableName }, pastVariablesShape);
  if (!past) return undefined;
  return decoded(
    await client.send('GET', route`/history/variable-instance/${past.id}/data`),
    shape,
  );
}

function decoded<T>(bytes: Uint8Array, shape: z.ZodMiniType<T>): T | undefined {
  return readStored(shape, new TextDecoder().decode(bytes));
}
