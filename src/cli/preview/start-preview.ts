import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { toNodeListener } from '../../server/node-listener.js';
import { messageOf } from '../../xml/document-error.js';
import type { Environment } from '../doctor/settings.js';
import { counted, faultLine, tallyOf } from '../report.js';
import { UsageError } from '../result.js';
import { engineSubject } from './engine-subject.js';
import { checkNamedFiles, fileSubject } from './file-subject.js';
import { Gate } from './gate.js';
import { languageOf } from './language.js';
import type { PreviewLine } from './preview-line.js';
import { Reloader } from './reloader.js';
import { answer } from './site.js';
import type { View } from './state.js';
import type { Host } from './subject.js';

const LOOPBACK = '127.0.0.1';
const MOST_LINES = 20;

export interface RunningPreview {
  /** It lets one browser in. */
  readonly address: string;
  close(): Promise<void>;
}

export async function startPreview(
  line: PreviewLine,
  environment: Environment,
  say: Host['say'],
): Promise<RunningPreview> {
  const language = languageOf(line.options.locale);
  await checkNamedFiles(line);
  const server = createServer();
  const address = (): string => `http://${LOOPBACK}:${portOf(server)}${gate.entrance}`;
  const gate = new Gate(() => say(`A browser was turned away. If it is yours, open ${address()}`));
  const host = { base: gate.base, say };
  const subject = line.isEngine
    ? await engineSubject(line, environment, host)
    : fileSubject(line, host);
  const reloader = await Reloader.of(subject, line.options);
  const site = { ...subject, base: gate.base, language, reloader };
  const listener = toNodeListener<IncomingMessage>(
    async (request, { socket }) =>
      gate.stop(request, socket.localPort ?? 0) ?? answer(site, request),
  );
  server.on('request', (request, response) => void listener(request, response));
  await listen(server, line.port);

  say(...subject.introduction, ...faultLines(reloader.latest.view));
  reloader.subscribe(() => say(...newsOf(reloader.latest.view)));
  const ending = new AbortController();
  const watching = reloader.watch(ending.signal);
  return {
    address: address(),
    async close() {
      ending.abort();
      server.close();
      server.closeAllConnections();
      await Promise.all([watching, subject.close?.()]);
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const why =
      code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code ?? messageOf(cause)})`;
    const advice = 'Name another, or leave out --port to get a free one.';
    throw new UsageError(`Port ${port} ${why}. ${advice}`, { cause });
  }
}

function portOf(server: Server): number {
  return (server.address() as AddressInfo).port;
}

function faultsIn(view: View): Parameters<typeof tallyOf>[0] {
  if (view.kind !== 'forms') return view.kind === 'broken' ? view.faults : [];
  const { forms } = view;
  return forms.flatMap(({ id, faults }) =>
    faults.map((fault) =>
      forms.length > 1 ? { ...fault, path: [id, fault.path].filter(Boolean).join(': ') } : fault,
    ),
  );
}

/** Errors come first, so that no run of warnings pushes one out. */
function faultLines(view: View): string[] {
  const faults = faultsIn(view).toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  const more = faults.length - MOST_LINES;
  return [
    ...faults.slice(0, MOST_LINES).map(faultLine),
    ...(more > 0 ? [`The page lists ${counted(more, 'more fault')}.`] : []),
  ];
}

function newsOf(view: View): string[] {
  const time = new Date().toTimeString().slice(0, 'hh:mm:ss'.length);
  return [`${time} Reloaded: ${tallyOf(faultsIn(view))}`, ...faultLines(view)];
}
