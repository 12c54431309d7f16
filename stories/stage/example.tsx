import type { Meta } from '@storybook/react-vite';
import { createRegistry, PayloadForm, type PayloadFormProps } from 'human-task-form';
import { applyRules, loadSchema, openPayload, type Payload } from 'human-task-form/core';
import { useCallback, useState, type ReactNode } from 'react';
import { fn } from 'storybook/test';
import { uneditable } from './uneditable.js';
import { usePrepared } from './use-prepared.js';
import { WidgetChoices } from './widget-choices.js';
import { schemaText } from './xsd-fragments.js';

export interface ExampleProps extends Omit<PayloadFormProps, 'schema' | 'root' | 'onChange'> {
  /** The XSD particles of the root element, with the XSD namespace as `xs`. */
  readonly elements: string;
  /** Global XSD types that the elements use. */
  readonly types?: string;
  /** Lists the widget that the registry picks for each item. */
  readonly explains?: boolean;
}

const root = { element: 'example' };
const builtIn = createRegistry();

/** A `PayloadForm` for a fragment of XSD, with the XML that it writes. */
export function Example({ elements, types = '', explains, ...props }: ExampleProps): ReactNode {
  const { xml, registry = builtIn } = props;
  const xsd = schemaText(elements, types);
  // A rule may ask for a widget.
  const rules = explains ? props.rules : undefined;
  const opened = usePrepared(
    useCallback(async () => {
      const schema = await loadSchema('example.xsd', { read: () => Promise.resolve(xsd) });
      const payload = openPayload(schema, xml || undefined, { root });
      if (rules) applyRules(payload, { rules });
      return { schema, payload };
    }, [xsd, xml, rules]),
  );
  const [edit, setEdit] = useState<{ of: unknown; xml: string }>();
  const onChange = useCallback(
    (payload: Payload) => setEdit({ of: opened, xml: payload.toXml() }),
    [opened],
  );
  if (!opened) return null;
  if (opened instanceof Error) {
    return (
      <p className="stage-error" role="alert">
        {opened.message}
      </p>
    );
  }
  return (
    <>
      <PayloadForm {...props} schema={opened.schema} root={root} onChange={onChange} />
      <details className="stage-panel" open>
        <summary>XML</summary>
        <pre data-testid="xml">{edit?.of === opened ? edit.xml : opened.payload.toXml()}</pre>
      </details>
      <details className="stage-panel">
        <summary>Schema</summary>
        <pre>{xsd}</pre>
      </details>
      {explains && <WidgetChoices payload={opened.payload} registry={registry} />}
    </>
  );
}

/** What the stories of an `Example` share. */
export const exampleMeta = {
  component: Example,
  args: { strict: false, onSubmit: fn() },
  argTypes: {
    xml: { control: 'text', description: 'The payload. With none, the form starts empty.' },
    strict: { description: 'Makes every fault block, even one that the person cannot mend.' },
    readOnly: { description: '`true` for the whole form, or paths.' },
    ...uneditable('rules', 'registry'),
  },
} satisfies Meta<typeof Example>;
