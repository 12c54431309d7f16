import { TaskError } from '../../task/task-error.js';
import { DocumentError, messageOf } from '../../xml/document-error.js';
import type { CheckName } from './checks.js';
import { failed, Findings, type Observation } from './findings.js';
import { NotARead, readOnlyFetch } from './read-only.js';
import { errorNumbersIn, joined, say, type Said } from './said.js';
import type { Settings } from './settings.js';

export const SEE_DETAILS = say`Run again with --details for the reason. If the server is as it
  should be, send us this report.`;

const DOCUMENT_FAULTS: Readonly<Record<DocumentError['code'], Said>> = {
  unreadable: say`A file cannot be read.`,
  encoding: say`A file is not in the encoding that it names.`,
  syntax: say`A file is not well-formed.`,
  limit: say`A file is past one of the limits.`,
  schema: say`A schema is not valid.`,
  definition: say`A definition or a form is not valid.`,
};

/** One run against one server. All that it sends goes through its `fetch`. */
export class Examination {
  readonly findings = new Findings();
  readonly fetch: typeof fetch;
  /** Of the check that is under way. */
  #badStatus: number | undefined;
  #isRefused = false;

  constructor(readonly settings: Settings) {
    const send = readOnlyFetch(settings.url);
    this.fetch = async (url, init) => {
      const response = await send(url, init).catch((error: unknown) => {
        this.#isRefused ||= error instanceof NotARead;
        throw error;
      });
      if (!response.ok && response.status !== 404) this.#badStatus = response.status;
      return response;
    };
  }

  /** Notes what `work` observes, or that it failed. Says whether the check did not fail. */
  async check(
    name: CheckName,
    work: () => Observation | Promise<Observation>,
    { task, advice = SEE_DETAILS }: { task?: string; advice?: Said } = {},
  ): Promise<boolean> {
    [this.#badStatus, this.#isRefused] = [undefined, false];
    try {
      return this.findings.note(name, await work(), task);
    } catch (error) {
      return this.findings.note(name, failed(this.explain(error), advice, detailOf(error)), task);
    }
  }

  /** The kind of failure and its numbers, without any of its text. */
  explain(error: unknown): Said {
    if (this.#isRefused) return say`It takes a request that doctor does not know to be a read.`;
    if (error instanceof DocumentError) return DOCUMENT_FAULTS[error.code];
    if (!(error instanceof TaskError)) return say`The adapter itself failed.`;
    const status = this.#badStatus === undefined ? [] : [say`HTTP ${this.#badStatus}`];
    const numbers = [...status, ...errorNumbersIn(detailOf(error))];
    const kind =
      error.code === 'network'
        ? say`The server did not answer`
        : error.code === 'not-found'
          ? say`It is missing, or not for this user`
          : numbers.length > 0
            ? say`The server refused`
            : say`The answer was not as expected`;
    return numbers.length > 0 ? say`${kind} (${joined(numbers)}).` : say`${kind}.`;
  }
}

/** The error's own words and those of its causes. */
export function detailOf(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  const message = messageOf(error);
  const causes = [cause ?? []].flat().map(detailOf);
  return [message, ...causes.filter((each) => !message.includes(each))].join(' | ');
}
