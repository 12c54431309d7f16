import { openXml, type OpenDocumentOptions, type Root } from '../payload/open-payload.js';
import type { OpenPayload } from '../payload/payload.js';
import { defineRules } from '../rules/define-rules.js';
import { Judge } from '../rules/judge.js';
import type { RuleSet } from '../rules/rule.js';
import { readJsonFile } from '../services/shared/json-file.js';
import { DocumentError } from '../xml/document-error.js';
import { expanded } from '../xml/names.js';
import { evidentRoot, namedRoot } from './choose-root.js';
import type { Invocation, Options } from './command-line.js';
import {
  definitionFaults,
  isPathFromRoot,
  payloadFaults,
  schemaFaults,
  type ListedFault,
} from './find-faults.js';
import { loadSource, type FormSource } from './load-source.js';
import { inputsFor, type Inputs } from './read-files.js';
import { UsageError } from './result.js';

type Named = Omit<Invocation, 'command'>;

export interface OpenedInputs {
  readonly source: FormSource;
  readonly root: Root;
  readonly payload: OpenPayload;
  /** The payload as its file has it. */
  readonly xml: Uint8Array | undefined;
  readonly rules: readonly RuleSet[];
  readonly faults: readonly ListedFault[];
}

/** Opens a payload under a schema or a definition, with its rules, and finds what is wrong in them. */
export async function openInputs(
  named: Named,
  inputs: Inputs = inputsFor(named.options),
): Promise<OpenedInputs> {
  const { payload: payloadFile, options } = named;
  const source = await loadSource(named, inputs.read);
  const { schema, definition } = source;
  checkOutcome(named, source);
  const root = namedRoot(source, options) ?? (payloadFile ? undefined : evidentRoot(source));
  // One that is no path at all would keep the payload from opening. It is reported below.
  const readOnly = definition?.readOnly?.filter(isPathFromRoot);
  const xml = payloadFile ? await inputs.readArgument(payloadFile) : undefined;
  const payload = open(source, xml, payloadFile, { root, readOnly });
  const rules = await readRules(options, inputs);
  const judge = new Judge(payload, { rules, task: definition && { definition } });

  const inPayload = payloadFile ? await payloadFaults(judge, options.outcome, payloadFile) : [];
  return {
    ...{ source, payload, xml, rules },
    root: root ?? { element: expanded(payload.root.xmlName) },
    faults: [...schemaFaults(schema), ...definitionFaults(judge, definition), ...inPayload],
  };
}

function checkOutcome({ payload, options }: Named, { definition }: FormSource): void {
  const { outcome } = options;
  if (outcome === undefined) return;
  if (!payload) throw new UsageError('--outcome needs a payload to check.');
  if (!definition || definition.outcomes.includes(outcome)) return;
  throw new UsageError(
    `The task has no outcome "${outcome}". It has ${definition.outcomes.join(', ')}.`,
  );
}

function open(
  { schema }: FormSource,
  xml: Uint8Array | undefined,
  location: string | undefined,
  options: OpenDocumentOptions,
): OpenPayload {
  try {
    return openXml(schema, xml, options);
  } catch (error) {
    const isInFile = location && error instanceof DocumentError && error.location === 'payload';
    if (!isInFile) throw error;
    throw new DocumentError(error.code, error.reason, { location, line: error.line, cause: error });
  }
}

// Whoever names the file wants it applied, whichever process and task it is scoped to.
async function readRules(options: Options, inputs: Inputs): Promise<RuleSet[]> {
  const sets = await readScopedRules(options, inputs);
  return sets.map((set) => ({ ...set, process: undefined, task: undefined }));
}

export function readScopedRules({ rules = [] }: Options, inputs: Inputs): Promise<RuleSet[]> {
  return Promise.all(
    rules.map(async (file) =>
      readJsonFile(await inputs.readArgument(file), file, (data) => defineRules(data as RuleSet)),
    ),
  );
}
