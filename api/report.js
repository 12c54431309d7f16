import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import console from 'node:console';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';

// Compares the declarations in dist with the reports in this folder. --update rewrites the reports.

const SCRATCH = resolve('node_modules/.cache/api');
const FRESH = `${SCRATCH}/reports`;
const isReport = (file) => file.endsWith('.api.md');

/** The declaration file of each entry point. A pattern gets one that gathers all its files. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const types = target.import?.types;
    if (!types) return [];
    const name = subpath.split('/')[1] ?? 'index';
    if (!types.includes('*')) return { name, file: resolve(types) };
    const [folder, ending] = types.split('*');
    const lines = readdirSync(folder)
      .filter((each) => each.endsWith(ending))
      .map(
        (each) => `export * from '${folder.replace('./dist', '.')}${each.replace(ending, '.js')}';`,
      );
    const file = resolve(`dist/${name}.gathered.d.ts`);
    writeFileSync(file, lines.join('\n'));
    process.on('exit', () => rmSync(file));
    return { name, file };
  });
}

function extract({ name, file }) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { extends: './tsconfig.json', files: [file], include: [] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: FRESH,
        reportTempFolder: SCRATCH,
        // A type that is not exported is still public once an exported one is made of it.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { succeeded } = Extractor.invoke(config, { localBuild: true, messageCallback });
  if (!succeeded) throw new Error(`The declarations of ${name} cannot be read.`);
}

function differs(report) {
  const files = [`api/${report}`, `${FRESH}/${report}`];
  const diff = spawnSync('git', ['--no-pager', 'diff', '--no-index', ...files], {
    stdio: 'inherit',
  });
  return diff.status !== 0;
}

rmSync(SCRATCH, { recursive: true, force: true });
mkdirSync(FRESH, { recursive: true });
entryPoints().forEach(extract);

const recorded = readdirSync('api').filter(isReport);
if (process.argv.includes('--update')) {
  for (const report of recorded) rmSync(`api/${report}`);
  cpSync(FRESH, 'api', { recursive: true });
} else if ([...new Set([...recorded, ...readdirSync(FRESH)])].filter(differs).length > 0) {
  console.error('The public API has changed. If that is meant, run "npm run api:update".');
  process.exitCode = 1;
} else console.log(`The ${recorded.length} API reports are up to date.`);
