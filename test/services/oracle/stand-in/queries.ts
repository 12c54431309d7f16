import { attributeOf } from '../../../../src/xml/tree.js';
import type { Reading } from './readings.js';
import { customActions } from './task-xml.js';
import { approversOf, isAssignee, Refusal, rightsOf, type StoredTask } from './task.js';
import { all, at, TASK, tags, text, WORKFLOW, type XmlElement } from './xml.js';

const MOST_ROWS = 200;
const FLEX_COLUMN = /^(PROTECTED)?(TEXT|NUMBER|DATE|FORM|URL)ATTRIBUTE\d+$/;

const columnsOf = (task: StoredTask): Record<string, unknown> => ({
  ...{ TASKID: task.id, TASKNUMBER: task.number, TITLE: task.title, STATE: task.state },
  ...{
    PRIORITY: task.priority,
    OUTCOME: task.outcome,
    CREATOR: task.creator,
    ACQUIREDBY: task.acquiredBy,
  },
  ...{ ASSIGNEES: task.assignees, CREATEDDATE: task.created, EXPIRATIONDATE: task.expires },
  ...{ DUEDATE: task.due, PROCESSNAME: task.process, TASKDEFINITIONID: task.definitionId },
  ...{ APPROVERS: approversOf(task), OWNERUSER: undefined },
});

function valueOf(task: StoredTask, column: string): unknown {
  const columns = columnsOf(task);
  if (column in columns) return columns[column];
  if (FLEX_COLUMN.test(column))
    return Object.entries(task.flex ?? {}).find(([slot]) => slot.toUpperCase() === column)?.[1];
  throw new Refusal(`Invalid column ${column}.`);
}

function satisfies(task: StoredTask, clause: XmlElement): boolean {
  const fold = (each: unknown): string =>
    attributeOf(clause, 'ignoreCase') === 'true' ? String(each).toLowerCase() : String(each);
  const value = valueOf(task, text(clause, 'column'));
  return {
    EQ: fold(value) === fold(text(clause, 'value')),
    CONTAINS: fold(value).includes(fold(text(clause, 'value'))),
    IN: all(at(clause, 'valueList'), 'value').some((each) => fold(text(each)) === fold(value)),
    BEFORE: Date.parse(String(value)) < Date.parse(text(clause, 'dateValue')),
    IS_NULL: value === undefined,
  }[text(clause, 'operator')];
}

function listOf(rows: object[]): string {
  const tasks = rows.map((row) => `<task xmlns="${TASK}">${tags(row)}</task>`);
  return `<taskListResponse xmlns="${WORKFLOW}/taskQueryService">${tasks.join('')}</taskListResponse>`;
}

/** A row holds only the columns that were asked for. */
export function queryTasks(
  tasks: StoredTask[],
  request: XmlElement,
  name: string,
  reading: Reading,
  locale?: string,
): string {
  const query = at(request, 'taskPredicateQuery');
  const [filter, keywords] = ['assignmentFilter', 'keywords'].map((each) =>
    text(query, `predicate/${each}`),
  );
  const passes = (task: StoredTask): boolean => {
    if (filter === 'Creator') return task.creator === name;
    if (filter === 'Previous')
      return task.pastUsers.includes(name) || task.decisions.some(({ by }) => by === name);
    if (!isAssignee(task, name)) return false;
    const isGroups = task.assignees[0].type !== 'user';
    if (filter === 'My') return !isGroups || task.acquiredBy === name;
    return filter === 'Group' ? isGroups : filter === 'My+Group+All';
  };
  const compare = (a: StoredTask, b: StoredTask): number =>
    all(at(query, 'ordering'), 'clause').reduce((order, clause) => {
      const [x, y] = [a, b].map((task) => String(valueOf(task, text(clause, 'column'))));
      return order || x.localeCompare(y) * (text(clause, 'sortOrder') === 'ASCENDING' ? 1 : -1);
    }, 0);
  const [start, end] = ['startRow', 'endRow'].map((each) => Number(attributeOf(query, each)));
  const found = tasks
    .filter((task) => !task.isDeleted && passes(task))
    .filter(
      ({ title, number }) => !keywords || title.includes(keywords) || `${number}` === keywords,
    )
    .filter((task) => all(at(query, 'predicate'), 'clause').every((each) => satisfies(task, each)))
    .sort(compare)
    .slice(start - 1, reading.endRowIsIncluded ? end : end - 1)
    .slice(0, MOST_ROWS);
  const wanted = all(at(query, 'displayColumnList'), 'displayColumn').map((each) => text(each));
  const withOutcomes = text(query, 'optionalInfoList/taskOptionalInfo') === 'CustomActions';
  return listOf(
    found.map((task) => {
      const row = Object.fromEntries(wanted.map((column) => [column, valueOf(task, column)]));
      const outcomes = withOutcomes ? rightsOf(task, name, reading)[1] : [];
      return {
        ...{ title: row.TITLE, creator: row.CREATOR, priority: row.PRIORITY },
        processInfo: row.PROCESSNAME && { processName: row.PROCESSNAME },
        systemAttributes: {
          ...{ acquiredBy: row.ACQUIREDBY, approvers: row.APPROVERS, createdDate: row.CREATEDDATE },
          customActions: customActions(task, outcomes, locale),
          ...{ expirationDate: row.EXPIRATIONDATE, outcome: row.OUTCOME, state: row.STATE },
          ...{ taskId: row.TASKID, taskNumber: row.TASKNUMBER, assignees: row.ASSIGNEES },
        },
        systemMessageAttributes: Object.fromEntries(
          Object.keys(task.flex ?? {}).map((slot) => [slot, row[slot.toUpperCase()]]),
        ),
        ...{ dueDate: row.DUEDATE, taskDefinitionId: row.TASKDEFINITIONID },
      };
    }),
  );
}

/** The newest version comes first. */
export function taskHistory({ versions }: StoredTask, { historyHasReasons }: Reading): string {
  return listOf(
    versions.toReversed().map((each) => ({
      systemAttributes: historyHasReasons ? each : { version: each.version },
    })),
  );
}
