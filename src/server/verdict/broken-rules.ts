import { ROOT_PATH } from '../../payload/paths/path.js';
import { isAboutSubmission, isFor } from '../../rules/define-rules.js';
import { describeFailure, type Failure } from '../../rules/failure.js';
import type { Judge } from '../../rules/judge.js';
import { faultsInListedPaths } from '../../rules/missing-paths.js';
import { TaskError } from '../../task/task-error.js';
import { readablePath } from './faults.js';

const MESSAGE = 'This could not be checked, because a rule has failed';
const GUARDS = new Set(['readOnly', 'visible', 'compute']);
const LOOKS = new Set(['widget', 'width']);
const MOST_TOLD = 10;

/** A rule that cannot do its work stops each write that it might have refused. */
export class BrokenRules {
  readonly #failures = new Map<string, Failure>();
  readonly #told = new Set<string>();

  constructor(private readonly onError: (error: unknown) => void) {}

  readonly note = (failure: Failure): void => {
    const description = describeFailure(failure);
    if (!this.#failures.has(description)) this.#failures.set(description, failure);
  };

  /** What was thrown can quote a secret, so only `onError` learns it. */
  refuse(judge: Judge, outcome: string | undefined): void {
    const misspelt = faultsInListedPaths(judge.payload.root);
    for (const description of misspelt) this.#tell(description);
    for (const [description, { cause }] of this.#failures) this.#tell(description, cause);

    const isChecked = outcome !== undefined && !judge.skipsChecks(outcome);
    const stops = ({ rule, effects }: Failure): boolean => {
      if (isAboutSubmission(rule)) return isFor(rule, outcome) || (isChecked && !rule.outcome);
      return effects.some((effect) => GUARDS.has(effect) || (isChecked && !LOOKS.has(effect)));
    };
    const paths = [...this.#failures.values()]
      .filter(stops)
      .map(({ item, rule }) => (item ? readablePath(item) : (rule.path ?? ROOT_PATH)));
    const [first] = misspelt.length > 0 ? paths.concat(ROOT_PATH) : paths;
    if (first === undefined) return;
    const faults = [...new Set([first, ...paths])].map((path) => ({ path, message: MESSAGE }));
    throw new TaskError('invalid', `A rule about "${first}" has failed.`, { faults });
  }

  #tell(description: string, cause?: unknown): void {
    if (this.#told.size >= MOST_TOLD || this.#told.has(description)) return;
    this.#told.add(description);
    this.onError(new Error(description, { cause }));
  }
}
