import { openXml, type OpenDocumentOptions } from '../payload/open-payload.js';
import type { OpenPayload } from '../payload/payload.js';
import { defineRules } from '../rules/define-rules.js';
import { Judge } from '../rules/judge.js';
import type { RuleSet } from '../rules/rule.js';
import { readJsonFile } from '../services/shared/json-file.js';
import { DocumentError } from '../xml/document-error.js';
import { expanded } from '../xml/names.js';
import { evidentRoot, namedRoot } from './choose-root.js';
import type { Invocation } from './command-line.js';
import { definitionFaults, isPathFromRoot, payloadFaults, schemaFaults } from './find-faults.js';
import { listItems } from './list-items.js';
import { loadSource, type FormSource } from './load-source.js';
import { readArgument } from './read-files.js';
import { reportText, type Report } from './report.js';
import { EXIT, toJson, UsageError, type Result } from './result.js';

export async function check(invocation: Invocation): Promise<Result> {
  const report = await reportOn(invocation);
  return {
    code: report.ok ? EXIT.fine : EXIT.faults,
    stdout: invocation.options.json ? toJson(report) : reportText(report),
  };
}

export async function reportOn(invocation: Invocation): Promise<Report> {
  const { payload: payloadFile, options } = invocation;
  const source = await loadSource(invocation);
  const { schema, definition } = source;
  checkOutcome(invocation, source);
  const root = namedRoot(source, options) ?? (payloadFile ? undefined : evidentRoot(source));
  // One that is no path at all would keep the payload from opening. It is reported below.
  const readOnly = definition?.readOnly?.filter(isPathFromRoot);
  const payload = await open(source, payloadFile, { root, readOnly });
  const rules = await Promise.all((options.rules ?? []).map(readRules));
  const judge = new Judge(payload, { rules, task: definition && { definition } });

  const inPayload = payloadFile ? await payloadFaults(judge, options.outcome, payloadFile) : [];
  const items = listItems(payload.root, options.all ?? !payloadFile);
  const faults = [...schemaFaults(schema), ...definitionFaults(judge, definition), ...inPayload];
  return {
    ok: faults.every(({ severity }) => severity === 'warning'),
    task: definition && { name: definition.name, outcomes: definition.outcomes },
    root: root ?? { element: expanded(payload.root.xmlName) },
    items,
    faults,
  };
}

function checkOutcome({ payload, options }: Invocation, { definition }: FormSource): void {
  const { outcome } = options;
  if (outcome === undefined) return;
  if (!payload) throw new UsageError('--outcome needs a payload to check.');
  if (!definition || definition.outcomes.includes(outcome)) return;
  throw new UsageError(
    `The task has no outcome "${outcome}". It has ${definition.outcomes.join(', ')}.`,
  );
}

async function open(
  { schema }: FormSource,
  location: string | undefined,
  options: OpenDocumentOptions,
): Promise<OpenPayload> {
  const xml = location ? await readArgument(location) : undefined;
  try {
    return openXml(schema, xml, options);
  } catch (error) {
    const isInFile = location && error instanceof DocumentError && error.location === 'payload';
    if (!isInFile) throw error;
    throw new DocumentError(error.code, error.reason, { location, line: error.line, cause: error });
  }
}

// Whoever names the file wants it applied, whichever process and task it is scoped to.
async function readRules(location: string): Promise<RuleSet> {
  const content = await readArgument(location);
  const rules = readJsonFile(content, location, (data) => defineRules(data as RuleSet));
  return { ...rules, process: undefined, task: undefined };
}
