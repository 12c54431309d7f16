import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRequestId } from '../../src/services/shared/start-requests.js';
import { pageStorage, Tries } from '../../src/task-view/start/tries.js';
import { mutatedText, seeded } from '../support/mutations.js';

const sent = { payload: '<r/>', outcome: 'SUBMIT' };
const STORED = JSON.stringify({ version: 1, requestId: '12-34', sent });
const holding = (text) => ({ getItem: () => text, setItem() {}, removeItem() {} });

test('an unanswered try of format version 1 opens', () => {
  expect(new Tries(holding(STORED), 'ann', 'leave')).toMatchObject({
    inDoubt: '12-34',
    last: sent,
  });
});

test('a damaged record never yields an id that a service would refuse', () => {
  const property = fc.property(mutatedText([STORED], [...'"{}:,% 1', 'null']), (text) => {
    expect(() => checkRequestId(new Tries(holding(text), 'ann', 'leave').add(sent))).not.toThrow();
  });
  fc.assert(property, seeded(500));
});

test('the id outlasts a storage with no room for the input', () => {
  const storage = pageStorage({});
  const setItem = (key, text) => {
    if (text.length > 200) throw new Error('The quota is exceeded.');
    storage.setItem(key, text);
  };
  const large = { ...sent, payload: 'x'.repeat(200) };
  const id = new Tries({ ...storage, setItem }, 'ann', 'leave').add(large);
  expect(new Tries(storage, 'ann', 'leave')).toMatchObject({ inDoubt: id, last: undefined });
});

test('a refusal ends the doubt only if no earlier try is unanswered', () => {
  const storage = pageStorage({});
  const tries = new Tries(storage, 'ann', 'leave');
  const afterReload = () => new Tries(storage, 'ann', 'leave');
  tries.add(sent);
  tries.refuseLast();
  expect(afterReload().inDoubt).toBeUndefined();
  const id = tries.add(sent);
  tries.add({ ...sent, payload: '<other/>' });
  tries.refuseLast();
  expect(afterReload()).toMatchObject({ inDoubt: id, last: sent });
});
