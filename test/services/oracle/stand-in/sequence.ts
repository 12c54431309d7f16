import type { Reading } from './readings.js';
import { user, type Identity, type StoredTask } from './task.js';
import { TASK, tags, WORKFLOW } from './xml.js';

interface Entry {
  assignees: Identity[];
  /** The system attributes of its task. One that is still to come has none. */
  facts?: object;
}

const TARGET = tags({ id: 1, xpath: '/', collectionName: '', type: 'PRIMARY', targetIndex: 0 });

/** The answer of `getTaskSequence`. Stages are either groups, or attributes of what is in them. */
export function taskSequence(task: StoredTask, { sequenceIsFlat }: Reading): string {
  let count = 0;
  const node = (name: string, attributes: string, content: string): string =>
    `<${name} sequenceNumber="${++count}" ${attributes}>${content}</${name}>`;
  const record = ({ assignees, facts }: Entry, attributes: string): string => {
    const people = assignees.map(
      ({ id, type }) => `<assignees><t:id>${id}</t:id><t:type>${type}</t:type></assignees>`,
    );
    const own = facts ? `<task xmlns="${TASK}">${tags({ systemAttributes: facts })}</task>` : '';
    const content = `${people.join('')}${own}<collectionTarget xmlns="${TASK}">${TARGET}</collectionTarget>`;
    return node(
      'taskSequenceRecord',
      `${attributes} isFutureTaskSequenceRecord="${!facts}"`,
      content,
    );
  };
  const stage = (name: string, pattern: string, entries: Entry[]): string => {
    const attributes = `pattern="${pattern}" ${sequenceIsFlat ? `stage="${name}"` : ''}`;
    const records = entries.map((each) => record(each, attributes)).join('');
    const content = pattern === 'Parallel' ? node('parallel', attributes, records) : records;
    return sequenceIsFlat
      ? content
      : node('taskSequenceGroup', `pattern="Stage" name="${name}"`, content);
  };
  const decided = (by: string, outcome: string, updatedDate: string): Entry => ({
    assignees: [user(by)],
    facts: { outcome, state: 'OUTCOME_UPDATED', updatedBy: user(by), updatedDate },
  });

  const { acquiredBy, outcome, state, assignees, voters, future = [] } = task;
  const present = [
    { assignees, facts: { acquiredBy, outcome, state } },
    ...(voters ?? []).map(({ id, outcome }) =>
      outcome ? decided(id, outcome, task.created) : { assignees: [user(id)], facts: { state } },
    ),
  ];
  const stages = [
    ...task.decisions.map(({ by, outcome, at }) =>
      stage('Stage1', 'Participant', [decided(by, outcome, at)]),
    ),
    state === 'COMPLETED' ? '' : stage('Stage1', voters ? 'Parallel' : 'Participant', present),
    ...future.map((each) =>
      stage(
        each.stage,
        each.pattern,
        each.assignees.map((one) => ({ assignees: [one] })),
      ),
    ),
  ];
  return node(
    'taskSequence',
    `xmlns="${WORKFLOW}/taskQueryService" xmlns:t="${TASK}"`,
    stages.join(''),
  );
}
