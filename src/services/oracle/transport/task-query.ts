import type { Operation } from './connection.js';
import { element, leaf } from '../markup.js';

export type Clause =
  | readonly [column: string, operator: 'EQ' | 'CONTAINS' | 'BEFORE', value: string]
  | readonly [column: string, operator: 'IN', values: readonly string[]]
  | readonly [column: string, operator: 'IS_NULL'];

export type Filter = 'My' | 'Group' | 'My+Group+All' | 'Creator' | 'Previous';

// One query gives at most 200 rows, and each asks for one more than it needs.
export const MOST_ROWS = 199;

interface Query {
  readonly filter: Filter;
  readonly columns: readonly string[];
  /** The first and the last, counted from 1. */
  readonly rows: readonly [number, number];
  readonly optionalInfo?: 'CustomActions';
  readonly keywords?: string | undefined;
  readonly clauses?: readonly Clause[];
  readonly ordering?: readonly string[];
  readonly descending?: boolean | undefined;
}

/** The request of `queryTasks`. */
export function taskQuery(query: Query): Operation {
  const { filter, columns, rows, optionalInfo, keywords, clauses = [], ordering } = query;
  const orderBy = (column: string): string =>
    element('query:clause', [
      leaf('query:column', column),
      leaf('query:table', 'WFTask'),
      leaf('query:sortOrder', query.descending ? 'DESCENDING' : 'ASCENDING'),
      leaf('query:nullFirst', 'false'),
    ]);
  const content = [
    element(
      'query:displayColumnList',
      columns.map((column) => leaf('query:displayColumn', column)),
    ),
    optionalInfo
      ? element('query:optionalInfoList', [leaf('query:taskOptionalInfo', optionalInfo)])
      : '',
    element('query:predicate', [
      leaf('query:assignmentFilter', filter),
      leaf('query:keywords', keywords),
      ...clauses.map(clauseOf),
    ]),
    ordering ? element('query:ordering', ordering.map(orderBy)) : '',
  ];
  const [startRow, endRow] = rows;
  return {
    name: 'taskListRequest',
    content: [element('query:taskPredicateQuery', content, { startRow, endRow })],
  };
}

function clauseOf([column, operator, value]: Clause): string {
  const operand =
    typeof value === 'object'
      ? element(
          'query:valueList',
          value.map((each) => leaf('query:value', each)),
        )
      : leaf(operator === 'BEFORE' ? 'query:dateValue' : 'query:value', value);
  return element(
    'query:clause',
    [leaf('query:column', column), leaf('query:operator', operator), operand],
    { joinOperator: 'AND', ignoreCase: operator === 'CONTAINS' },
  );
}
