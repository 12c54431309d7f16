import { statSync } from 'node:fs';
import { createReader } from '../../server/create-reader.js';
import type { Read } from '../../xml/location.js';
import type { Options } from '../command-line.js';
import { mappingOf } from '../read-files.js';
import { UsageError } from '../result.js';
import type { Engine } from './checks.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Settings {
  /** With no slash at its end. */
  readonly url: string;
  readonly engine: Engine | undefined;
  readonly login: string | undefined;
  readonly password: string | undefined;
  readonly token: string | undefined;
  readonly realm: string | undefined;
  readonly user: string | undefined;
  readonly outsider: string | undefined;
  readonly taskIds: readonly string[];
  /** How many of the inbox's tasks to open. */
  readonly sample: number;
  readonly read: Read | undefined;
  readonly timeout: number;
  readonly environment: Environment;
}

/** No message quotes a value, since a password may have been typed in the wrong place. */
export function settingsOf(given: string, options: Options, environment: Environment): Settings {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError('doctor needs a URL that starts with https:// or http://.');
  if (url.username || url.password)
    throw new UsageError(
      'The URL must hold no login. Set HUMAN_TASK_FORM_LOGIN and HUMAN_TASK_FORM_PASSWORD.',
    );
  const { engine, user, outsider, task: taskIds = [] } = options;
  if (engine !== undefined && engine !== 'oracle' && engine !== 'camunda')
    throw new UsageError('--engine is oracle or camunda.');
  if (
    [user, outsider, ...taskIds].some(
      (each) => each !== undefined && !/^\P{Cc}+$/u.test(each.trim()),
    )
  )
    throw new UsageError('--user, --outsider and --task each need a value.');
  const [login, password, token, realm] = ['LOGIN', 'PASSWORD', 'TOKEN', 'REALM'].map(
    (name) => environment[`HUMAN_TASK_FORM_${name}`] || undefined,
  );
  if (!login !== !(password ?? token))
    throw new UsageError(
      'Set HUMAN_TASK_FORM_LOGIN together with HUMAN_TASK_FORM_PASSWORD or HUMAN_TASK_FORM_TOKEN.',
    );
  return {
    url: url.origin + url.pathname.replace(/\/+$/, ''),
    ...{ engine, login, password, token, realm, user, outsider, taskIds, environment },
    sample: wholeNumber('sample', options.sample ?? '10', 100),
    timeout: wholeNumber('timeout', options.timeout ?? '30', 600) * 1000,
    read: readerOf(options),
  };
}

function wholeNumber(name: string, text: string, most: number): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  throw new UsageError(`--${name} is a whole number from 1 to ${most}.`);
}

function readerOf({ files: folder, map = [] }: Options): Read | undefined {
  if (folder === undefined) {
    if (map.length > 0) throw new UsageError('--map needs --files, the folder that it maps into.');
    return undefined;
  }
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError('--files must name a folder.');
  return createReader({ folder, map: Object.fromEntries(map.map(mappingOf)) });
}
