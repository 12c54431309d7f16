import { hasFeature, type Party } from '../task/task.js';
import { expectEqual, expectRefusal, expectThat } from './expect.js';
import type { Case, Trial } from './trial.js';

const BOB: Party = { id: 'bob', kind: 'user' };

// A service written before there were features has none, and is never sent what needs one.
export const FEATURE_CASES: readonly Case[] = [
  {
    name: 'changes the priority of a task with that feature, to one from 1 to 5',
    needs: ['setPriority'],
    async run(trial: Trial): Promise<void> {
      const set = async (priority: number, version: string | number): Promise<unknown> =>
        trial.as('ann').setPriority?.(trial.id, { priority, version });
      const before = await trial.task();
      if (!hasFeature(before, 'priority'))
        return expectRefusal('a new priority', set(1, before.version), 'forbidden');
      await trial.unchangedBy(async ({ version }) => {
        for (const odd of [0, 6, 1.5])
          await expectRefusal(`the priority ${odd}`, set(odd, version), 'invalid');
      });
      for (const priority of [1, 5, 2]) {
        await set(priority, (await trial.task()).version);
        expectEqual('the priority', (await trial.task()).priority, priority);
      }
      expectEqual('the payload', (await trial.task()).payload, before.payload);
    },
  },
  {
    name: 'records an outcome and passes the task on, with the feature routeTo',
    needs: ['getHistory'],
    async run(trial: Trial): Promise<void> {
      const task = await trial.task();
      if (!hasFeature(task, 'routeTo')) return;
      const write = await trial.withNote(task, 'routed');
      await trial
        .as('ann')
        .completeTask(trial.id, { ...write, outcome: 'APPROVE', routeTo: [BOB] });
      const next = await trial.task('bob');
      expectThat('bob may decide', next.actions.includes('complete'));
      expectEqual('the note', (await trial.open(next)).getValue('note'), 'routed');
      const history = await trial.as('bob').getHistory(trial.id);
      const isRecorded = history.some(
        ({ by, outcome }) => by?.id === 'ann' && outcome === 'APPROVE',
      );
      expectThat("the history has ann's outcome", isRecorded);
    },
  },
  {
    name: 'keeps the scope of a comment and of a link, which is the process by default',
    needs: ['getComments', 'addComment', 'getAttachments', 'addAttachment'],
    async run(trial: Trial): Promise<void> {
      if (!hasFeature(await trial.task(), 'scope')) return;
      const ann = trial.as('ann');
      for (const [name, scope] of [['for all'], ['for us', 'task']] as const) {
        await ann.addComment(trial.id, { text: name, scope });
        await ann.addAttachment(trial.id, { name, url: 'https://example.com/', scope });
      }
      const expected = ['for all: process', 'for us: task'];
      const comments = (await ann.getComments(trial.id)).map((it) => `${it.text}: ${it.scope}`);
      expectEqual('the comments', comments.sort(), expected);
      const links = (await ann.getAttachments(trial.id)).map((it) => `${it.name}: ${it.scope}`);
      expectEqual('the links', links.sort(), expected);

      const write = await trial.withNote(await trial.task(), 'decided');
      await ann.completeTask(trial.id, {
        ...write,
        outcome: 'APPROVE',
        comment: 'last',
        scope: 'task',
      });
      const last = (await ann.getComments(trial.id)).find(({ text }) => text === 'last');
      expectEqual("the scope of the outcome's comment", last?.scope, 'task');
    },
  },
  {
    name: 'gives the chain of a task with that feature, to those who have a part in it',
    needs: ['getChain'],
    async run(trial: Trial): Promise<void> {
      const task = await trial.task();
      if (!hasFeature(task, 'chain')) return;
      const annIn = async (state: string): Promise<unknown[]> =>
        ((await trial.as('ann').getChain?.(trial.id)) ?? [])
          .flatMap((step) => (step.state === state ? step.participants : []))
          .flatMap(({ party, outcome }) => (party.id === 'ann' ? [outcome ?? 'none'] : []));
      expectEqual("ann's outcome while she has the task", await annIn('current'), ['none']);
      const asked = Promise.resolve(trial.as('eve').getChain?.(trial.id));
      await expectRefusal("eve's request", asked, 'forbidden', 'not-found');
      const write = await trial.withNote(task, 'decided');
      await trial.as('ann').completeTask(trial.id, { ...write, outcome: 'REJECT' });
      expectEqual("ann's outcome afterwards", await annIn('past'), ['REJECT']);
    },
  },
];
