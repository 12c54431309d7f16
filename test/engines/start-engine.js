import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { fileURLToPath, URL } from 'node:url';
import { promisify } from 'node:util';

const cwd = fileURLToPath(new URL('.', import.meta.url));

/**
 * Starts the engine of `pom.xml` on a free loopback port, with an empty in-memory database. As
 * Camunda's security guide suggests, it checks authorizations and limits each query's results. For
 * each of `historyLevels` there is one more engine, at `${url}/engine/${level}`.
 */
export async function startEngine({ historyLevels = [] } = {}) {
  const auth = { username: 'forms', password: randomUUID() };
  const settings = [
    '--server.address=127.0.0.1',
    '--server.port=0',
    `--history-levels=${historyLevels.join()}`,
    '--spring.datasource.url=jdbc:h2:mem:engine;DB_CLOSE_DELAY=-1',
    '--camunda.bpm.authorization.enabled=true',
    '--camunda.bpm.generic-properties.properties.queryMaxResultsLimit=1000',
    // No timer or asynchronous step of a deployed model ever runs.
    '--camunda.bpm.job-execution.enabled=false',
    `--camunda.bpm.admin-user.id=${auth.username}`,
    `--camunda.bpm.admin-user.password=${auth.password}`,
  ];
  const java = spawn(
    'java',
    [
      '-XX:TieredStopAtLevel=1',
      '-XX:+UseSerialGC',
      '-Xmx600m',
      '-cp',
      await classpath(),
      'Engine.java',
      ...settings,
    ],
    { cwd },
  );
  const port = await portOf(java);
  return {
    url: `http://127.0.0.1:${port}/engine-rest`,
    auth,
    async stop() {
      if (java.kill('SIGKILL')) await once(java, 'exit');
    },
  };
}

async function classpath() {
  const goal = ['dependency:build-classpath', '-Dmdep.outputFile=target/classpath'];
  await promisify(execFile)('mvn', ['-B', '-q', ...goal], { cwd }).catch((cause) => {
    const why = cause.stdout || 'Install Maven and a JDK of version 17 or later.';
    throw new Error(`Maven could not fetch the engine. ${why}`, { cause });
  });
  return readFile(`${cwd}target/classpath`, 'utf8');
}

function portOf(java) {
  return new Promise((resolve, reject) => {
    let log = '';
    const listen = (text) => {
      log = (log + text).slice(-8000);
      const [, port] = /Listening on (\d+)\s/.exec(log) ?? [];
      if (port) resolve(port);
    };
    java.stdout.on('data', listen);
    java.stderr.on('data', listen);
    java.on('error', reject);
    java.on('close', () => reject(new Error(`The engine did not start:\n${log}`)));
  });
}
