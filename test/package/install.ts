import { existsSync } from 'node:fs';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { succeed } from './shell.js';

const { packages } = JSON.parse(await readFile('package-lock.json', 'utf8'));
const locked = (name) => [name, packages[`node_modules/${name}`].version];
/** What only the hosts need, and so is in no lock file. */
const TOOLS = { next: '16.5.0', jest: '30.5.2', 'jest-environment-jsdom': '30.5.2' };

/**
 * Makes three fresh installs outside the checkout: an app with React 18 and the tarball, the same
 * with 19 and a git URL, and one that the hosts in `hosts/` share.
 */
export default async function install(project) {
  const folder = await mkdtemp(join(tmpdir(), 'human-task-form-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  const tarball = pack(folder);
  const results = await Promise.allSettled([
    tarball,
    tarball.then((source) => createApp(folder, 18, source)),
    publishToGit(folder).then((source) => createApp(folder, 19, source)),
    tarball.then((source) => createHosts(folder, source)),
  ]);
  const failure = results.find(({ status }) => status === 'rejected');
  if (failure) {
    await remove();
    throw failure.reason;
  }
  const [packed, app18, app19, hosts] = results.map(({ value }) => value);
  project.provide('tarball', packed);
  project.provide('apps', { 18: app18, 19: app19 });
  project.provide('hosts', hosts);
  return remove;
}

async function pack(folder) {
  const output = await succeed('.', ['npm', 'pack', '--pack-destination', folder]);
  return join(folder, output.trim().split('\n').at(-1));
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
async function publishToGit(folder) {
  const repository = join(folder, 'repository');
  const listed = await succeed('.', ['git', 'ls-files', '-zco', '--exclude-standard']);
  for (const file of listed.split('\0').filter(existsSync)) await cp(file, join(repository, file));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = ['git', ...settings.flatMap((each) => ['-c', each])];
  for (const args of [['init'], ['add', '.'], ['commit', '--message', 'Test']])
    await succeed(repository, [...git, ...args]);
  return `git+${pathToFileURL(repository)}`;
}

async function createApp(folder, react, source) {
  const app = join(folder, `react-${react}`);
  await cp('test/package/app', app, { recursive: true });
  const ofReact = (name) => (react === 19 ? locked(name) : [name, `^${react}`]);
  await installIn(app, { type: 'module' }, [
    ['human-task-form', source],
    ...['react', 'react-dom', '@types/react', '@types/react-dom'].map(ofReact),
    ...['vite', 'typescript', '@types/node'].map(locked),
  ]);
  await succeed(app, [binOf(app), 'types', 'leave.xsd', '--out', 'leave-paths.ts']);
  return app;
}

async function createHosts(folder, source) {
  const hosts = join(folder, 'hosts');
  await cp('test/package/hosts', hosts, { recursive: true });
  await installIn(hosts, {}, [
    ['human-task-form', source],
    ...Object.entries(TOOLS),
    ...['react', 'react-dom', '@testing-library/react', '@testing-library/dom'].map(locked),
    ...['@mui/material', '@emotion/react', '@emotion/styled'].map(locked),
  ]);
  return hosts;
}

async function installIn(folder, manifest, entries) {
  const dependencies = Object.fromEntries(entries);
  await writeFile(join(folder, 'package.json'), JSON.stringify({ ...manifest, dependencies }));
  await succeed(folder, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund']);
}

export const binOf = (app, name = 'human-task-form') => join(app, 'node_modules/.bin', name);
