import { createOperatonTaskService } from '../../services/operaton/operaton-service.js';
import { createOracleTaskService } from '../../services/oracle/oracle-service.js';
import type { User } from '../../rules/rule.js';
import type { TaskService } from '../../task/task-service.js';
import { knownUser, signInToCamunda } from '../doctor/camunda.js';
import type { CheckName } from '../doctor/checks.js';
import { Examination } from '../doctor/examination.js';
import type { Status } from '../doctor/findings.js';
import { signInToOracle } from '../doctor/oracle-sign-in.js';
import { nameOf, reach } from '../doctor/reach.js';
import type { Settings } from '../doctor/settings.js';
import { UsageError } from '../result.js';
import { readOnly } from './read-only-service.js';

const ON_THE_WAY: readonly CheckName[] = [
  'reach',
  'encryption',
  'policy',
  'sign-in',
  'on-behalf',
  'user',
];

/** No engine answers, or the account cannot sign in. */
export class NoEngine extends Error {}

export interface Connected {
  readonly engine: string;
  readonly user: string;
  readonly service: TaskService;
  readonly warnings: readonly string[];
  readonly close: () => Promise<void>;
}

type Session = Pick<Connected, 'user' | 'service' | 'close'>;

interface Wishes extends Pick<User, 'roles'> {
  readonly mayWrite: boolean;
}

/** Without `mayWrite`, the service has no way to write, and its adapter's `fetch` sends only reads. */
export async function connect(settings: Settings, wishes: Wishes): Promise<Connected> {
  const exam = new Examination(settings);
  const { engine } = (await reach(exam)) ?? {};
  const session = engine && (await (engine === 'oracle' ? toOracle : toCamunda)(exam, wishes));
  if (!engine || !session) throw new NoEngine(told(exam, 'failed').join(' '));
  return {
    ...session,
    engine: nameOf(engine),
    service: wishes.mayWrite ? session.service : readOnly(session.service),
    warnings: told(exam, 'warning'),
  };
}

async function toOracle(
  exam: Examination,
  { mayWrite, roles }: Wishes,
): Promise<Session | undefined> {
  const signedIn = await signInToOracle(exam);
  if (!signedIn) return undefined;
  const [options, user] = signedIn;
  const oracle = createOracleTaskService({ ...options, fetch: mayWrite ? fetch : exam.fetch });
  return { user, service: oracle.as({ id: user, roles }), close: () => oracle.signOut(user) };
}

async function toCamunda(
  exam: Examination,
  { mayWrite, roles }: Wishes,
): Promise<Session | undefined> {
  const { login, user = login, read } = exam.settings;
  const signedIn = await signInToCamunda(exam);
  if (!signedIn) return undefined;
  if (!user) throw new UsageError('Say whose tasks to show, with --user <name>.');
  const [connection, client] = signedIn;
  await exam.check('user', () => knownUser(client, user));
  const engine = createOperatonTaskService({
    ...connection,
    read,
    fetch: mayWrite ? fetch : exam.fetch,
    mayStart: ({ candidates, isCandidate }) => isCandidate || candidates.length === 0,
  });
  return { user, service: engine.as({ id: user, roles }), close: () => Promise.resolve() };
}

function told({ findings }: Examination, wanted: Status): string[] {
  return ON_THE_WAY.map((check) => findings.of(check))
    .filter(({ status }) => status === wanted)
    .flatMap(({ notes }) => notes.map(({ seen, advice }) => [seen, advice].join(' ').trim()));
}
