import { TaskError } from '../../../task/task-error.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { textAt, WORKFLOW } from '../markup.js';

const LONGEST_REASON = 600;

// WS-Security 1.1, section 12.
const SECURITY_CODE =
  /(?:^|:)(?:InvalidSecurity(?:Token)?|FailedAuthentication|FailedCheck|MessageExpired|SecurityTokenUnavailable|Unsupported(?:SecurityToken|Algorithm))$/;
// The workflow's own error numbers start with 30. The others are the database's.
const BREAKDOWN =
  /\bORA-(?!30)\d{5}|\bjava\.(?:sql|net|io)\.|\b(?:SQL\w*|NullPointer|Resource\w*|Communication|Rollback|TimedOut)Exception|OutOfMemoryError/;
const STALE = /ORA-20005|StaleObjectException/;

export interface Fault {
  /**
   * - `stale`: the task has changed since it was read.
   * - `refusal`: a fault that the WSDL names, with no sign that anything is broken.
   * - `security`: a WS-Security policy or a gateway stopped the request before the workflow saw it.
   * - `failure`: anything else.
   */
  readonly kind: 'stale' | 'refusal' | 'security' | 'failure';
  /** In Oracle's words, which may quote the request. */
  readonly reason: string;
}

export function faultOf(fault: XmlElement): Fault {
  const [detail] = childNamed(fault, 'detail')?.children ?? [];
  const declared = textAt(detail, 'faultInfo') ?? textAt(detail, 'message');
  const summary = textAt(fault, 'faultstring');
  const reason = declared ?? summary ?? 'no reason given';
  const code = textAt(fault, 'faultcode') ?? '';
  const all = `${summary} ${declared}`;
  if (SECURITY_CODE.test(code)) return { kind: 'security', reason: `${code}: ${reason}` };
  if (detail?.local === 'staleObjectFault' || STALE.test(all)) return { kind: 'stale', reason };
  const isRefusal = detail?.namespace.startsWith(WORKFLOW) && !BREAKDOWN.test(all);
  return { kind: isRefusal ? 'refusal' : 'failure', reason };
}

/** A SOAP stack may pass on the workflow's exception without the detail that the WSDL promises. */
export function isRefusedSignIn({ kind, reason }: Fault): boolean {
  if (kind !== 'failure') return kind === 'refusal';
  return /authenticat/i.test(reason) && !BREAKDOWN.test(reason);
}

/** The handler gives this to `onError`, and keeps it from the browser. */
export function failure({ kind, reason }: Fault): TaskError {
  if (kind !== 'security') return new TaskError('server', `Oracle failed: ${reason}`);
  const advice = 'Use a port with no WS-Security policy, or add what it needs in your own fetch.';
  return new TaskError('server', `A policy or a gateway stopped the call (${reason}). ${advice}`);
}

/** A text without the secrets, however a message may spell them, and without Java's stack frames. */
export function tame(text: string, secrets: readonly string[]): string {
  const spellings = secrets.flatMap((secret) => {
    const escaped = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    const inUrl = new URLSearchParams({ s: secret }).toString().slice(2);
    const inText = escaped.replaceAll('>', '&gt;');
    const quoted = inText.replaceAll('"', '&quot;');
    const inXml = [
      quoted.replaceAll("'", '&apos;'),
      quoted.replaceAll("'", '&#39;'),
      quoted,
      inText,
    ];
    const inComponent = inUrl
      .replaceAll('+', '%20')
      .replace(/%(?:2[1789]|7E)/g, decodeURIComponent);
    const inUrls = [inUrl, inUrl.replaceAll('+', '%20'), inComponent];
    return [...inXml, escaped, ...inUrls, JSON.stringify(secret).slice(1, -1), secret];
  });
  return spellings
    .map((each) => each.trim())
    .filter(Boolean)
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
    .replace(/\s+/g, ' ')
    .replace(/ at [\w$.<>/]+\([^()]*\)| \.\.\. \d+ more/g, '')
    .slice(0, LONGEST_REASON);
}
