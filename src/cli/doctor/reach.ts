import type { Engine } from './checks.js';
import { detailOf, type Examination } from './examination.js';
import { failed, ok, untried, warning, type Observation } from './findings.js';
import { asksForLogin, isEngine, probe, type Probe } from './first-contact.js';
import { say, type Said } from './said.js';
import type { Settings } from './settings.js';
import { unreachable } from './unreachable.js';

const ENGINES = ['camunda', 'oracle'] as const;
const LARGEST_SKEW_SECONDS = 60;

/** Finds out what is at the URL, and gives its answer to a stranger if it may be an engine. */
export async function reach({ settings, findings }: Examination): Promise<Probe | undefined> {
  let answers: Probe[];
  try {
    answers = await probeAll(settings.url, settings);
  } catch (error) {
    findings.note('reach', { ...unreachable(error, settings), detail: detailOf(error) });
    return undefined;
  }
  const found = likeliest(answers);
  if (!found) {
    findings.note('reach', await notAnEngine(answers, settings));
    return undefined;
  }
  findings.note('reach', ok(isEngine(found) ? undefined : say`it asks for a login`));
  findings.note('encryption', encryption(settings));
  findings.note('clock', clock(found));
  return found;
}

export function nameOf(engine: Engine): Said {
  return engine === 'oracle' ? say`Oracle` : say`Camunda 7`;
}

async function probeAll(url: string, { engine, timeout }: Settings): Promise<Probe[]> {
  const answers: Probe[] = [];
  for (const each of engine ? [engine] : ENGINES) {
    const answer = await probe(url, each, timeout);
    if (isEngine(answer)) return [answer];
    answers.push(answer);
  }
  return answers;
}

function likeliest(answers: readonly Probe[]): Probe | undefined {
  return answers.find(isEngine) ?? answers.find(asksForLogin);
}

async function notAnEngine(answers: readonly Probe[], settings: Settings): Promise<Observation> {
  const down = answers.find(({ status }) => status === 407 || (status >= 502 && status <= 504));
  if (down?.status === 407)
    return failed(say`A proxy asks for a login of its own.`, say`Reach the server without it.`);
  if (down)
    return failed(
      say`A proxy answers that the server behind it is not available (HTTP ${down.status}).`,
      say`Start the server, or mend the proxy's route to it.`,
    );
  const redirect = answers.find(({ status }) => status >= 300 && status < 400);
  const target = redirect?.headers.get('location') ?? undefined;
  const { protocol, hostname } = new URL(settings.url);
  const to = target && URL.canParse(target) ? new URL(target) : undefined;
  if (protocol === 'http:' && to?.protocol === 'https:' && to.hostname === hostname)
    return failed(say`The server redirects to https.`, say`Use its https URL.`, target);

  const other = await otherPath(settings);
  if (other) return failed(say`The path is wrong.`, other);
  const direct = say`The adapter follows no redirect and fills in no login page. Use an address of
    the engine that is not behind single sign-on, or exempt its services from that.`;
  if (redirect)
    return failed(
      say`The answer is a redirect (HTTP ${redirect.status}), perhaps to a login page.`,
      direct,
      target,
    );
  if (answers.some(({ status, text }) => status === 200 && /<html|<!doctype html/i.test(text)))
    return failed(say`The answer is a web page, perhaps one to sign in.`, direct);
  return failed(
    say`Something answers (HTTP ${answers[0]?.status ?? 0}), but no task engine.`,
    say`For Oracle, give the SOA server and its port, with no path. It is often not the
      administration server's port. For Camunda 7, give the root of the REST API, which mostly
      ends in /engine-rest.`,
  );
}

/** People paste the address of the worklist, of a WSDL or of Tasklist. */
async function otherPath(settings: Settings): Promise<Said | undefined> {
  const { url, timeout } = settings;
  const { origin } = new URL(url);
  const paths = [
    [`${url}/engine-rest`, 'camunda', say`Add /engine-rest to the URL.`],
    [`${origin}/engine-rest`, 'camunda', say`Use /engine-rest as the URL's whole path.`],
    [origin, 'oracle', say`Leave out the URL's path: Oracle answers at the same host and port.`],
  ] as const;
  for (const [other, engine, advice] of paths) {
    if (other === url) continue;
    const answer = await probe(other, engine, timeout).catch(() => undefined);
    if (answer && (isEngine(answer) || answer.status === 401)) return advice;
  }
  return undefined;
}

export function encryption({ url, environment }: Settings): Observation {
  const { protocol, hostname } = new URL(url);
  if (protocol === 'https:')
    return environment.NODE_TLS_REJECT_UNAUTHORIZED === '0'
      ? warning(
          say`The certificate is not checked, since NODE_TLS_REJECT_UNAUTHORIZED is 0.`,
          say`Unset that, and name your authority's certificate in NODE_EXTRA_CA_CERTS.`,
        )
      : ok();
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname)
    ? ok(say`they do not leave this machine`)
    : warning(say`With http, passwords and payloads cross the network in clear.`, say`Use https.`);
}

function clock({ headers, sentAt, answeredAt }: Probe): Observation {
  const theirs = Date.parse(headers.get('date') ?? '');
  if (Number.isNaN(theirs)) return untried(say`The server sends no Date header.`);
  const ahead = theirs - Math.min(Math.max(theirs, sentAt), answeredAt);
  const seconds = Math.round(Math.abs(ahead) / 1000);
  if (seconds <= LARGEST_SKEW_SECONDS) return ok();
  const amount = seconds < 120 ? say`${seconds} seconds` : say`${Math.round(seconds / 60)} minutes`;
  return warning(
    say`The server's is ${amount} ${ahead > 0 ? say`ahead` : say`behind`}.`,
    say`Synchronise both clocks. Tasks would show as overdue or expired at the wrong time.`,
  );
}
