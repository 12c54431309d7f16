import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview, resolveConfig, runnerImport } from 'vite';

/** Serves a build of the demo on a free loopback port, with a task handler over the engine. */
export async function serveDemo(engine, { open, onError }) {
  const outDir = await mkdtemp(join(tmpdir(), 'human-task-form-'));
  const config = {
    root: 'stories/demo',
    configFile: 'vite.config.ts',
    logLevel: 'error',
    build: { outDir, assetsInlineLimit: 0 },
  };
  await build(config);
  const { alias } = (await resolveConfig(config, 'build')).resolve;
  const { module } = await runnerImport('./test/engines/demo-handler.ts', { resolve: { alias } });
  const tasks = {
    name: 'tasks',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/api/human-tasks', module.demoListener(engine, onError));
    },
  };
  // Without `blob:`, an attachment is downloaded and not shown beside the form.
  const policy = "default-src 'self'; frame-src blob:; img-src 'self' blob:";
  const headers = { 'content-security-policy': policy };
  const server = await preview({
    ...config,
    plugins: [tasks],
    preview: { port: 0, headers, open },
  });
  return {
    origin: `http://127.0.0.1:${server.httpServer.address().port}`,
    async stop() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
