import { TaskError } from '../../../task/task-error.js';
import { element, leaf, textAt } from '../markup.js';
import type { OracleTaskServiceOptions } from '../options.js';
import type { Soap } from './soap.js';

const DEFAULT_LIFETIME = 15 * 60_000;
const LONGEST_REASON = 300;

/** One sign-in of one user. */
export interface Context {
  /** The `workflowContext` element that starts each request. */
  readonly xml: string;
  /** A fault's text without secrets and stack trace. */
  readonly tell: (reason: string) => string;
}

interface Entry {
  readonly context: Promise<Context>;
  readonly expires: number;
}

/** The workflow context of each user, for a limited time. */
export class Contexts {
  readonly #entries = new Map<string, Entry>();
  readonly #soap: Soap;
  readonly #options: OracleTaskServiceOptions;

  constructor(soap: Soap, options: OracleTaskServiceOptions) {
    this.#soap = soap;
    this.#options = options;
  }

  of(user: string): Promise<Context> {
    const now = Date.now();
    // All live equally long, so the map is in order of expiry.
    for (const [each, { expires }] of this.#entries) {
      if (expires > now) break;
      this.#entries.delete(each);
    }
    const known = this.#entries.get(user);
    if (known) return known.context;
    const context = this.#signIn(user);
    const expires = now + (this.#options.contextLifetime ?? DEFAULT_LIFETIME);
    this.#entries.set(user, { context, expires });
    context.catch(() => this.drop(user, context));
    return context;
  }

  /** Leaves a newer context alone, so that calls that fail together share one new sign-in. */
  drop(user: string, context: Promise<Context>): void {
    if (this.#entries.get(user)?.context === context) this.#entries.delete(user);
  }

  async signOut(user: string): Promise<void> {
    const entry = this.#entries.get(user);
    this.#entries.delete(user);
    // The token is forgotten here whether or not Oracle hears of it.
    await entry?.context.then(({ xml }) => this.#soap.call('query', xml)).catch(() => undefined);
  }

  async #signIn(user: string): Promise<Context> {
    const own = await this.#options.credentialOf?.(user);
    const credential = own ?? this.#options.admin;
    // An LDAP bind with an empty password is anonymous, and succeeds.
    if (!credential?.login || !credential.password)
      throw new TaskError('unauthenticated', `There is no Oracle credential for ${user}.`);
    const request = element('common:credential', [
      leaf('common:login', credential.login),
      leaf('common:password', credential.password),
      leaf('common:identityContext', credential.identityContext),
      leaf('common:onBehalfOfUser', own ? undefined : user),
    ]);
    const reply = await this.#soap.call('query', request);
    if ('fault' in reply) {
      if (own) throw new TaskError('unauthenticated', `Oracle refused the sign-in of ${user}.`);
      const causes = 'Either it does not know that user, or it refuses the admin credential.';
      throw new TaskError('server', `Oracle refused to act on behalf of ${user}. ${causes}`);
    }
    // Only the token is kept: the answer may echo the administrator's credential.
    const token = textAt(reply.body, 'token');
    if (!token) throw new TaskError('server', "Oracle's answer to a sign-in holds no token.");
    const secrets = [token, credential.password];
    return {
      xml: element('common:workflowContext', [leaf('common:token', token)]),
      tell: (reason) =>
        secrets
          .reduce((text, secret) => text.replaceAll(secret, '***'), reason)
          .replace(/\s+at [\w$.<>]+\([^]*/, '')
          .replace(/\s+/g, ' ')
          .slice(0, LONGEST_REASON),
    };
  }
}
