import type { Task } from '../task/task.js';
import { expectEqual, expectThat } from './expect.js';
import { VALUES, type Case, type Trial } from './trial.js';

// An engine may be unable to tell, but what it does tell must be right.
export const INITIAL_PAYLOAD_CASES: readonly Case[] = [
  {
    name: 'gives the payload that a task arrived with, or none, whatever is saved',
    needs: ['getInitialPayload'],
    async run(trial: Trial): Promise<void> {
      const ann = trial.as('ann');
      let task = await trial.task();
      for (const note of ['first', 'second']) {
        task = await ann.saveTask(trial.id, await trial.withNote(task, note));
        await expectAsArrived(trial, task);
      }
      const last = { ...(await trial.withNote(task, 'last')), outcome: 'APPROVE' };
      await expectAsArrived(trial, await ann.completeTask(trial.id, last));
    },
  },
  {
    name: 'keeps the payload that a task arrived with from a user who has no part in it',
    needs: ['getInitialPayload'],
    async run(trial: Trial): Promise<void> {
      const task = await trial.task();
      await expectAsArrived(trial, task);
      const given = await trial
        .as('eve')
        .getInitialPayload?.(task)
        .catch(() => undefined);
      expectThat('eve is given no payload', given === undefined);
    },
  },
];

async function expectAsArrived(trial: Trial, task: Task): Promise<void> {
  const payload = await trial.as('ann').getInitialPayload?.(task);
  if (payload === undefined) return;
  expectEqual('the initial values', (await trial.open({ ...task, payload })).getValues(), VALUES);
}
