import { parseArgs } from 'node:util';
import { messageOf } from '../xml/document-error.js';
import { isCamundaFile } from './camunda/file-kind.js';
import { PREVIEW, previewLine, type PreviewLine } from './preview/preview-line.js';
import { UsageError } from './result.js';

const SHARED = {
  root: { type: 'string' },
  'root-type': { type: 'string' },
  schema: { type: 'string', multiple: true },
  map: { type: 'string', multiple: true },
  fetch: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const OWN = {
  check: {
    all: { type: 'boolean' },
    rules: { type: 'string', multiple: true },
    outcome: { type: 'string' },
  },
  types: { out: { type: 'string', short: 'o' }, name: { type: 'string' } },
} as const;

const DOCTOR = {
  engine: { type: 'string' },
  user: { type: 'string' },
  outsider: { type: 'string' },
  task: { type: 'string', multiple: true },
  sample: { type: 'string' },
  files: { type: 'string' },
  timeout: { type: 'string' },
  details: { type: 'boolean' },
  map: SHARED.map,
  json: SHARED.json,
} as const;

const CONFIG = {
  options: { ...SHARED, ...OWN.check, ...OWN.types, ...DOCTOR, ...PREVIEW },
  allowPositionals: true,
} as const;

type Parsed = ReturnType<typeof parseArgs<typeof CONFIG>>;

export type Options = Parsed['values'];

export interface Invocation {
  readonly command: keyof typeof OWN;
  readonly file: string;
  readonly payload: string | undefined;
  readonly options: Options;
}

interface DoctorLine {
  readonly command: 'doctor';
  readonly url: string;
  readonly options: Options;
}

export function parseCommandLine(
  args: readonly string[],
):
  | Invocation
  | DoctorLine
  | PreviewLine
  | { readonly command: 'help' }
  | { readonly command: 'version' } {
  const { values: options, positionals } = parse(args);
  const [command, file, ...rest] = positionals;
  if (options.help || command === 'help') return { command: 'help' };
  if (options.version) return { command: 'version' };
  if (command === 'doctor') return doctorLine(positionals.slice(1), options);
  if (command === 'preview') return previewLine(positionals.slice(1), options);
  if (command !== 'check' && command !== 'types') {
    const what = command === undefined ? 'Give a command' : `There is no command "${command}"`;
    throw new UsageError(`${what}. The commands are preview, check, types and doctor.`);
  }
  if (!file) throw new UsageError(`${command} needs a schema, a .task file or a .json definition.`);
  const extra = rest[command === 'check' ? 1 : 0];
  if (extra !== undefined) throw new UsageError(`"${extra}" is one file too many for ${command}.`);
  const foreign = Object.keys(options).find((name) => !(name in SHARED || name in OWN[command]));
  if (foreign) throw new UsageError(`--${foreign} is not an option of ${command}.`);
  if (isCamundaFile(file)) checkCamundaLine(command, options);
  if (options.root !== undefined && options['root-type'] !== undefined)
    throw new UsageError('Give either --root or --root-type.');
  return { command, file, payload: rest[0], options };
}

function doctorLine([url, ...rest]: readonly string[], options: Options): DoctorLine {
  if (!url)
    throw new UsageError("doctor needs the URL of an Oracle server or of Camunda's REST API.");
  // What is left over is not quoted, since it may be a password.
  if (rest.length > 0)
    throw new UsageError('doctor takes one URL. Credentials come from the environment.');
  const foreign = Object.keys(options).find((name) => !(name in DOCTOR));
  if (foreign) throw new UsageError(`--${foreign} is not an option of doctor.`);
  return { command: 'doctor', url, options };
}

function checkCamundaLine(command: Invocation['command'], options: Options): void {
  if (command === 'types')
    throw new UsageError('types takes no model or form, only a schema or a definition.');
  const unfit = Object.keys(options).find((name) => !/^(?:json|map|fetch)$/.test(name));
  if (unfit) throw new UsageError(`--${unfit} is not an option for a model or a form.`);
}

function parse(args: readonly string[]): Parsed {
  try {
    return parseArgs({ ...CONFIG, args: [...args] });
  } catch (error) {
    // Node goes on to explain "--", which is rarely what was meant.
    throw new UsageError(messageOf(error).replace(/(?<=\.)\s[^]*/, ''), { cause: error });
  }
}
