import { expectEqual, expectThat } from './expect.js';
import { Trial, type Case } from './trial.js';

// An engine may keep no versions, but what it does tell must be right.
export const VERSION_CASES: readonly Case[] = [
  {
    name: 'gives the payload as each save in the history left it',
    needs: ['getHistory', 'getPayloadVersion'],
    async run(trial: Trial): Promise<void> {
      const ann = trial.as('ann');
      const versions = await savedTwice(trial);
      const task = await trial.task();
      const notes: unknown[] = [];
      for (const version of versions) {
        const payload = await ann.getPayloadVersion?.(task, version);
        if (payload) notes.push((await trial.open({ ...task, payload })).getValue('note'));
      }
      const saved = [...new Set(notes)].filter((note) => note === 'first' || note === 'second');
      if (notes.length > 0) expectEqual('the saved notes', saved, ['first', 'second']);
    },
  },
  {
    name: 'keeps earlier payloads from a user who has no part in the task',
    needs: ['getHistory', 'getPayloadVersion'],
    async run(trial: Trial): Promise<void> {
      const versions = await savedTwice(trial);
      const task = await trial.task();
      for (const version of versions) {
        const asking = trial.as('eve').getPayloadVersion?.(task, version);
        expectThat('eve is given no payload', !(await asking?.catch(() => undefined)));
      }
    },
  },
  {
    name: "gives no other task's payload for that task's version",
    needs: ['getHistory', 'getPayloadVersion'],
    async run(trial: Trial): Promise<void> {
      const versions = await savedTwice(trial);
      const other = await (await Trial.start(trial.harness)).task();
      for (const version of [...versions, 'none']) {
        const asking = trial.as('ann').getPayloadVersion?.(other, version);
        const payload = (await asking?.catch(() => undefined)) ?? '';
        expectThat('the payload is not that of the other task', !/first|second/.test(payload));
      }
    },
  },
];

async function savedTwice(trial: Trial): Promise<string[]> {
  const ann = trial.as('ann');
  for (const note of ['first', 'second'])
    await ann.saveTask(trial.id, await trial.withNote(await trial.task(), note));
  return (await ann.getHistory(trial.id)).flatMap(({ version }) => version ?? []);
}
