import { deploymentOf } from '../../services/oracle/definitions/deployment.js';
import type { Deployed } from '../../services/oracle/definitions/load-deployed.js';
import { folderOnServer } from '../../services/oracle/definitions/server-files.js';
import { leaf } from '../../services/oracle/markup.js';
import {
  createOracleTaskService,
  type OracleEngine,
} from '../../services/oracle/oracle-service.js';
import { timeOf } from '../../services/oracle/summary.js';
import type { TaskDocument } from '../../services/oracle/task-document.js';
import { tokensOf } from '../../services/oracle/tasks/offer.js';
import { Shared, Worklist } from '../../services/oracle/worklist.js';
import { TaskError } from '../../task/task-error.js';
import type { Task } from '../../task/task.js';
import { detailOf, SEE_DETAILS, type Examination } from './examination.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { examineInbox } from './inbox.js';
import { signInToOracle, stoppedByPolicy } from './oracle-sign-in.js';
import { say } from './said.js';
import { examineTask } from './task.js';

/** Says whether it got as far as the tasks. */
export async function examineOracle(exam: Examination): Promise<boolean> {
  const signedIn = await signInToOracle(exam);
  if (!signedIn) return false;
  const [options, user] = signedIn;
  const oracle = createOracleTaskService(options);
  // The service tells nothing of how Oracle said a thing. This does.
  const worklist = new Worklist({ id: user }, new Shared(options));
  const opened: Task[] = [];
  try {
    for (const id of await examineInbox(exam, oracle.as(user)))
      await examineTask(exam, oracle.as(user), id, (task) => {
        opened.push(task);
        return examineDocument(exam, worklist, task);
      });
    const [first] = opened;
    if (first) await exam.check('task-port', () => taskPort(worklist, first));
    if (first) await exam.check('outsider', () => outsider(exam, oracle, opened, !!options.admin));
  } finally {
    await Promise.all([oracle.signOut(user), worklist.shared.contexts.signOut(user)]);
  }
  return true;
}

async function examineDocument(
  exam: Examination,
  worklist: Worklist,
  task: Task,
): Promise<boolean> {
  const { findings } = exam;
  const look = async (): Promise<Observation> => {
    const document = await worklist.connection.details(task.id);
    const deployment = deploymentOf(document);
    const files = await worklist.shared.definitions.filesOf(deployment);
    const unlabelled = warning(
      say`There is no mdsLabel, so a revision that is deployed again goes unnoticed.`,
      say`Restart the adapter's process after such a deployment.`,
    );
    findings.note(
      'deployment',
      (deployment.mdsLabel ?? deployment.label) ? ok() : unlabelled,
      task.id,
    );
    findings.note('actions', actions(document, task), task.id);
    findings.note('times', times(document), task.id);
    if (files.file) findings.note('access-rules', accessRules(files), task.id);
    if (files.file) findings.note('bundle', bundle(files), task.id);
    return definition(files, !!exam.settings.read);
  };
  return exam.check('definition', look, { task: task.id });
}

function definition({ file, problem }: Deployed, hasCopies: boolean): Observation {
  if (file)
    return ok(folderOnServer(file.askedAt.location) ? say`from the server` : say`from your copies`);
  const detail = detailOf(problem);
  if (problem?.code !== 'unreadable')
    return failed(say`The .task file is not valid.`, SEE_DETAILS, detail);
  return hasCopies
    ? failed(
        say`It is neither in --files nor given by the server.`,
        say`Put each JDeveloper project in a folder that is named like its composite. --details
          lists the places that were tried.`,
        detail,
      )
    : failed(
        say`The server does not give it.`,
        say`Pass the folder of your JDeveloper projects with --files, and to the adapter as read.
          Or let schemaFallback guess the form.`,
        detail,
      );
}

function accessRules({ file }: Deployed): Observation {
  if (file?.access.kind === 'read') return ok();
  if (file?.access.kind !== 'unread') return untried(say`No .task file that was read has any.`);
  return warning(
    say`The .task file has rules in a form that the adapter does not know.`,
    say`Oracle still enforces them. State them in the adapter's extend option, and send us the
      names of the elements, which --details lists.`,
    file.access.names.join(' '),
  );
}

function bundle({ file, bundle: texts }: Deployed): Observation {
  if (!file?.bundle) return untried(say`No .task file that was read names one.`);
  if (texts.size > 0) return ok();
  return warning(
    say`No .properties file of the bundle was found.`,
    say`Add them to your copies. If the bundle is a Java class, give its texts as labels in the
      adapter's extend option.`,
    `${file.bundle.name} at ${file.bundle.location}`,
  );
}

function actions(document: TaskDocument, task: Task): Observation {
  if (task.notices?.some(({ code }) => code === 'needsCertificate'))
    return warning(
      say`An outcome must be signed with a certificate.`,
      say`Pass sign to the adapter, or it offers none.`,
    );
  if (task.notices?.some(({ code }) => code === 'cannotDismiss'))
    return warning(say`Oracle offers no way to dismiss an FYI task.`, SEE_DETAILS);
  if (task.state !== 'ASSIGNED' || task.assignee !== task.user?.id)
    return untried(say`The user holds none of the open tasks.`, say`Claim one, and run again.`);
  const tokens = tokensOf(document);
  if (!task.actions.includes('complete'))
    return failed(say`Oracle lists no outcome for the holder.`, SEE_DETAILS, tokens.join(' '));
  if (task.actions.length > 1) return ok();
  const seen = say`Oracle lists no other action that the adapter knows, not even saving.`;
  return warning(seen, SEE_DETAILS, tokens.join(' '));
}

function times(document: TaskDocument): Observation {
  const created = document.attribute('createdDate');
  if (!created) return untried(say`The tasks that were opened show no dates.`);
  return timeOf(created)
    ? ok()
    : warning(say`A time has no zone, so the page leaves it out.`, say`Send us this report.`);
}

/** The one way to try that port, and its policy, without writing. */
async function taskPort({ connection }: Worklist, task: Task): Promise<Observation> {
  const { id } = await connection.details(task.id);
  const request = { name: 'getUsersToRequestInfoForTask', content: [leaf('ts:taskId', id)] };
  try {
    await connection.ask('task', request);
    return ok();
  } catch (error) {
    // Even a fault shows that the service is there.
    if (error instanceof TaskError && error.message.startsWith('Oracle failed:')) return ok();
    const advice = say`Let /integration/services/TaskService/TaskServicePort through any proxy.`;
    return stoppedByPolicy(error) ?? failed(say`No SOAP answer comes.`, advice, detailOf(error));
  }
}

async function outsider(
  { settings }: Examination,
  oracle: OracleEngine,
  tasks: readonly Task[],
  mayActForOthers: boolean,
): Promise<Observation> {
  const { outsider: name } = settings;
  if (!name || !mayActForOthers)
    return untried(
      say`It takes a second user.`,
      say`Pass --user, and --outsider with somebody who has no part in that user's tasks.`,
    );
  try {
    // An outsider who cannot sign in would prove nothing.
    await oracle.as(name).listTasks({ limit: 1 });
    for (const { id } of tasks) {
      const seen = await oracle.as(name).getTask(id).catch(unlessNotFound);
      if (seen)
        return failed(
          say`The outsider can read a task.`,
          say`Make sure that they are no admin, owner or reviewer, nor the user's manager, and that
            the task is not public. If so, anyone could read any task: refuse that in your handler.`,
          `task ${id}`,
        );
    }
    return ok();
  } finally {
    await oracle.signOut(name);
  }
}

function unlessNotFound(error: unknown): undefined {
  if (error instanceof TaskError && error.code === 'not-found') return undefined;
  throw error;
}
