import { textAt } from '../markup.js';
import type { TaskDocument } from '../task-document.js';
import type { OracleTaskType } from './options.js';

/** A type of task, as one deployment of its composite has it. */
export interface Deployment {
  readonly type: OracleTaskType;
  /** The task's name in `composite.xml`. */
  readonly component: string;
  /** What follows the `*` in the composite's distinguished name. */
  readonly label: string | undefined;
  /** Changes with each deployment, even of the same revision. */
  readonly mdsLabel: string | undefined;
}

const DEFINITION_ID = /^([^/]+)\/([^/!]+)!([^/*]+)(?:\*([^/]*))?\/([^/]+)$/;
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]*$/u;

// The id can also be the task's namespace. Then only `sca` says where the task was deployed.
export function deploymentOf(task: TaskDocument): Deployment {
  const { root } = task;
  const id = textAt(root, 'taskDefinitionId') ?? task.attribute('taskDefinitionId') ?? '';
  const sca = (name: string): string => textAt(root, 'sca', name) ?? '';
  const [
    ,
    partition = sca('applicationName'),
    composite = sca('compositeName'),
    revision = sca('compositeVersion'),
    label = sca('compositeDN').split('*')[1],
    name = sca('componentName'),
  ] = DEFINITION_ID.exec(id) ?? [];
  return {
    type: { id, partition, composite, revision, name },
    component: sca('componentName') || name,
    label,
    mdsLabel: textAt(root, 'mdsLabel'),
  };
}

/** Whether it can be a step of a path, with no way out of the folder. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name);
}
