import { createTaskHandler } from '../../server/task-handler.js';
import { tame } from '../../services/oracle/transport/faults.js';
import { detailOf } from '../doctor/examination.js';
import { settingsOf, type Environment } from '../doctor/settings.js';
import { readScopedRules } from '../open-inputs.js';
import { connect } from './connect.js';
import { listIn, type PreviewLine } from './preview-line.js';
import type { Host, Subject } from './subject.js';

/** One user's tasks on an engine. Its only files are those of `--rules`. */
export async function engineSubject(
  { file: given, options }: PreviewLine,
  environment: Environment,
  { base, say }: Host,
): Promise<Subject> {
  const settings = settingsOf(given, options, environment);
  const [mayWrite, roles] = [options.write ?? false, listIn(options.roles)];
  const { engine, user, service, warnings, close } = await connect(settings, { mayWrite, roles });
  const secrets = [settings.password, settings.token].filter((each) => each !== undefined);
  return {
    ...{ mayWrite, close },
    title: settings.url,
    introduction: [
      `Showing the tasks of ${user} on ${engine} at ${settings.url}.`,
      mayWrite
        ? 'What you save, decide or start in the page is done on the engine.'
        : 'It only reads. --write lets the page change tasks.',
      ...warnings.map((each) => `warning: ${each}`),
    ],
    async load(files) {
      const rules = await readScopedRules(options, files);
      const handler = createTaskHandler({
        rules,
        basePath: `${base}/tasks`,
        authenticate: () => ({ id: user, roles }),
        service: () => service,
        onError: (error) => say(`error: ${tame(detailOf(error), secrets)}`),
      });
      return {
        view: { kind: 'engine', engine, user, mayWrite, rules },
        answer: (request, path) => (/^\/tasks(?:\/|$)/.test(path) ? handler(request) : undefined),
      };
    },
  };
}
