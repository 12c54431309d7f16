import type { User } from '../../rules/rule.js';
import { TaskError } from '../../task/task-error.js';
import type { FullTaskService, TaskService } from '../../task/task-service.js';
import { SYSTEM_ACTIONS } from '../../task/task.js';
import { FORBIDDEN_CHARACTER } from '../../xml/text.js';
import { oracleAttachments } from './records/attachments.js';
import { chainOf } from './records/chain.js';
import { oracleComments } from './records/comments.js';
import { historyOf } from './records/history.js';
import { listTasks } from './inbox/inbox.js';
import { checkOptions, type OracleTaskServiceOptions } from './options.js';
import { searchParties } from './tasks/parties.js';
import { oracleReads } from './tasks/task-reads.js';
import { oracleWrites } from './tasks/task-writes.js';
import { Shared, Worklist } from './worklist.js';

type OracleTaskService = FullTaskService &
  Required<Pick<TaskService, 'getPayloadVersion' | 'setPriority' | 'getChain'>>;

export interface OracleEngine {
  /** The service for one Oracle user name. It makes no call, so it is cheap for each request. */
  as(user: string | User): OracleTaskService;
  /** Forgets the user's workflow context, and asks Oracle to destroy it. */
  signOut(user: string): Promise<void>;
}

/**
 * Connects to the SOAP task services of Oracle SOA Suite or BPM. It holds credentials, so create it
 * once, on a server.
 *
 * @example
 * const oracle = createOracleTaskService({
 *   url: 'https://soa.example.com:8002',
 *   admin: { login: 'workflow', password },
 *   read: (location) => readFile(join('composites', location)),
 * });
 * const task = await oracle.as('jcooper').getTask('200417');
 */
export function createOracleTaskService(options: OracleTaskServiceOptions): OracleEngine {
  checkOptions(options);
  const shared = new Shared(options);
  return {
    as: (user) => serviceOf(new Worklist(checkedUser(user), shared)),
    signOut: (user) => shared.contexts.signOut(user),
  };
}

function serviceOf(worklist: Worklist): OracleTaskService {
  return {
    ...oracleReads(worklist),
    ...oracleWrites(worklist),
    ...oracleComments(worklist),
    ...oracleAttachments(worklist),
    systemActions: SYSTEM_ACTIONS,
    getHistory: (id, options) => historyOf(worklist, id, options?.signal),
    getChain: (id, options) => chainOf(worklist, id, options?.signal),
    listTasks: (query = {}, options) => listTasks(worklist, query, options?.signal),
    searchParties: (id, query, options = {}) => searchParties(worklist, id, query, options),
  };
}

// On behalf of nobody, the administrator would be signed in as themselves.
function checkedUser(user: string | User | undefined): User {
  const { id, roles } = typeof user === 'string' ? { id: user, roles: undefined } : (user ?? {});
  if (typeof id === 'string' && id.trim() && !FORBIDDEN_CHARACTER.test(id))
    return { id, ...(roles && { roles }) };
  throw new TaskError('unauthenticated', 'An Oracle task service needs the name of a user.');
}
