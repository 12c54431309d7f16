import type { OracleTaskServiceOptions } from '../../services/oracle/options.js';
import { createOracleTaskService } from '../../services/oracle/oracle-service.js';
import { isUser } from '../../services/oracle/summary.js';
import { Shared } from '../../services/oracle/worklist.js';
import { TaskError } from '../../task/task-error.js';
import { detailOf, type Examination } from './examination.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { say } from './said.js';

const POLICY = failed(
  say`A call is stopped before the workflow service sees it.`,
  say`The adapter signs in inside the SOAP body, and sends no security header. Take the policy or
    the gateway's login off the TaskQueryService and TaskServicePort ports, or add what it wants in
    the adapter's fetch option.`,
);

export function stoppedByPolicy(error: unknown): Observation | undefined {
  const isStopped = error instanceof TaskError && error.message.startsWith('A policy or a gateway');
  return isStopped ? { ...POLICY, detail: detailOf(error) } : undefined;
}

/** Gives the adapter's options and the user to act as, if the account gets in. */
export async function signInToOracle(
  exam: Examination,
): Promise<[OracleTaskServiceOptions, user: string] | undefined> {
  const { findings, settings, fetch } = exam;
  const { url, login, password, realm, user = login, read, timeout } = settings;
  if (!login || !password || !user) {
    const advice = say`Set HUMAN_TASK_FORM_LOGIN and HUMAN_TASK_FORM_PASSWORD.`;
    findings.note('sign-in', failed(say`Oracle needs a login and a password.`, advice));
    return undefined;
  }
  const credential = { login, password, identityContext: realm };
  const own = { url, fetch, read, timeout, credentialOf: () => credential };
  const isOwn = isUser(login, user);
  const options = isOwn ? own : { url, fetch, read, timeout, admin: credential };

  const refusal = await refusalOf(options, user);
  const stopped = stoppedByPolicy(refusal);
  if (refusal?.code !== 'network') findings.note('policy', stopped ?? ok());
  if (stopped) return undefined;
  // Oracle's fault does not say whether it minds the password or the user.
  const ownRefusal = refusal && !isOwn ? await refusalOf(own, login) : refusal;
  const isIn = await exam.check('sign-in', () => {
    if (!ownRefusal) return ok();
    if (ownRefusal.code !== 'unauthenticated') throw ownRefusal;
    return failed(
      say`Oracle refuses the login or the password.`,
      say`Check both, and HUMAN_TASK_FORM_REALM if you have several realms. Each failed try may
        count towards locking the account.`,
      detailOf(ownRefusal),
    );
  });
  if (!isIn) return undefined;
  const mayAct = await exam.check('on-behalf', () => {
    if (isOwn)
      return untried(
        say`The account is tried as itself.`,
        say`Pass --user if you will use the adapter's admin option.`,
      );
    if (!refusal) return ownRights(options, own, user);
    return failed(
      say`The account signs in, but not on behalf of this user.`,
      say`Check the name in --user. Give the account the workflow.admin privilege, or use the
        adapter's credentialOf option.`,
      detailOf(refusal),
    );
  });
  return mayAct ? [options, user] : undefined;
}

async function refusalOf(
  options: OracleTaskServiceOptions,
  user: string,
): Promise<TaskError | undefined> {
  const { contexts } = new Shared(options);
  try {
    await contexts.of(user);
    return undefined;
  } catch (error) {
    return error instanceof TaskError ? error : new TaskError('server', detailOf(error));
  } finally {
    await contexts.signOut(user);
  }
}

/** If Oracle heeds whom the account acts for, the user's inbox is not the account's own. */
async function ownRights(
  onBehalf: OracleTaskServiceOptions,
  own: OracleTaskServiceOptions,
  user: string,
): Promise<Observation> {
  const [theirs, accounts] = [await inboxOf(onBehalf, user), await inboxOf(own, user)];
  if (!theirs || !accounts) return untried(say`It signs in, but the inboxes cannot be compared.`);
  if (theirs.all !== accounts.all || theirs.held !== accounts.held) return ok();
  // Two people may share their groups' tasks, but not those that they hold.
  const isIgnored =
    theirs.held !== '' || !(await refusalOf(onBehalf, `doctor-${crypto.randomUUID()}`));
  return isIgnored
    ? failed(
        say`Oracle seems to ignore whom the account acts for, so every user would have the
          account's own rights.`,
        say`Do not use the adapter's admin option with this account. Give it the workflow.admin
          privilege and try again, or use credentialOf.`,
      )
    : warning(
        say`The user's inbox is the same as the account's own, so Oracle may be ignoring whom the
          account acts for.`,
        say`Pass --user with somebody who holds a task. If their inbox still shows as empty, do not
          use the adapter's admin option.`,
      );
}

/** The ids of the first tasks. */
async function inboxOf(
  options: OracleTaskServiceOptions,
  user: string,
): Promise<{ all: string; held: string } | undefined> {
  const oracle = createOracleTaskService(options);
  const idsOf = async (assignment?: 'mine'): Promise<string> =>
    (await oracle.as(user).listTasks({ assignment })).tasks.map(({ id }) => id).join();
  try {
    return { all: await idsOf(), held: await idsOf('mine') };
  } catch {
    // The check of the inbox says why.
    return undefined;
  } finally {
    await oracle.signOut(user);
  }
}
