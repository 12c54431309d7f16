import type { Answer, StandIn } from './server.js';
import { mayRead } from './task.js';

const LOGIN_PAGE: Answer = {
  status: 200,
  body: '<!DOCTYPE html><html><body><form>Sign in</form></body></html>',
  headers: { 'content-type': 'text/html' },
};

/** The servlet that public clients fetch files from. It is told no scope, so the latest of a name wins. */
export function serveFile(server: StandIn, { pathname, searchParams }: URL): Answer | undefined {
  if (pathname !== '/integration/services/ADFAttachmentHelper') return undefined;
  const { servesFiles } = server.quirks;
  if (servesFiles === 'missing') return { status: 404, body: '' };
  if (servesFiles === 'empty') return { status: 200, body: '' };
  if (servesFiles === 'redirect') return { status: 302, body: '', headers: { location: '/sso' } };
  const name = server.tokens.get(searchParams.get('bpmWorklistContext'));
  if (servesFiles === 'loginPage' || !name) return LOGIN_PAGE;

  const file = server.tasks
    .filter((task) => mayRead(task, name, server.reading))
    .flatMap((task) => task.attachments.map((each) => ({ taskId: task.id, ...each })))
    .findLast(
      (each: Record<string, unknown>) =>
        each.taskId === searchParams.get('bpmWorklistTaskId') &&
        each.name === searchParams.get('WFTASK_ATTACHMENT_NAME') &&
        Number(each.version ?? 1) <= Number(searchParams.get('bpmWorklistTaskVersion')),
    ) as Record<string, string> | undefined;
  if (!searchParams.has('QueryAttachment') || file?.content === undefined)
    return { status: 404, body: '' };
  return {
    status: 200,
    body: Buffer.from(file.content, 'base64'),
    headers: {
      'content-type': file.mimeType ?? 'application/octet-stream',
      'content-disposition': 'attachment',
    },
  };
}

/** An envelope as an XOP package, with the content of each file in a part of its own. */
export function asMtom(xml: string): Answer & { body: Buffer } {
  const part = (id: string, type: string, bytes: Buffer): Buffer[] => [
    Buffer.from(`--=_Part:1\r\nContent-Type: ${type}\r\nContent-ID: <${id}>\r\n`),
    Buffer.from('Content-Transfer-Encoding: binary\r\n\r\n'),
    bytes,
    Buffer.from('\r\n'),
  ];
  const files: Buffer[][] = [];
  const root = xml.replace(/(?<=<(?:\w+:)?content>)[\w+/=]+(?=<)/g, (content) => {
    const id = `${files.length}@stand-in`;
    files.push(part(id, 'application/octet-stream', Buffer.from(content, 'base64')));
    return `<xop:Include xmlns:xop="http://www.w3.org/2004/08/xop/include" href="cid:${encodeURIComponent(id)}"/>`;
  });
  const first = part(
    'root',
    'application/xop+xml;charset=UTF-8;type="text/xml"',
    Buffer.from(root),
  );
  const type = 'multipart/related;type="application/xop+xml";boundary="=_Part:1";start="<root>"';
  return {
    status: 200,
    body: Buffer.concat([...first, ...files.flat(), Buffer.from('--=_Part:1--\r\n')]),
    headers: { 'content-type': type },
  };
}
