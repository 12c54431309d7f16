import type { Attachment } from '../../../task/records.js';
import { TaskError } from '../../../task/task-error.js';
import { messageOf } from '../../../xml/document-error.js';
import { fromBase64 } from '../../shared/base64.js';
import { textAt } from '../markup.js';
import type { FileAsker } from '../options.js';
import { checkAvailable, type Http } from '../transport/http.js';
import type { Worklist } from '../worklist.js';
import type { Listed } from './attachment-list.js';

const WEB_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|!--|html|head|body|script|meta)/i;
const MESSAGE = /^(?:text\/(?:plain|xml)|application\/(?:json|xml))$/;

interface Fetched {
  readonly blob: Blob;
  /** It came as a download, which an error page or a sign-in page does not. */
  readonly isDeclaredFile: boolean;
  /** The host's own way gave it, which may decrypt a file or fetch its latest revision. */
  readonly isHosts: boolean;
}

/** The bytes of one file. `rivals` are the task's other files of the same name. */
export async function contentOf(
  { shared, user }: Worklist,
  taskId: string,
  { attachment, source, attachedTo, version }: Listed,
  rivals: readonly Attachment[],
  signal: AbortSignal | undefined,
): Promise<Blob> {
  const { name, type = '', size, scope } = attachment;
  const inline = fromBase64(textAt(source, 'content') ?? '');
  // Oracle writes 0 for a number that is not set.
  if (inline?.length && inline.length === (size || inline.length))
    return new Blob([inline], { type });

  // A file is asked for by name, so only its size can show which of two has come.
  if (rivals.some((each) => !size || !each.size || each.size === size))
    throw new TaskError('invalid', `The task has two files named "${name}" that look alike.`);
  const { token, tell } = await shared.contexts.of(user.id);
  const asker = { user: user.id, taskId, signal, token: token(), attachedTo, version, scope };
  const { readAttachment } = shared.options;
  let fetched: Fetched;
  try {
    const blob = await readAttachment?.(name, asker);
    fetched = blob
      ? { blob, isDeclaredFile: blob.size === 0, isHosts: true }
      : await fromServlet(shared.soap.http, name, asker);
  } catch (error) {
    signal?.throwIfAborted();
    // The host's error may hold the address that it fetched, and with that the token.
    throw new TaskError(error instanceof TaskError ? error.code : 'server', tell(messageOf(error)));
  }
  const doubt = await doubtAbout(fetched, attachment, rivals.length > 0);
  if (doubt) throw notFetched(name, doubt, fetched.isHosts);
  const { blob, isHosts } = fetched;
  return !type || (isHosts && blob.type) ? blob : blob.slice(0, blob.size, type);
}

/** As `WorkflowAttachmentUtil` in Oracle's Java client does. */
async function fromServlet(http: Http, name: string, asker: FileAsker): Promise<Fetched> {
  const query = new URLSearchParams({
    QueryAttachment: 'QueryAttachment',
    bpmWorklistTaskVersion: String(asker.version),
    bpmWorklistTaskId: asker.attachedTo,
    bpmWorklistContext: asker.token,
    WFTASK_ATTACHMENT_NAME: name,
  });
  const path = `ADFAttachmentHelper?${query.toString()}`;
  const answer = await http.send({ path, isRead: true, signal: asker.signal });
  checkAvailable(answer);
  const { status, headers, bytes } = answer;
  if (status !== 200) throw notFetched(name, `ADFAttachmentHelper answered HTTP ${status}`);
  return {
    blob: new Blob([bytes], { type: headers.get('content-type') ?? '' }),
    isDeclaredFile: headers.has('content-disposition'),
    isHosts: false,
  };
}

async function doubtAbout(
  { blob, isDeclaredFile, isHosts }: Fetched,
  { name, size, type = '' }: Attachment,
  hasRivals: boolean,
): Promise<string> {
  if (blob.size === 0) return size === 0 && isDeclaredFile ? '' : 'nothing came';
  if (blob.size === size) return '';
  const isPage = /html/i.test(blob.type) || WEB_PAGE.test(await blob.slice(0, 1024).text());
  const mayBePage = isDeclaredFile || (isHosts && isMarkup(type, name));
  if (isPage && !mayBePage) return 'a web page came in its place, perhaps one to sign in';
  if (size && (hasRivals || !isHosts))
    return `${blob.size} bytes came, where the task lists ${size}`;
  // A servlet may report a failure as text with the status 200.
  const [came, listed] = [blob.type, type].map((each) => each.split(';')[0]?.trim().toLowerCase());
  const isMessage = MESSAGE.test(came ?? '') && listed && came !== listed;
  return isMessage && !isDeclaredFile && !isHosts
    ? `${came} came, where the task lists ${listed}`
    : '';
}

function isMarkup(type: string, name: string): boolean {
  return /html|xml/i.test(type) || /\.(?:x?html?|xml|svg)$/i.test(name);
}

function notFetched(name: string, reason: string, isHosts = false): TaskError {
  const advice = isHosts ? 'Check readAttachment.' : 'Pass readAttachment to fetch it another way.';
  return new TaskError('server', `"${name}" could not be fetched: ${reason}. ${advice}`);
}
