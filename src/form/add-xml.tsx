import { useId, useState, type ReactNode } from 'react';
import { addXml } from '../payload/add-xml.js';
import type { RepeatItem } from '../payload/items/repeat-item.js';
import { DocumentError } from '../xml/document-error.js';
import { useFormContext } from './form-context.js';

/** Where the schema allows any element, the only way to give one is as XML. */
export function AddXml({ list }: { list: RepeatItem }): ReactNode {
  const { t, controller } = useFormContext();
  const id = useId();
  const [xml, setXml] = useState('');
  const [error, setError] = useState<string>();
  const add = (): void => {
    try {
      const row = addXml(list, xml);
      setError(row ? undefined : t('wrongNamespace'));
      if (row) setXml('');
      controller.focus(row);
    } catch (cause) {
      if (!(cause instanceof DocumentError)) throw cause;
      setError(cause.message);
    }
  };
  return (
    <details className="htf-add-xml" open={list.parts.length === 0}>
      <summary>{t('addXml')}</summary>
      <textarea
        className="htf-input"
        rows={3}
        spellCheck={false}
        aria-label={t('pasteXml')}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && id}
        value={xml}
        onChange={(event) => setXml(event.target.value)}
      />
      {error && (
        <p className="htf-error" id={id} role="alert">
          {error}
        </p>
      )}
      <button type="button" className="htf-add" onClick={add}>
        {t('addXml')}
      </button>
    </details>
  );
}
