import type { Invocation } from './command-line.js';
import { listItems } from './list-items.js';
import { openInputs } from './open-inputs.js';
import { reportText, type Report } from './report.js';
import { EXIT, toJson, type Result } from './result.js';

export async function check(invocation: Invocation): Promise<Result> {
  const report = await reportOn(invocation);
  return {
    code: report.ok ? EXIT.fine : EXIT.faults,
    stdout: invocation.options.json ? toJson(report) : reportText(report),
  };
}

export async function reportOn(invocation: Invocation): Promise<Report> {
  const { source, root, payload, faults } = await openInputs(invocation);
  const { definition } = source;
  return {
    ok: faults.every(({ severity }) => severity === 'warning'),
    task: definition && { name: definition.name, outcomes: definition.outcomes },
    root,
    items: listItems(payload.root, invocation.options.all ?? !invocation.payload),
    faults,
  };
}
