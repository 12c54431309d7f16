import { readFile } from 'node:fs/promises';
import { json } from '../../server/responses.js';
import type { Reloader } from './reloader.js';
import type { PreviewState } from './state.js';

const PAGE = `<!doctype html>
<html lang="en" data-htf-theme="auto">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Preview</title>
    <link rel="icon" href="icon.svg" />
    <link rel="stylesheet" href="styles.css" />
    <link rel="stylesheet" href="page.css" />
    <script type="module" src="page.js"></script>
  </head>
  <body>
    <div id="page"></div>
  </body>
</html>
`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">
  <rect width="16" height="16" rx="3" fill="#1f56c9"/>
  <path d="M4 5h8M4 8h8M4 11h5" stroke="#fff" stroke-width="1.5"/>
</svg>`;

const built = (file: string) => (): Promise<string> =>
  readFile(new URL(file, import.meta.url), 'utf8');

/** No file is ever found by a request's path. */
const ASSETS = new Map<string, readonly [type: string, content: () => string | Promise<string>]>([
  ['/', ['text/html', () => PAGE]],
  ['/icon.svg', ['image/svg+xml', () => ICON]],
  ['/page.js', ['text/javascript', built('./page.js')]],
  ['/page.css', ['text/css', built('./page.css')]],
  ['/styles.css', ['text/css', built('../../styles.css')]],
]);

const GUARDS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  // The page shows an attached picture or PDF from a blob.
  'content-security-policy':
    "default-src 'self'; img-src 'self' blob:; frame-src blob:; base-uri 'none'; frame-ancestors 'none'",
};

export interface Site extends Pick<PreviewState, 'title' | 'language'> {
  readonly base: string;
  readonly mayWrite: boolean;
  readonly reloader: Reloader;
}

/** Answers a request that the gate has let in. */
export async function answer(site: Site, request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  const path = pathname.startsWith(`${site.base}/`) ? pathname.slice(site.base.length) : '';
  if (request.method === 'GET') {
    if (path === '/events') return events(site);
    const [type, content] = ASSETS.get(path) ?? [];
    if (type && content) return served(await content(), type);
  } else if (!site.mayWrite) {
    return json(
      { message: 'This preview only reads. Start it with --write to change tasks.' },
      403,
    );
  }
  return (
    site.reloader.latest.answer?.(request, path) ?? json({ message: 'There is no such page.' }, 404)
  );
}

/** The state now, and again after each reading. */
function events({ reloader, title, language }: Site): Response {
  let stop: (() => void) | undefined;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (): void => {
        const { revision, view } = reloader.latest;
        const state: PreviewState = { revision, title, language, view };
        controller.enqueue(Buffer.from(`data: ${JSON.stringify(state)}\n\n`));
      };
      send();
      stop = reloader.subscribe(send);
    },
    cancel: () => stop?.(),
  });
  return served(stream, 'text/event-stream');
}

function served(body: BodyInit, type: string): Response {
  return new Response(body, { headers: { ...GUARDS, 'content-type': `${type}; charset=utf-8` } });
}
