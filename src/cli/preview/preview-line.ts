import { isCamundaFile } from '../camunda/file-kind.js';
import type { Options } from '../command-line.js';
import { UsageError } from '../result.js';

export const PREVIEW = {
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  locale: { type: 'string' },
  outcomes: { type: 'string' },
  roles: { type: 'string' },
  write: { type: 'boolean' },
} as const;

export interface PreviewLine {
  readonly command: 'preview';
  /** Or the engine's URL. */
  readonly file: string;
  readonly payload: string | undefined;
  readonly isEngine: boolean;
  /** 0 for any that is free. */
  readonly port: number;
  readonly options: Options;
}

type Names = readonly (keyof Options)[];

const COMMON: Names = ['port', 'no-open', 'locale', 'user', 'roles', 'map'];
const FOR_A_DEFINITION: Names = ['fetch', 'root', 'root-type', 'schema', 'rules'];

const OPTIONS_FOR = {
  'an engine': ['write', 'engine', 'files', 'timeout', 'rules'],
  'a model or a form': ['fetch'],
  'a task definition': FOR_A_DEFINITION,
  'a schema': [...FOR_A_DEFINITION, 'outcomes'],
} as const satisfies Record<string, Names>;

export function previewLine(
  [file, payload, extra]: readonly string[],
  options: Options,
): PreviewLine {
  if (!file)
    throw new UsageError(
      "preview needs a schema, a .task, .json, .form or .bpmn file, or an engine's URL.",
    );
  const isEngine =
    /^https?:\/\//i.test(file) && !options.fetch && !/\.(?:xsd|task|json)$/i.test(file);
  // What is left over is not quoted, since it may be a password.
  if (isEngine && payload !== undefined)
    throw new UsageError('preview takes one URL. Credentials come from the environment.');
  if (extra !== undefined) throw new UsageError(`"${extra}" is one file too many for preview.`);

  const ofDefinition = /\.(?:task|json)$/i.test(file) ? 'a task definition' : 'a schema';
  const kind = isEngine ? 'an engine' : isCamundaFile(file) ? 'a model or a form' : ofDefinition;
  const known: readonly string[] = [...COMMON, ...OPTIONS_FOR[kind]];
  const foreign = Object.keys(options).find((name) => !known.includes(name));
  if (foreign) throw new UsageError(`--${foreign} is not an option of preview for ${kind}.`);
  if (options.root !== undefined && options['root-type'] !== undefined)
    throw new UsageError('Give either --root or --root-type.');
  if (options.user?.trim() === '') throw new UsageError('--user needs a name.');
  if (listIn(options.outcomes)?.length === 0)
    throw new UsageError('--outcomes needs names, such as APPROVE,REJECT.');
  return { command: 'preview', file, payload, isEngine, port: portOf(options), options };
}

export function listIn(text: string | undefined): string[] | undefined {
  if (text === undefined) return undefined;
  return [...new Set(text.split(',').flatMap((each) => each.trim() || []))];
}

function portOf({ port = '0' }: Options): number {
  if (/^\d+$/.test(port) && Number(port) <= 65_535) return Number(port);
  throw new UsageError(`--port is a whole number up to 65535, not "${port}".`);
}
