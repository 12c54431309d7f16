import { ACTION_CASES } from './action-cases.js';
import { FEATURE_CASES } from './feature-cases.js';
import type { Harness } from './harness.js';
import { INBOX_CASES } from './inbox-cases.js';
import { INITIAL_PAYLOAD_CASES } from './initial-payload-cases.js';
import { PAYLOAD_CASES } from './payload-cases.js';
import { RECORD_CASES } from './record-cases.js';
import { START_CASES, StartTrial } from './start-cases.js';
import { Trial } from './trial.js';
import { VERSION_CASES } from './version-cases.js';

export interface SuiteTest {
  readonly name: string;
  /** Rejects with an error that says what was expected. */
  readonly run: () => Promise<void>;
}

/**
 * The tests that every `TaskService` passes, for any test runner. Those for methods and actions that
 * the service does not declare are left out.
 *
 * @example
 * for (const { name, run } of taskServiceSuite({ as, createTask })) test(name, run);
 */
export function taskServiceSuite(harness: Harness): SuiteTest[] {
  const service = harness.as('ann');
  const declares = (name: string): boolean =>
    typeof Reflect.get(service, name) === 'function' ||
    (service.systemActions?.some((action) => action === name) ?? false);
  const ofTasks = [
    ...PAYLOAD_CASES,
    ...INITIAL_PAYLOAD_CASES,
    ...ACTION_CASES,
    ...RECORD_CASES,
    ...VERSION_CASES,
    ...FEATURE_CASES,
    ...INBOX_CASES,
  ]
    .filter(({ needs = [] }) => needs.every(declares))
    .map(({ name, isForGroup, run }) => ({
      name,
      run: async () => run(await Trial.start(harness, isForGroup)),
    }));
  const canStart = !!harness.createProcess && ['startProcess', 'listTasks'].every(declares);
  const ofStarts = (canStart ? START_CASES : []).map(({ name, isForNobody, run }) => ({
    name,
    run: async () => run(await StartTrial.deploy(harness, isForNobody)),
  }));
  return [...ofTasks, ...ofStarts];
}
