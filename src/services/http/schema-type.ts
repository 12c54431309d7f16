import { PACKED_VERSION } from '../../xsd/packed/format.js';

/**
 * A page that can read a compiled schema says so in Accept. Any server ignores a type that it does
 * not know, and another origin need not allow this header as it would a new one.
 */
export const COMPILED_TYPE = `application/vnd.human-task-form.schema-v${PACKED_VERSION}+json`;

/** `taskId` lets a server that has not met the schema find it. It must not be part of the URL. */
export function acceptingCompiled(taskId?: string): string {
  const hint = taskId === undefined ? '' : `;task=${encodeURIComponent(taskId)}`;
  return `application/json, ${COMPILED_TYPE}${hint}`;
}
