import { build } from 'esbuild';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

export const BENCH = fileURLToPath(new URL('.', import.meta.url));
export const ROOT = join(BENCH, '../..');

/** A production build, in memory, in which the package's name stands for its source. */
export function bundle(options) {
  return build({
    absWorkingDir: ROOT,
    outdir: 'out',
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    write: false,
    metafile: true,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      'human-task-form': './src/index.ts',
      'human-task-form/core': './src/core.ts',
      'human-task-form/memory': './src/memory.ts',
      'human-task-form/server': './src/server.ts',
      'human-task-form/styles.css': './src/styles.css',
    },
    ...options,
  });
}

/** The entry's file, and then each chunk that must be there before it runs. */
export function firstLoadOf({ metafile, outputFiles }, entry) {
  const names = new Set([`out/${entry}`]);
  for (const name of names) {
    for (const { path, kind, external } of metafile.outputs[name].imports)
      if (kind === 'import-statement' && !external) names.add(path);
  }
  return [...names].map((name) => ({
    ...metafile.outputs[name],
    path: name,
    contents: outputFiles.find(({ path }) => path === join(ROOT, name)).contents,
  }));
}
