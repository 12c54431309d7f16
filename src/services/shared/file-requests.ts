import { rootAccess, type Access } from '../../payload/access/item-access.js';
import { parsePath } from '../../payload/paths/path.js';
import { cannotChange } from '../../task-payload/stored-payload.js';
import { TaskError } from '../../task/task-error.js';
import type { FileReference, FileUpload } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { NCNAME } from '../../xml/names.js';
import { tidyAttachment } from './attachment-names.js';
import { checkFileOrLink, checkPermitted } from './requests.js';

const STEP = new RegExp(`^@?${NCNAME}$`, 'u');

// A file is as open to a user as the item that stands for it.

export function checkDownload(task: Task, { path }: FileReference): void {
  if (accessTo(task, path) === 'none') throw noSuchFile(path);
}

export function checkMayUpload(task: Task): void {
  if (!task.actions.includes('complete')) checkPermitted(task, 'save');
}

/** The upload as it is to be stored, with a bare name. */
export function checkedUpload(task: Task, given: FileUpload): FileUpload {
  const { path } = given;
  checkMayUpload(task);
  const steps = stepsOf(path);
  const isLocked = task.definition.readOnly?.some((each) =>
    parsePath(each)?.every(({ name }, at) => name === steps[at]),
  );
  if (isLocked || accessTo(task, path) !== 'write') throw cannotChange([path]);
  const upload = { ...given, name: tidyAttachment(given).name };
  checkFileOrLink(task, upload);
  return upload;
}

export function noSuchFile(path: string): TaskError {
  return new TaskError('not-found', `There is no such file at "${path}".`);
}

function accessTo({ access }: Task, path: string): Access {
  const [root, steps] = [rootAccess(access), stepsOf(path)];
  return root ? steps.reduce((outer, name) => outer.at(name), root).own : 'write';
}

/** Only the plain spelling of a path, since a service might take another for a different item. */
function stepsOf(path: string): string[] {
  const steps = path.split('/').map((step) => step.replace(/(?:~\d+)?(?:\[\d+\])*$/, ''));
  if (steps.every((step) => STEP.test(step))) return steps;
  throw noSuchFile(path);
}
