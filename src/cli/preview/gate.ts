import { randomBytes, timingSafeEqual } from 'node:crypto';

const COOKIE = 'human-task-form-preview';
const ADVICE =
  'Open the last address that human-task-form preview printed in its terminal. Each works once.';

/** Lets in only a browser that came with an address which the terminal gave out. */
export class Gate {
  /** A browser sends a cookie to every port of its host. Under a path that they cannot guess, it does not. */
  readonly base = `/${secret(9)}`;
  readonly #pass = secret();
  #key = secret();
  #isKeyKnown = true;

  /** `onTurnedAway` is called when somebody needs a new `entrance`, since the last one is spent. */
  constructor(private readonly onTurnedAway: () => void) {}

  /** It works once, as it stays in the browser's history and shows in the list of processes. */
  get entrance(): string {
    return `/?key=${this.#key}`;
  }

  /** The answer to a request that goes no further. */
  stop(request: Request, port: number): Response | undefined {
    const { headers, url } = request;
    const { origin, pathname, searchParams } = new URL(url);
    // A web site can point a name of its own at 127.0.0.1.
    const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
    if (!hosts.includes(headers.get('host') ?? ''))
      return refusal(`This preview answers only at 127.0.0.1:${port}.`);
    if (pathname === '/' && request.method === 'GET') return this.#trade(searchParams.get('key'));
    if (isFromElsewhere(request, origin)) return refusal('This preview answers only its own page.');
    const cookies = headers.get('cookie')?.split(/;\s*/) ?? [];
    if (cookies.some((each) => isSame(each, `${COOKIE}=${this.#pass}`))) return undefined;
    // What a page that outlived an earlier preview asks for is no reason for a new address.
    return pathname === `${this.base}/` ? this.#turnAway() : refusal(ADVICE);
  }

  #trade(key: string | null): Response {
    if (!isSame(key ?? '', this.#key)) return this.#turnAway();
    [this.#key, this.#isKeyKnown] = [secret(), false];
    const cookie = `${COOKIE}=${this.#pass}; Path=${this.base}; HttpOnly; SameSite=Lax`;
    const headers = {
      location: `${this.base}/`,
      'set-cookie': cookie,
      'cache-control': 'no-store',
    };
    return new Response(null, { status: 303, headers });
  }

  #turnAway(): Response {
    if (!this.#isKeyKnown) this.onTurnedAway();
    this.#isKeyKnown = true;
    return refusal(ADVICE);
  }
}

/** To a cookie, a page on another port is the same site. Such a page may link here, and no more. */
function isFromElsewhere({ headers, method }: Request, own: string): boolean {
  if ((headers.get('origin') ?? own) !== own) return true;
  const isLink = method === 'GET' && headers.get('sec-fetch-dest') === 'document';
  return !isLink && /^(?:same|cross)-site$/.test(headers.get('sec-fetch-site') ?? '');
}

function refusal(text: string): Response {
  const headers = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' };
  return new Response(`${text}\n`, { status: 403, headers });
}

function secret(bytes = 24): string {
  return randomBytes(bytes).toString('hex');
}

function isSame(given: string, wanted: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}
