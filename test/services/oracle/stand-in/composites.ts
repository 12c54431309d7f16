import type { Answer } from './server.js';

const SERVICES = '/soa-infra/services/';

export const compositeXml = (name: string, tasks: Record<string, string>, revision = '1.0') =>
  `<composite xmlns="http://xmlns.oracle.com/sca/1.0" name="${name}" revision="${revision}">
  <component name="Process"><implementation.bpel src="Process.bpel"/></component>
  ${Object.entries(tasks)
    .map(
      ([task, at]) =>
        `<component name="${task}"><implementation.workflow src="${at}"/></component>`,
    )
    .join('')}</composite>`;

/** What ends a task of one deployment of `default/Shop!1.0`. */
export const deployedAs = (label: string): string =>
  `<sca><compositeDN>default/Shop!1.0*${label}</compositeDN></sca><mdsLabel>mds-${label}</mdsLabel>`;

/** The files that a server gives under `/soa-infra/services/`. */
export class Composites {
  readonly asked: string[] = [];
  readonly #files = new Map<string, Answer>();

  deploy(folder: string, files: Record<string, Answer['body'] | Answer>): this {
    for (const [path, file] of Object.entries(files)) {
      const isAnswer = typeof file === 'object' && 'status' in file;
      this.#files.set(
        `${SERVICES}${folder}/${path}`,
        isAnswer ? file : { status: 200, body: file },
      );
    }
    return this;
  }

  readonly route = ({ pathname, search }: URL): Answer | undefined => {
    if (!pathname.startsWith(SERVICES)) return undefined;
    this.asked.push(pathname.slice(SERVICES.length) + search);
    return this.#files.get(decodeURI(pathname) + search) ?? { status: 404, body: '' };
  };
}
