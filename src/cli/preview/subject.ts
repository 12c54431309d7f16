import { DocumentError, messageOf } from '../../xml/document-error.js';
import type { ListedFault } from '../find-faults.js';
import type { View } from './state.js';
import type { WatchedFiles } from './watched-files.js';

/** What one reading of the files gave. */
export interface Showing {
  readonly view: View;
  /** `path` is what follows the site's base. Undefined for one that it does not have. */
  readonly answer?: (request: Request, path: string) => Promise<Response> | undefined;
}

/** What is previewed: some files, or an engine. */
export interface Subject {
  readonly title: string;
  /** For the terminal. */
  readonly introduction: readonly string[];
  readonly mayWrite: boolean;
  load(files: WatchedFiles): Promise<Showing>;
  close?(): Promise<void>;
}

/** What a subject needs of the server. */
export interface Host {
  /** The path that all routes are under, with no slash at its end. */
  readonly base: string;
  readonly say: (...lines: readonly string[]) => void;
}

export function faultOf(error: unknown): ListedFault {
  if (!(error instanceof DocumentError))
    return { severity: 'error', code: 'failure', message: messageOf(error) };
  const { code, location, line, reason: message } = error;
  return { severity: 'error', code, location, line, message };
}
