import { ANY_RELEASE, shareClass } from '../copies/shared.js';

export type DocumentErrorCode =
  'encoding' | 'syntax' | 'limit' | 'unreadable' | 'schema' | 'definition';

/** The text of one file, and the name that messages call it by. */
export interface Source {
  readonly location: string;
  readonly text: string;
}

/**
 * A schema, payload or task definition that cannot be used. The message names the file, the line
 * and the cause.
 *
 * @example
 * try {
 *   await loadSchema('order.xsd', { read });
 * } catch (error) {
 *   if (error instanceof DocumentError) console.log(error.location, error.line, error.reason);
 * }
 */
export class DocumentError extends Error {
  override readonly name = 'DocumentError';
  readonly code: DocumentErrorCode;
  readonly location: string;
  /** Counted from 1. Absent when the fault is in the file as a whole. */
  readonly line: number | undefined;
  readonly reason: string;

  constructor(
    code: DocumentErrorCode,
    reason: string,
    where: { location: string; line?: number; cause?: unknown },
  ) {
    const line = where.line === undefined ? '' : `, line ${where.line}`;
    super(`${where.location}${line}: ${reason}`, 'cause' in where ? { cause: where.cause } : {});
    this.code = code;
    this.location = where.location;
    this.line = where.line;
    this.reason = reason;
  }
}
shareClass('DocumentError', DocumentError, ANY_RELEASE);

export function lineAt(source: Source, offset: number): number {
  return 1 + (source.text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0);
}

export function errorAt(
  source: Source,
  offset: number,
  reason: string,
  code: DocumentErrorCode = 'syntax',
): DocumentError {
  return new DocumentError(code, reason, {
    location: source.location,
    line: lineAt(source, offset),
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
