import type { Scope } from '../../task/records.js';
import type { Party } from '../../task/task.js';
import { checkDefinitionOptions, type DefinitionOptions } from './definitions/options.js';

export interface OracleCredential {
  readonly login: string;
  readonly password: string;
  /** The realm, such as `jazn.com`. */
  readonly identityContext?: string | undefined;
}

/** Who asks about which task. Oracle has already let them read it. */
export interface Asker {
  readonly user: string;
  readonly taskId: string;
  readonly signal: AbortSignal | undefined;
}

/** All that Oracle's own clients name when they fetch a file. */
export interface FileAsker extends Asker {
  /** The user's workflow context. It is a secret, like a password. */
  readonly token: string;
  /** The task that the file was attached to, which for a process's file may be an earlier one. */
  readonly attachedTo: string;
  /** The version of that task that the file came with. */
  readonly version: number;
  readonly scope: Scope | undefined;
}

/** An outcome that is about to be sent. */
export interface Decision {
  readonly outcome: string;
  /** As the user sees it. */
  readonly payload: string | undefined;
  /** Oracle's own number. */
  readonly taskVersion: number;
}

/** What goes to Oracle as the task's `evidence`. */
export interface Signature {
  /** The text that was signed. */
  readonly plainText: string;
  readonly signature: string;
  readonly certificateId?: string | undefined;
  readonly certIssuerName?: string | undefined;
  /** Where you have put it in Oracle's evidence store yourself. */
  readonly evidenceId?: string | undefined;
}

type Awaitable<T> = T | Promise<T>;

export interface OracleTaskServiceOptions extends DefinitionOptions {
  /** Signs in on behalf of each user for whom `credentialOf` gives nothing. */
  readonly admin?: OracleCredential | undefined;
  readonly credentialOf?: ((user: string) => Awaitable<OracleCredential | undefined>) | undefined;

  /** Finds users, groups and application roles in your directory. */
  readonly searchParties?: ((query: string, asker: Asker) => Promise<readonly Party[]>) | undefined;
  /** Fetches a file whose bytes do not come with the task. The default asks Oracle's own servlet. */
  readonly readAttachment?: ((name: string, asker: FileAsker) => Promise<Blob>) | undefined;
  /** Signs with the user's certificate. Without it, a task that needs one offers no outcome. */
  readonly sign?: ((decision: Decision, asker: Asker) => Promise<Signature>) | undefined;

  /** Shows the flex fields that Oracle sends a label for, where `extend` lists none. */
  readonly labelledFlexFields?: boolean | undefined;

  /** How long a workflow context is used, in milliseconds. The default is 15 minutes. */
  readonly contextLifetime?: number | undefined;
  /** In bytes. The default is 10 MB. */
  readonly maxAttachmentSize?: number | undefined;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Throws for a mistake in the options. No message quotes a value, since any could be a secret. */
export function checkOptions(options: OracleTaskServiceOptions): void {
  const { url, admin, credentialOf } = options;
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.search || parsed.hash)
    throw new TypeError(
      'url must be that of the SOA server, such as https://soa.example.com:8002.',
    );
  if (parsed.username || parsed.password)
    throw new TypeError('url must not hold a login. Pass it as admin or credentialOf.');
  if (!admin && !credentialOf) throw new TypeError('Pass admin, credentialOf or both.');
  if (admin && !(admin.login && admin.password))
    throw new TypeError('admin needs a login and a password.');
  checkDefinitionOptions(options);
  for (const name of ['timeout', 'contextLifetime', 'maxAttachmentSize'] as const) {
    const value = options[name] ?? 1;
    if (!Number.isInteger(value) || value < 1 || value > LONGEST_TIMER)
      throw new TypeError(`${name} must be a whole number from 1 to ${LONGEST_TIMER}.`);
  }
}
