import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, posix, relative, resolve } from 'node:path';
import { execPath } from 'node:process';
import { withPartsAtHand } from './at-hand.js';

const AT_HAND = '#at-hand/';
const read = (file) => readFileSync(file, 'utf8');
const manifest = JSON.parse(read('package.json'));

rmSync('dist', { recursive: true, force: true });
buildModules();
putPartsAtHand();
buildStyles();
await buildCommonJs();
await buildScript();
await buildPreviewPage();

/** One module for each source file, which keeps 'use client' in place and lets bundlers drop the rest. */
function buildModules() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
  chmodSync('dist/cli/main.js', 0o755);
}

/** `imports` in package.json leads a browser's bundler away from these, so that it splits them off. */
function putPartsAtHand() {
  const files = readdirSync('dist', { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  for (const file of files.filter((each) => each.endsWith('.js') && !/^on-demand\b/.test(each))) {
    const specifierOf = (path) => AT_HAND + posix.join(posix.dirname(file), path);
    writeFileSync(`dist/${file}`, withPartsAtHand(read(`dist/${file}`), specifierOf));
  }
}

function buildStyles() {
  const styles = read('src/styles.css').replace(/@import '(.+)';/g, (_, file) =>
    read(`src/${file}`),
  );
  writeFileSync('dist/styles.css', styles);
  // What stands for the stylesheet in Jest, which would run it as a script, and in TypeScript.
  writeFileSync('dist/no-styles.cjs', "'use strict';\n");
  writeFileSync('dist/no-styles.d.cts', 'export {};\n');
  const text = styles.replace(/\/\*[^]*?\*\//g, '').replace(/\s*\n\s*/g, ' ');
  writeFileSync(
    'dist/element/style-text.js',
    `export const styleText = ${JSON.stringify(text)};\n`,
  );
}

/** The same modules and declarations once more, in a folder whose package.json makes them CommonJS. */
async function buildCommonJs() {
  const files = readdirSync('dist', { recursive: true }).filter((file) => !/^cli\b/.test(file));
  const converted = Object.keys(manifest.dependencies).filter(isEsModuleOnly);
  await Promise.all(converted.map(convert));
  const keepImport = ({ path, importer, kind }) => {
    if (kind === 'entry-point') return undefined;
    const toTop = relative(dirname(importer), 'dist').replaceAll('\\', '/') || '.';
    if (path.startsWith(AT_HAND))
      return { path: path.replace(AT_HAND, `${toTop}/`), external: true };
    return { path: converted.includes(path) ? `${toTop}/vendor/${path}.js` : path, external: true };
  };
  await build({
    bundle: true,
    plugins: [{ name: 'imports', setup: (step) => step.onResolve({ filter: /./ }, keepImport) }],
    entryPoints: files.filter((file) => file.endsWith('.js')).map((file) => `dist/${file}`),
    outbase: 'dist',
    outdir: 'dist/cjs',
    format: 'cjs',
    platform: 'node',
    // Jest has no import() unless it is configured for it.
    supported: { 'dynamic-import': false },
  });
  for (const file of files.filter((each) => each.endsWith('.d.ts')))
    cpSync(`dist/${file}`, `dist/cjs/${file}`);
  const own = { type: 'commonjs', sideEffects: ['./element.js'] };
  writeFileSync('dist/cjs/package.json', `${JSON.stringify(own)}\n`);
}

function isEsModuleOnly(name) {
  const { type, exports } = JSON.parse(read(`node_modules/${name}/package.json`));
  return type === 'module' && !JSON.stringify(exports ?? '').includes('"require"');
}

/** Jest cannot `require` such a dependency, so the CommonJS build carries a converted copy. */
async function convert(name) {
  const outfile = `dist/cjs/vendor/${name}.js`;
  const options = { bundle: true, format: 'cjs', platform: 'node', metafile: true };
  const { metafile } = await build({ ...options, entryPoints: [name], outfile });
  appendFileSync(outfile, `/*!\n${licencesOf(packagesIn(metafile))}*/\n`);
}

/** The custom element with all that it needs, for a plain script tag. */
async function buildScript() {
  const script = await bundle(`import './element.js';
    import { createHttpTaskService, loadSchema, TaskError } from './core.js';
    globalThis.HumanTaskForm = { createHttpTaskService, loadSchema, TaskError };`);
  // A page that is not in UTF-8 reads its scripts in its own encoding, and esbuild escapes no RegExp.
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync('dist/human-task-form.min.js', script.replace(/[\x80-\uffff]/g, escape));
}

/** The page of `human-task-form preview`, which runs where there is no bundler and no React. */
async function buildPreviewPage() {
  const script = await bundle("import { start } from './cli/preview/page/start.js'; start();");
  writeFileSync('dist/cli/preview/page.js', script);
  cpSync('src/cli/preview/page/page.css', 'dist/cli/preview/page.css');
  rmSync('dist/cli/preview/page', { recursive: true });
}

/** One script for a browser, with the licences of all that is in it. */
async function bundle(contents) {
  const toPart = ({ path }) => ({ path: resolve(path.replace(AT_HAND, 'dist/')) });
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: 'dist' },
    bundle: true,
    plugins: [{ name: 'parts', setup: (step) => step.onResolve({ filter: /^#at-hand/ }, toPart) }],
    minify: true,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  const licences = licencesOf(['.', ...packagesIn(metafile)]);
  return `/*! ${manifest.name} ${manifest.version} */\n${outputFiles[0].text}/*!\n${licences}*/\n`;
}

function packagesIn({ outputs }) {
  const folders = Object.keys(Object.values(outputs)[0].inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders.sort())];
}

function licencesOf(folders) {
  return folders
    .map((folder) => {
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      const { name, license } = JSON.parse(read(`${folder}/package.json`));
      return `${name}\n\n${licence ? read(`${folder}/${licence}`) : license}\n`;
    })
    .join('\n');
}
