import { useEffect, useId, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { TextArea } from '../../components/controls.js';
import { Disclosure } from '../../components/disclosure.js';
import { Message } from '../../components/message.js';
import { addXml } from '../../payload/binding/add-xml.js';
import type { RepeatItem } from '../../payload/items/repeat-item.js';
import { DocumentError } from '../../xml/document-error.js';
import { useFormContext } from '../form-context.js';

/** Where the schema allows any element, the only way to give one is as XML. */
export function AddXml({ list }: { list: RepeatItem }): ReactNode {
  const { t, controller } = useFormContext();
  const id = useId();
  const [xml, setXml] = useState(() => controller.live.draftOf(list) ?? '');
  const [toggled, setOpen] = useState(xml ? true : undefined);
  const isOpen = toggled ?? list.parts.length === 0;
  const [error, setError] = useState<string>();
  // Text that is not added yet is an unfinished entry, so that no save or outcome goes without it.
  useEffect(() => {
    const draft = xml.trim() ? xml : undefined;
    if (draft === controller.live.draftOf(list)) return;
    controller.enter(
      list,
      () => undefined,
      draft ? { problem: t('xmlNotAdded'), draft } : undefined,
    );
  });
  const add = (): void => {
    try {
      const [row] = controller.history.record('add', list, () => addXml(list, xml)).travellers;
      setError(row ? undefined : t('wrongNamespace'));
      if (row) setXml('');
      controller.focus(row);
    } catch (cause) {
      if (!(cause instanceof DocumentError)) throw cause;
      setError(cause.message);
    }
  };
  return (
    <Disclosure
      look="aside"
      attributes={{ className: 'htf-add-xml' }}
      title={t('addXml')}
      isOpen={isOpen}
      onToggle={setOpen}
    >
      <TextArea
        rows={3}
        spellCheck={false}
        aria-label={t('pasteXml')}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && id}
        value={xml}
        onChange={(event) => setXml(event.target.value)}
      />
      {error && (
        <Message look="error" id={id} role="alert">
          {error}
        </Message>
      )}
      <Button look="add" onClick={add}>
        {t('addXml')}
      </Button>
    </Disclosure>
  );
}
