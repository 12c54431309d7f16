import { counted } from '../report.js';
import { toText } from '../result.js';
import type { Engine } from './checks.js';
import type { Finding, Status } from './findings.js';
import { nameOf } from './reach.js';

/** What `doctor --json` prints. */
export interface DoctorReport {
  readonly ok: boolean;
  /** False if it could not reach the engine or sign in. */
  readonly complete: boolean;
  readonly version: string;
  readonly node: string;
  readonly engine: Engine | undefined;
  readonly findings: readonly Finding[];
}

const MARKS: Readonly<Record<Status, string>> = {
  ok: 'ok',
  warning: 'WARNING',
  failed: 'FAILED',
  untried: 'not tried',
};

const WIDTH = 100;
const MARGIN = 11;

export function doctorText({ complete, version, node, engine, findings }: DoctorReport): string {
  const withStatus = (status: Status): Finding[] => findings.filter((it) => it.status === status);
  const untried = withStatus('untried');
  const explained = untried.filter(({ notes }) => notes.length > 0);
  const skipped = untried.filter(({ notes }) => notes.length === 0).map(({ check }) => check);
  const tally = [
    `${withStatus('ok').length} ok`,
    counted(withStatus('warning').length, 'warning'),
    `${withStatus('failed').length} failed`,
    `${untried.length} not tried`,
  ];
  const rest = `The checks that rest on a failure or an empty inbox: ${skipped.join(', ')}`;
  const parts = [
    [`human-task-form ${version} doctor, Node ${node}${engine ? `, ${nameOf(engine)}` : ''}`],
    withStatus('ok').flatMap(linesOf),
    complete
      ? [...explained.flatMap(linesOf), ...(skipped.length ? wrapped(MARKS.untried, rest) : [])]
      : [],
    // What needs doing comes last, where the eye is when the command ends.
    ...[...withStatus('warning'), ...withStatus('failed')].map(linesOf),
    [
      complete ? `${tally.join(', ')}.` : 'Nothing else could be tried. Mend that, and run again.',
      'Nothing was written. This report holds no address, credential or content of a task.',
    ],
  ];
  return toText(
    parts
      .filter(({ length }) => length > 0)
      .flatMap((part) => ['', ...part])
      .slice(1),
  );
}

function linesOf({ status, claim, notes }: Finding): string[] {
  const told = notes.map(({ tasks, seen }) =>
    [tasks && counted(tasks, 'task'), seen].filter(Boolean).join(status === 'ok' ? ' ' : ': '),
  );
  if (status === 'ok')
    return wrapped(MARKS.ok, told.length > 0 ? `${claim} (${told.join(', ')})` : claim);
  const lines = notes.flatMap(({ advice }, at) => [
    `  ${told[at]}`,
    ...(advice && advice !== notes[at + 1]?.advice ? [`  To do: ${advice}`] : []),
  ]);
  return [...wrapped(MARKS[status], claim), ...lines.flatMap((each) => wrapped('', each))];
}

function wrapped(mark: string, text: string): string[] {
  const indent = /^ */.exec(text)?.[0] ?? '';
  const line = new RegExp(`\\S.{0,${WIDTH - MARGIN - indent.length - 1}}(?=\\s|$)|\\S+`, 'g');
  return (text.match(line) ?? []).map(
    (each, index) => (index === 0 ? mark : '').padEnd(MARGIN) + indent + each,
  );
}
