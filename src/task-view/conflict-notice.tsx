import { useMemo, type ReactNode } from 'react';
import { trailOf } from '../payload/wording.js';
import { openForm } from '../form/open-form.js';
import type { Translate } from '../i18n/messages.js';
import { findItem } from '../payload/locate.js';
import { isWritable, type Task } from '../task/task.js';
import type { Schema } from '../xsd/schema.js';
import { rootOf, type TaskForm } from './use-task-form.js';

const MOST_LISTED = 10;

interface Props {
  readonly task: Task;
  readonly schema: Schema;
  readonly form: TaskForm;
  readonly t: Translate;
}

/** Shows what someone else saved while this person was typing, and lets them decide. */
export function ConflictNotice({ task, schema, form, t }: Props): ReactNode {
  const { base } = form;
  const changes = useMemo(() => {
    const [before, after] = [base, task.payload].map(
      (xml) => openForm(schema, xml, { root: rootOf(task, schema) }).controller?.payload,
    );
    if (!before || !after) return [];
    const [old, now] = [before.getValues(), after.getValues()];
    return Object.keys({ ...old, ...now }).flatMap((path) => {
      const item = findItem(after.root, path) ?? findItem(before.root, path);
      return item && old[path] !== now[path]
        ? [`${trailOf(item, t)}: ${now[path] ?? t('notGiven')}`]
        : [];
    });
  }, [base, task, schema, t]);
  const mayWrite = isWritable(task);
  return (
    <div className="htf-failure" role="alert">
      <strong>{t(mayWrite ? 'conflict' : 'finishedMeanwhile')}</strong>
      <p>
        {t('inputKept')} {changes.length > 0 && t('conflictChanges')}
      </p>
      <ul>
        {changes.slice(0, MOST_LISTED).map((change, index) => (
          <li key={index}>{change}</li>
        ))}
        {changes.length > MOST_LISTED && (
          <li>{t('summaryMore', { count: changes.length - MOST_LISTED })}</li>
        )}
      </ul>
      {mayWrite && (
        <button type="button" className="htf-button" onClick={form.keepMine}>
          {t('keepMine')}
        </button>
      )}
      <button type="button" className="htf-button" onClick={form.takeTheirs}>
        {t('takeTheirs')}
      </button>
    </div>
  );
}
