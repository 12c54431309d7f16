import { wrongPassword } from '../../../task/password.js';
import { TaskError } from '../../../task/task-error.js';
import { FORBIDDEN_CHARACTER } from '../../../xml/text.js';
import { element, leaf, textAt } from '../markup.js';
import type { OracleCredential, OracleTaskServiceOptions } from '../options.js';
import { failure, isRefusedSignIn, tame, type Fault } from './faults.js';
import type { Soap } from './soap.js';

const DEFAULT_LIFETIME = 15 * 60_000;

/** One sign-in of one user. Its secrets are in closures, so that no log of an object shows them. */
export interface Context {
  readonly token: () => string;
  /** The `workflowContext` element that starts each request. */
  readonly xml: (locale?: string) => string;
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
    await entry?.context.then((context) => this.#destroy(context)).catch(() => undefined);
  }

  /** Throws unless Oracle lets the user sign in with this password. Nothing of it is kept. */
  async verify(user: string, password: string): Promise<void> {
    // XML cannot carry such a character, and an LDAP bind with an empty password succeeds.
    if (!password.trim() || FORBIDDEN_CHARACTER.test(password)) throw wrongPassword();
    const own = await this.#options.credentialOf?.(user);
    const { identityContext } = own ?? this.#options.admin ?? {};
    // `credentialOf` may give an account that several people share, whose password proves nothing.
    const result = await this.#authenticate({ login: user, password, identityContext });
    if ('token' in result) return this.#destroy(result);
    if (isRefusedSignIn(result)) throw wrongPassword();
    // Oracle's words may quote the password, and even a blanked place in them can give it away.
    throw failure({ ...result, reason: 'the password could not be verified' });
  }

  async #signIn(user: string): Promise<Context> {
    const own = await this.#options.credentialOf?.(user);
    const credential = own ?? this.#options.admin;
    // An LDAP bind with an empty password is anonymous, and succeeds.
    if (!credential?.login || !credential.password)
      throw new TaskError('unauthenticated', `There is no Oracle credential for ${user}.`);
    const result = await this.#authenticate(credential, own ? undefined : user);
    if ('token' in result) return result;
    const fault = { ...result, reason: tame(result.reason, [credential.password]) };
    if (!isRefusedSignIn(result)) throw failure(fault);
    const cause = { cause: fault.reason };
    if (own)
      throw new TaskError('unauthenticated', `Oracle refused the sign-in of ${user}.`, cause);
    const causes = 'Either it does not know that user, or it refuses the admin credential.';
    throw new TaskError('server', `Oracle refused to act on behalf of ${user}. ${causes}`, cause);
  }

  async #authenticate(credential: OracleCredential, onBehalfOf?: string): Promise<Context | Fault> {
    const request = element('common:credential', [
      leaf('common:login', credential.login),
      leaf('common:password', credential.password),
      leaf('common:identityContext', credential.identityContext),
      leaf('common:onBehalfOfUser', onBehalfOf),
    ]);
    const reply = await this.#soap.call('query', request);
    if ('fault' in reply) return reply.fault;
    // Only the token is kept: the answer may echo the administrator's credential.
    const token = textAt(reply.body, 'token');
    if (!token) throw new TaskError('server', "Oracle's answer to a sign-in holds no token.");
    return {
      token: () => token,
      xml: (locale) =>
        element('common:workflowContext', [
          leaf('common:token', token),
          // As Java writes a locale.
          leaf('common:locale', locale?.replaceAll('-', '_')),
        ]),
      tell: (reason) => tame(reason, [token, credential.password]),
    };
  }

  // The token is forgotten here whether or not Oracle hears of it.
  async #destroy({ xml }: Context): Promise<void> {
    await this.#soap.call('query', xml()).catch(() => undefined);
  }
}
