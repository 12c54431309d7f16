import { openPayload } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { WorkingCopy } from '../../src/task-view/session/working-copy.js';
import { editAsAllowed, generatedTasks, walk } from './generated-tasks.js';

const COUNT = Number(process.env.TASKS ?? 100);
const MINUTES = 60_000;
const FORGED = { string: 'forged', int: '424242', date: '2099-09-09', decimal: '4242.42' };

/** Every value that Ann may not read, in document order. */
async function secretsOf(task, items) {
  const olga = task.memory.as('olga');
  const stored = await olga.getTask('1');
  const values = openPayload(await olga.getSchema(stored), stored.payload).getValues();
  const levelOf = (path) =>
    items[path] ?? (path.includes('/') ? levelOf(path.replace(/\/[^/]*$/, '')) : undefined);
  const isSecret = (path) => {
    const level = levelOf(path.replace(/\[\d+\]/g, ''));
    return level !== undefined && !level.assignee;
  };
  return Object.entries(values).flatMap(([path, text]) => (isSecret(path) ? [text] : []));
}

const isServerComputed = (form) =>
  form.session.copy.opened.controller.judge.engine.ruled.some(({ ruling }) => ruling.isStale);

test(
  'any edits and saves that the form allows are accepted, and stored exactly',
  async () => {
    const counts = { saves: 0, exact: 0, outcomes: 0 };
    const failures = [];
    for (const { index, random, about, items, open } of generatedTasks(COUNT)) {
      const task = open();
      const secrets = await secretsOf(task, items);
      const log = [];
      let form = await task.open();
      const write = async (action) => {
        const [xml, isExact] = [form.payload.toXml(), !isServerComputed(form)];
        log.push(`${action} ${xml}`);
        const isDone = await form[action]();
        const objections = form.errors.filter(({ code }) => code === 'service');
        expect([form.writer.result?.error, objections.map(({ message }) => message)]).toEqual([
          undefined,
          [],
        ]);
        if (action === 'approve') return (counts.outcomes += Number(isDone));
        expect(isDone).toBe(true);
        counts.saves++;
        if (!isExact) return;
        expect(await task.seen()).toBe(xml);
        expect(await secretsOf(task, items)).toEqual(secrets);
        counts.exact++;
      };
      try {
        for (let step = 0; step < 20; step++) {
          log.push(editAsAllowed(form.payload, random));
          if (random.roll(4) > 0) continue;
          await write('save');
          if (random.roll(3) === 0) form = (log.push('reload'), await task.open());
        }
        await write('approve');
      } catch (error) {
        failures.push(
          `Task ${index}: ${error.message}\n${JSON.stringify([error.actual, form.writer.result?.error?.message, task.onError.mock.calls[0]?.[0].message])}\n${about}\n${log.join('\n')}`,
        );
      }
    }
    const shortest = failures.sort((a, b) => a.length - b.length).slice(0, 5);
    expect(failures.length, shortest.join('\n\n')).toBe(0);
    expect(counts.exact).toBeGreaterThan(COUNT * 3);
    expect(counts.outcomes).toBeGreaterThan(COUNT / 10);
  },
  10 * MINUTES,
);

/** Changes to the text that no edit can make. Each leaves a mark by which it can be found. */
function forgeries(payload, xml) {
  const put = (from, to, text, mark = text) => ({
    xml: xml.slice(0, from) + text + xml.slice(to),
    mark,
  });
  return walk([payload.root]).flatMap((item) => {
    const { source } = item;
    if (!source) return [];
    const isElement = 'children' in source;
    const isShut =
      item.lockedForGood ||
      item.ruling.computed !== undefined ||
      (item.kind === 'value' && item.access && item.access.own !== 'write');
    const value = FORGED[item.type.builtIn];
    const found = [];
    if (isShut && value && !isElement) found.push(put(source.valueStart, source.end - 1, value));
    if (isShut && value && isElement && source.contentStart < source.end)
      found.push(put(source.contentStart, source.contentEnd, value));
    if (!isElement) return found.map((each) => ({ ...each, isValue: true }));
    const { attributesEnd, start } = source;
    return [
      ...found,
      put(attributesEnd, attributesEnd, ' forged="1"'),
      put(attributesEnd, attributesEnd, ' xmlns:forged="urn:forged"'),
      put(start, start, '<!--forged-->'),
      put(start, start, '<?forged?>'),
      ...(item.owner ? [put(start, start, '<forged/>'), put(start, start, 'forged')] : []),
    ].map((each) => ({ ...each, isValue: found.includes(each) }));
  });
}

test(
  'a change to anything that the form does not offer is refused or undone, also over several saves',
  async () => {
    const counts = { values: 0, others: 0, removals: 0 };
    for (const { index, random, about, open } of generatedTasks(COUNT)) {
      const task = open();
      const form = await task.open();
      for (let round = 0; round < 3; round++) {
        // The forgery rides on honest edits, and on what earlier saves have stored.
        for (let step = random.roll(4); step > 0; step--) editAsAllowed(form.payload, random);
        if (round > 0) await form.save();
        const honest = form.payload.toXml();
        const { session } = form;
        const { payload } = new WorkingCopy(
          session.task,
          session.schema,
          session.latest.policy,
          honest,
        ).opened.controller;
        const all = forgeries(payload, honest);
        const values = all.filter(({ isValue }) => isValue);
        for (const { xml, mark, isValue } of [random.pick(all), random.pick(values)].filter(
          Boolean,
        )) {
          const probe = open();
          const before = await task.stored();
          const isSplit = round > 0;
          if (isSplit) await probe.memory.as('olga').saveTask('1', { payload: before, version: 1 });
          await probe.save(xml);
          expect(await probe.stored(), `Task ${index}\n${about}\n${xml}`).not.toContain(mark);
          await probe.approve(xml);
          expect(await probe.stored(), `Task ${index}\n${about}\n${xml}`).not.toContain(mark);
          counts[isValue ? 'values' : 'others']++;
        }

        // Outside of rows, which go whole, a value that is shut cannot be dropped either.
        const fixed = walk(payload.items).filter(
          (item) =>
            item.source &&
            item.lockedForGood &&
            item.loadedText &&
            item.kind === 'value' &&
            item.ruling.computed === undefined &&
            !item.invisible &&
            item.ancestors.every((outer) => outer.kind !== 'repeat'),
        );
        for (const { source } of round === 0 ? fixed : []) {
          const xml = honest.slice(0, source.start) + honest.slice(source.end);
          expect((await open().save(xml)).status, `Task ${index}\n${about}\n${xml}`).toBe(403);
          counts.removals++;
        }
      }
    }
    expect(counts.values).toBeGreaterThan(COUNT / 2);
    expect(counts.others).toBeGreaterThan(COUNT);
    expect(counts.removals).toBeGreaterThan(COUNT / 30);
  },
  10 * MINUTES,
);
