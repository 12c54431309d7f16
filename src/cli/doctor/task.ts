import { judgingOf, openRuled } from '../../task-payload/open-task.js';
import { canRead } from '../../task/access.js';
import type { HistoryEntry } from '../../task/records.js';
import type { TaskService } from '../../task/task-service.js';
import { hasFeature, type Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { detailOf, SEE_DETAILS, type Examination } from './examination.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { say } from './said.js';

/** What is left for a person to enter is no misfit. */
const UNFILLED = ['required', 'blank', 'choice', 'minOccurs', 'abstractType', 'rule', 'convention'];

const LARGEST_DOWNLOAD = 20_000_000;

const NOT_SHOWN = untried(say`The tasks that were opened do not show this to the user.`);

/** What only one engine has. It says whether the task has a form to try. */
export type OwnChecks = (task: Task) => Promise<boolean>;

/** Reads one task as the page does. */
export async function examineTask(
  exam: Examination,
  service: TaskService,
  id: string,
  ownChecks: OwnChecks,
): Promise<void> {
  const on = { task: id };
  let opened: Task | undefined;
  await exam.check('open', async () => ((opened = await service.getTask(id)), ok()), on);
  const task = opened;
  if (!task) return;
  if (await ownChecks(task)) await examineForm(exam, service, task);

  const { comments, attachments, history } = task.access ?? {};
  const shown = (isShown: boolean, read: () => Promise<unknown> | undefined) => async () =>
    isShown ? (await read(), ok()) : NOT_SHOWN;
  let entries: readonly HistoryEntry[] = [];
  const readHistory = async (): Promise<unknown> =>
    (entries = (await service.getHistory?.(id)) ?? []);
  const readComments = shown(canRead(comments), () => service.getComments?.(id));
  await exam.check('comments', readComments, on);
  await exam.check('files', () => (canRead(attachments) ? file(exam, service, id) : NOT_SHOWN), on);
  await exam.check('history', shown(canRead(history), readHistory), on);
  await exam.check('versions', () => version(service, task, entries), on);
  const readChain = shown(hasFeature(task, 'chain'), () => service.getChain?.(id));
  await exam.check('chain', readChain, on);
}

async function examineForm(exam: Examination, service: TaskService, task: Task): Promise<void> {
  const advice = say`Run again with --details to see which file. Pass your copies with --files, and
    shared schemas with --map, as in --map oramds:/apps/=mds/apps/.`;
  let loaded: Schema | undefined;
  const load = async (): Promise<Observation> => {
    loaded = await service.getSchema(task);
    const unread = loaded.warnings.find(({ code }) => code === 'unreadable');
    return unread ? warning(say`An import cannot be read.`, advice, unread.message) : ok();
  };
  await exam.check('schema', load, { task: task.id, advice });
  const schema = loaded;
  if (schema) await exam.check('payload', () => fit(task, schema), { task: task.id });
}

async function fit(task: Task, schema: Schema): Promise<Observation> {
  const judge = openRuled(task, schema, task.payload, judgingOf(task, {}));
  const { errors, notices } = await judge.verdictFor(undefined);
  const misfits = [...errors, ...notices].filter(({ code }) => !UNFILLED.includes(code));
  if (misfits.length === 0) return ok();
  return warning(
    say`The payload has elements or values that its schema does not allow.`,
    say`Check that your copies are those of the deployed revision. --details lists the places.`,
    misfits.map(({ item, code }) => `${item.path} (${code})`).join(', '),
  );
}

async function file(exam: Examination, service: TaskService, id: string): Promise<Observation> {
  const all = (await service.getAttachments?.(id)) ?? [];
  const chosen = all.find(({ url, size = 0 }) => !url && size <= LARGEST_DOWNLOAD);
  if (!chosen)
    return untried(
      say`No task that was opened has a file of up to 20 MB.`,
      say`Attach one to a task, and pass that task's id with --task.`,
    );
  try {
    const { size } = (await service.getAttachmentContent?.(id, chosen.id)) ?? new Blob();
    if (size === (chosen.size ?? size)) return ok();
    return failed(say`The download has another size than the task lists.`, SEE_DETAILS);
  } catch (error) {
    const detail = detailOf(error);
    if (!detail.includes('readAttachment')) throw error;
    const seen = /nothing came/.test(detail)
      ? say`The download is empty.`
      : /a web page came/.test(detail)
        ? say`A web page comes in place of the file, perhaps one to sign in.`
        : /bytes came/.test(detail)
          ? say`The download has another size than the task lists.`
          : exam.explain(error);
    const advice = say`Let /integration/services/ADFAttachmentHelper through any proxy and single
      sign-on, or pass readAttachment to the adapter to fetch files another way.`;
    return failed(seen, advice, detail);
  }
}

async function version(
  service: TaskService,
  task: Task,
  entries: readonly HistoryEntry[],
): Promise<Observation> {
  const first = entries.find((each) => each.version !== undefined)?.version;
  if (first === undefined || !task.payload || !service.getPayloadVersion)
    return untried(say`No history that was read names a version.`);
  if ((await service.getPayloadVersion(task, first)) !== undefined) return ok();
  return untried(say`The server gave none for the tasks that were opened.`);
}
