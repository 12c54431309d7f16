import { describe, expect, test } from 'vitest';
import { keyed, string, userTask } from '../models.js';
import {
  ann,
  carol,
  complete,
  connect,
  edited,
  eve,
  opened,
  operator,
  refusal,
  save,
  setVariable,
  start,
  variablesOf,
} from './setting.js';

describe('a file variable', () => {
  const file = (filename, text) => ({
    type: 'File',
    value: btoa(text),
    valueInfo: { filename, mimeType: 'text/plain' },
  });
  const form = `<form><a cam-file-download="offer"></a>
    <input type="file" cam-variable-name="receipt" cam-variable-type="File">
    <input type="file" cam-variable-name="scan" cam-variable-type="Bytes"></form>`;
  const variables = { offer: file('offer.txt', 'cheap'), internal: file('notes.txt', 'secret') };
  const begin = () =>
    start({
      steps: [keyed('embedded:deployment:a.html'), userTask('b')],
      files: { 'a.html': form },
      variables,
    });
  const upload = (id, path, text = 'paid', service = ann) =>
    service.uploadFile(id, {
      path,
      name: '../Quittung ü.txt',
      content: new Blob([text], { type: 'text/plain' }),
    });
  const download = async (service, id, path, value = 'x') =>
    (await service.downloadFile(id, { path, value })).text();
  const stored = ({ processInstanceId }, name) =>
    operator.text('GET', `/process-instance/${processInstanceId}/variables/${name}/data`);

  test('reaches the process with the outcome, and can be downloaded all along', async () => {
    const task = await begin();
    const { id } = task;
    const values = { receipt: await upload(id, 'receipt'), scan: await upload(id, 'scan', 'dots') };
    await save(ann, id, await edited(ann, id, values));
    expect(await variablesOf(task)).not.toMatch(/receipt|scan/);
    expect(await download(connect().as('ann'), id, 'receipt', values.receipt)).toBe('paid');
    expect((await complete(ann, id, 'COMPLETE')).payload).toContain('<receipt>Quittung ü.txt<');
    expect(JSON.parse(await variablesOf(task))).toMatchObject({
      receipt: { type: 'File', valueInfo: { filename: 'Quittung ü.txt', mimeType: 'text/plain' } },
      scan: { type: 'Bytes' },
    });
    expect([await stored(task, 'receipt'), await stored(task, 'scan')]).toEqual(['paid', 'dots']);
    await setVariable(task, 'receipt', file('b', 'later'));
    expect([await download(ann, id, 'receipt'), await download(ann, id, 'offer')]).toEqual([
      'paid',
      'cheap',
    ]);
  });

  test('that is left alone stays as it is', async () => {
    const task = await begin();
    await setVariable(task, 'receipt', file('old.txt', 'old'));
    await complete(ann, task.id, 'COMPLETE');
    expect([await stored(task, 'receipt'), await stored(task, 'offer')]).toEqual(['old', 'cheap']);
  });

  test('is only as open as its field', async () => {
    const { id } = await begin();
    await expect(download(ann, id, 'internal')).rejects.toMatchObject(refusal('not-found'));
    await expect(download(carol, id, 'offer')).rejects.toMatchObject(refusal('not-found'));
    await expect(download(eve, id, 'offer')).rejects.toMatchObject(refusal('forbidden'));
    await expect(upload(id, 'offer')).rejects.toMatchObject(refusal('forbidden'));
    await expect(upload(id, 'internal')).rejects.toMatchObject(refusal('not-found'));
    await expect(upload(id, 'receipt', 'x', carol)).rejects.toMatchObject(refusal('forbidden'));
    const small = connect({ maxAttachmentSize: 3 }).as('ann');
    await expect(upload(id, 'receipt', 'four', small)).rejects.toMatchObject(
      refusal('invalid', 'limit'),
    );
  });

  test('takes neither a typed name nor the upload of another field', async () => {
    const { id } = await begin();
    for (const receipt of ['typed.txt', await upload(id, 'scan')]) {
      const payload = await edited(ann, id, { receipt });
      await expect(complete(ann, id, 'COMPLETE', { payload })).rejects.toMatchObject({
        faults: [{ path: 'receipt' }],
      });
    }
  });

  test('keeps the saved upload and the last few', async () => {
    const { id } = await begin();
    const receipt = await upload(id, 'receipt');
    await save(ann, id, await edited(ann, id, { receipt }));
    for (let round = 0; round < 5; round++) await upload(id, 'receipt', 'other');
    const names = Object.keys(await operator.call('GET', `/task/${id}/localVariables`));
    expect(names.filter((name) => name.includes(':upload:'))).toHaveLength(4);
    expect(await download(ann, id, 'receipt', receipt)).toBe('paid');
  });

  test('of a task with no form is replaced by a save, and can be cleared', async () => {
    const task = await start({
      steps: [userTask('a', 'c:assignee="ann"')],
      variables: { ...variables, note: string('x') },
    });
    await save(
      ann,
      task.id,
      await edited(ann, task.id, { offer: await upload(task.id, 'offer'), internal: '' }),
    );
    expect(await stored(task, 'offer')).toBe('paid');
    expect((await opened(ann, task.id)).getValues()).toEqual({
      note: 'x',
      offer: 'Quittung ü.txt',
    });
  });
});
