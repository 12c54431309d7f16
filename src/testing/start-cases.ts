import { openPayload } from '../payload/open-payload.js';
import type { StartRequest, StartService } from '../task/start.js';
import type { FullTaskService } from '../task/task-service.js';
import type { TaskSummary } from '../task/task.js';
import { expectEqual, expectRefusal, expectThat } from './expect.js';
import type { Harness, SuiteUser } from './harness.js';
import { sample, uniqueWord, VALUES } from './trial.js';

/** A new process in the engine, and short ways to start it. */
export class StartTrial {
  private constructor(
    private readonly harness: Harness,
    readonly id: string,
    readonly title: string,
  ) {}

  static async deploy(harness: Harness, isForNobody = false): Promise<StartTrial> {
    const { title, xsd, payload } = sample(harness, uniqueWord(), false);
    const startableBy = isForNobody ? undefined : ({ group: 'clerks' } as const);
    const process = { title, xsd, payload, startableBy, assignedTo: { user: 'carol' } } as const;
    return new StartTrial(harness, (await harness.createProcess?.(process)) ?? '', title);
  }

  as(user: SuiteUser): FullTaskService & Required<StartService> {
    return this.harness.as(user) as FullTaskService & Required<StartService>;
  }

  /** The form filled in, under a new request id. */
  async request(user: SuiteUser = 'ann'): Promise<StartRequest> {
    const form = await this.as(user).getStartForm(this.id);
    const { root, outcomes } = form.definition;
    const payload = openPayload(await this.as(user).getStartSchema(form), form.payload, { root });
    for (const [path, value] of Object.entries(VALUES)) payload.setValue(path, value);
    const outcome = outcomes[0] ?? '';
    return { payload: payload.toXml(), version: form.version, outcome, requestId: uniqueWord() };
  }

  async tasks(): Promise<readonly TaskSummary[]> {
    return (await this.as('carol').listTasks({ search: this.title })).tasks;
  }

  async expectStarts(count: number): Promise<void> {
    expectEqual('the number of first tasks', (await this.tasks()).length, count);
  }
}

interface StartCase {
  readonly name: string;
  /** The harness does not say who may start the process. */
  readonly isForNobody?: boolean;
  readonly run: (trial: StartTrial) => Promise<void>;
}

export const START_CASES: readonly StartCase[] = [
  {
    name: 'lists a process for those who may start it, and gives them its form',
    async run(trial: StartTrial): Promise<void> {
      const listed = (await trial.as('bob').listProcesses()).find(({ id }) => id === trial.id);
      expectEqual('the title in the list', listed?.title, trial.title);
      const { id, actions, user, definition } = await trial.as('bob').getStartForm(trial.id);
      expectEqual('the form', [id, actions, user?.id], [trial.id, ['complete'], 'bob']);
      expectThat('the form has an outcome', definition.outcomes.length > 0);
      await trial.expectStarts(0);
    },
  },
  {
    name: 'starts a process with the values as they were typed, and its starter as the creator',
    async run(trial: StartTrial): Promise<void> {
      const { taskId } = await trial.as('ann').startProcess(trial.id, await trial.request());
      await trial.expectStarts(1);
      const [{ id = '' } = {}] = await trial.tasks();
      const task = await trial.as('carol').getTask(id);
      const schema = await trial.as('carol').getSchema(task);
      const payload = openPayload(schema, task.payload, { root: task.definition.root });
      expectEqual('the values of the first task', payload.getValues(), VALUES);
      expectEqual('its creator', task.creator?.id, 'ann');
      if (taskId !== undefined)
        expectEqual('the task that ann opens', (await trial.as('ann').getTask(taskId)).id, id);
    },
  },
  {
    name: 'keeps a process from a user who may not start it',
    async run(trial: StartTrial): Promise<void> {
      await expectShut(trial, 'eve', await trial.request());
    },
  },
  {
    name: 'lets nobody start a process until the host says who',
    isForNobody: true,
    async run(trial: StartTrial): Promise<void> {
      const request = { payload: '<claim/>', version: 1, outcome: 'SUBMIT', requestId: 'a' };
      for (const user of ['ann', 'carol'] as const) await expectShut(trial, user, request);
    },
  },
  {
    name: 'starts one process for a request that comes again, and another for a new request',
    async run(trial: StartTrial): Promise<void> {
      const [ann, request] = [trial.as('ann'), await trial.request()];
      const first = await ann.startProcess(trial.id, request);
      expectEqual('the second answer', (await ann.startProcess(trial.id, request)).id, first.id);
      const stale = await ann.startProcess(trial.id, { ...request, version: 'earlier' });
      expectEqual('the answer once the form is stale', stale.id, first.id);
      await trial.expectStarts(1);
      const next = await ann.startProcess(trial.id, await trial.request());
      expectThat('a new request starts a new process', next.id !== first.id);
      await trial.expectStarts(2);
    },
  },
  {
    name: 'starts one process for a request that comes three times at once',
    async run(trial: StartTrial): Promise<void> {
      const request = await trial.request();
      const all = await Promise.all(
        [1, 2, 3].map(() => trial.as('ann').startProcess(trial.id, request)),
      );
      expectEqual('the number of different answers', new Set(all.map(({ id }) => id)).size, 1);
      await trial.expectStarts(1);
    },
  },
  {
    name: 'tells what a request has started, but only to the user who sent it',
    async run(trial: StartTrial): Promise<void> {
      const request = await trial.request();
      const found = async (user: SuiteUser): Promise<string | undefined> =>
        (await trial.as(user).findStarted(trial.id, request.requestId))?.id;
      expectEqual('what is found before the start', await found('ann'), undefined);
      const { id } = await trial.as('ann').startProcess(trial.id, request);
      expectEqual('what ann finds', await found('ann'), id);
      expectEqual('what bob finds', await found('bob'), undefined);
      const his = { ...(await trial.request('bob')), requestId: request.requestId };
      await trial.as('bob').startProcess(trial.id, his);
      await trial.expectStarts(2);
    },
  },
  {
    name: 'refuses a start that is stale, malformed or of another outcome, and takes it once mended',
    async run(trial: StartTrial): Promise<void> {
      const request = await trial.request();
      const start = (changes?: Partial<StartRequest>): Promise<unknown> =>
        trial.as('ann').startProcess(trial.id, { ...request, ...changes });
      await expectRefusal('a stale form', start({ version: 'earlier' }), 'conflict');
      await expectRefusal('an unknown outcome', start({ outcome: 'MAYBE' }), 'invalid');
      await expectRefusal('a start with no request id', start({ requestId: '' }), 'invalid');
      const isRefused = await start({ payload: '<claim' }).then(
        () => false,
        () => true,
      );
      expectThat('a payload that is not XML is refused', isRefused);
      await trial.expectStarts(0);
      await start();
      await trial.expectStarts(1);
    },
  },
];

async function expectShut(
  trial: StartTrial,
  user: SuiteUser,
  request: StartRequest,
): Promise<void> {
  const [service, codes] = [trial.as(user), ['forbidden', 'not-found'] as const];
  const isListed = (await service.listProcesses()).some(({ id }) => id === trial.id);
  expectThat(`the process is not listed for ${user}`, !isListed);
  await expectRefusal(`the form for ${user}`, service.getStartForm(trial.id), ...codes);
  await expectRefusal(`a start by ${user}`, service.startProcess(trial.id, request), ...codes);
  await trial.expectStarts(0);
}
