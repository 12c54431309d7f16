import {
  EngineClient,
  PAGE_SIZE,
  route,
  type Connection,
} from '../../services/operaton/api/engine-client.js';
import { faultIn } from '../../services/operaton/api/refusal.js';
import { createOperatonTaskService } from '../../services/operaton/operaton-service.js';
import { TaskError } from '../../task/task-error.js';
import type { Task } from '../../task/task.js';
import {
  assignment,
  countOf,
  historyLevel,
  permissions,
  queryLimit,
  version,
} from './camunda-engine.js';
import type { Examination } from './examination.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { examineInbox } from './inbox.js';
import { isEngine, type Probe } from './first-contact.js';
import { say } from './said.js';
import type { Settings } from './settings.js';
import { examineTask } from './task.js';

/** A group that only the adapter knows of. It lets doctor see every task when no user is named. */
const ONLOOKERS = 'human-task-form-doctor';

/** These are about the engine's history or a draft, not about the form. */
const NOT_OF_THE_FORM = ['noHistory', 'valuesNotKept', 'draftOvertaken'];

/** Says whether it got as far as the tasks. */
export async function examineCamunda(exam: Examination, asStranger: Probe): Promise<boolean> {
  const { settings, findings } = exam;
  const { read, user } = settings;
  const signedIn = await signInToCamunda(exam);
  if (!signedIn) return false;
  const [connection, client] = signedIn;

  const isOpen = isEngine(asStranger);
  const open = warning(
    say`It answers without a login, so whoever reaches it can complete any task.`,
    say`Turn on the REST API's authentication, or keep it out of your users' reach.`,
  );
  findings.note('closed', isOpen ? open : ok());
  await exam.check('version', () => version(client));
  await exam.check('permissions', () =>
    isOpen ? ok(say`the engine asks for none`) : permissions(client),
  );
  await exam.check('history-level', () => historyLevel(client));
  await exam.check('query-limit', () => queryLimit(client));
  await exam.check('user', () => knownUser(client, user));
  await exam.check('assignment', () => assignment(client));

  const adminGroups = user ? [] : [ONLOOKERS];
  const engine = createOperatonTaskService({ ...connection, read, adminGroups });
  const service = engine.as(user ?? { id: ONLOOKERS, groups: adminGroups });
  for (const id of await examineInbox(exam, service))
    await examineTask(exam, service, id, (task) =>
      exam.check('form', () => form(task, !!read), { task: id }),
    );
  return true;
}

/** Gives the adapter's connection and a client on it, if the account gets in. */
export async function signInToCamunda(
  exam: Examination,
): Promise<[Connection, EngineClient] | undefined> {
  const { settings, fetch } = exam;
  const { url, timeout } = settings;
  const connection: Connection = { url, timeout, fetch, auth: authOf(settings) };
  const client = new EngineClient({ ...connection, pageSize: PAGE_SIZE });
  const isIn = await exam.check('sign-in', () => signIn(client, settings));
  return isIn ? [connection, client] : undefined;
}

function authOf({ login: username, password, token }: Settings): Connection['auth'] {
  if (!username) return undefined;
  return token ? { username, token: () => token } : { username, password: password ?? '' };
}

async function signIn(client: EngineClient, { login, engine }: Settings): Promise<Observation> {
  const orOracle = engine ? say`` : say` If this is Oracle behind a gateway, pass --engine oracle.`;
  try {
    await countOf(client, '/task/count');
    return ok(login ? undefined : say`no login is needed`);
  } catch (error) {
    if (faultIn(error)?.status === 404)
      return failed(
        say`The login is accepted, but there is no REST API at this path.`,
        say`Give the API's root, which mostly ends in /engine-rest.${orOracle}`,
      );
    if (!(error instanceof TaskError) || !/account \(40[13]\)/.test(error.message)) throw error;
    return login
      ? failed(
          say`The login, the password or the token is refused.`,
          say`Check them. A gateway in front of the engine may want a bearer token, which goes in
            HUMAN_TASK_FORM_TOKEN. Each failed try may count towards locking the account.${orOracle}`,
        )
      : failed(
          say`The server asks for a login.`,
          say`Set HUMAN_TASK_FORM_LOGIN and HUMAN_TASK_FORM_PASSWORD.`,
        );
  }
}

export async function knownUser(
  client: EngineClient,
  user: string | undefined,
): Promise<Observation> {
  if (!user)
    return untried(
      say`No user was named, so the tasks of all users are tried.`,
      say`Pass --user to see what one person gets.`,
    );
  if ((await countOf(client, route`/user/count?id=${user}`)) > 0) return ok();
  return warning(
    say`It has no such user, and so no groups for them.`,
    say`Check the name's spelling and case. If your users are kept elsewhere, pass their groups to
      engine.as(), and findParties to the adapter.`,
  );
}

function form({ notices = [] }: Task, hasFiles: boolean): Observation {
  const told = notices.filter(({ code }) => !NOT_OF_THE_FORM.includes(code));
  const detail = told.map(({ text }) => text).join(' ');
  const has = (code: string): boolean => told.some((each) => each.code === code);
  const replace = say`Give the task a form of your own with the adapter's definitions option.`;
  if (has('formScripted'))
    return failed(say`The form runs a script, so the task has no outcome.`, replace, detail);
  if (has('formForeign'))
    return failed(
      say`The form is another application's, so the task has no outcome.`,
      replace,
      detail,
    );
  if (has('formMissing'))
    return failed(
      say`The form was not found, so the task has no outcome.`,
      hasFiles
        ? say`Deploy it with the model, or for an app: key, put it in the folder of --files.`
        : say`Deploy it with the model. For an app: key, pass your application's folder with
            --files, and to the adapter as read.`,
      detail,
    );
  if (told.length === 0) return ok();
  const advice = say`--details names the parts, as does human-task-form check for a whole model.`;
  return warning(say`A part of the form cannot be shown or worked out.`, advice, detail);
}
