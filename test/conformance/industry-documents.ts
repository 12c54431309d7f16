import { loadSchema } from 'human-task-form/core';
import { corpusJson, corpusPath, recordingReader } from '../support/corpus.js';

export const documents = corpusJson('industry/index.json');

/** The schema of a corpus document, and a task for it that `mountTask` takes. */
export async function taskFor({ schemas, urls, root }) {
  const { files, read } = recordingReader(corpusPath('industry'), urls);
  const schema = await loadSchema(schemas, { read });
  const definition = {
    name: 'Review',
    outcomes: ['APPROVE'],
    schema: schemas,
    root: { element: root },
  };
  return { schema, task: { files, urls, definition } };
}
