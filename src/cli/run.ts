import { createRequire } from 'node:module';
import { DocumentError, messageOf } from '../xml/document-error.js';
import { isCamundaFile } from './camunda/file-kind.js';
import { parseCommandLine } from './command-line.js';
import { HELP } from './help.js';
import { EXIT, toJson, toText, UsageError, type Result } from './result.js';
import { types } from './types.js';

/** Carries out one command line. It never rejects. */
export async function run(args: readonly string[]): Promise<Result> {
  try {
    const line = parseCommandLine(args);
    switch (line.command) {
      case 'help':
        return { code: EXIT.fine, stdout: HELP };
      case 'version':
        return { code: EXIT.fine, stdout: `${ownVersion()}\n` };
      case 'doctor':
        return await (
          await import('./doctor/doctor.js')
        ).doctor(line.url, line.options, ownVersion());
      case 'preview':
        return await (await import('./preview/preview.js')).preview(line);
      case 'types':
        return await types(line);
      case 'check':
        // It loads the widgets and so React, which a project that only wants types may lack.
        if (!isCamundaFile(line.file)) return await (await import('./check.js')).check(line);
        return await (await import('./camunda/check-forms.js')).checkForms(line);
    }
  } catch (error) {
    return failure(error, args.includes('--json'));
  }
}

function ownVersion(): string {
  return (createRequire(import.meta.url)('../../package.json') as { version: string }).version;
}

function failure(error: unknown, asJson: boolean): Result {
  const kind =
    error instanceof UsageError ? 'usage' : error instanceof DocumentError ? 'input' : 'internal';
  const [code, message] = [EXIT[kind], messageOf(error)];
  if (asJson) {
    const details =
      error instanceof DocumentError
        ? { code: error.code, location: error.location, line: error.line }
        : { code: kind };
    return { code, stdout: toJson({ error: { ...details, message } }) };
  }
  const more = {
    usage: ['See human-task-form --help.'],
    input: [],
    internal: (error instanceof Error && error.stack?.split('\n').slice(1)) || [],
  };
  return { code, stderr: toText([`human-task-form: ${message}`, ...more[kind]]) };
}
