import { useEffect, useId, useState, type ReactNode } from 'react';
import { Button } from '../components/button.js';
import type { Root } from '../payload/open-payload.js';
import type { Payload } from '../payload/payload.js';
import type { JudgeOptions } from '../rules/judge.js';
import type { Schema } from '../xsd/schema.js';
import { Failure } from './failure.js';
import { FormBody } from './form-body.js';
import { useSettings, type FormSettings } from './form-settings.js';
import { openForm, type OpenedForm } from './open-form.js';

export interface PayloadFormProps extends FormSettings {
  readonly schema: Schema;
  /** With none, the form starts empty. New text opens anew, unless it is what the form holds now. */
  readonly xml?: string | Uint8Array | undefined;
  readonly root?: Root | undefined;
  /** `true` for the whole form, or paths. */
  readonly readOnly?: boolean | readonly string[] | undefined;
  /** Paths that are never shown, but stay in the payload. */
  readonly hidden?: readonly string[] | undefined;
  /** A document of the same kind, as XML. The form offers its optional fields, not its values. */
  readonly example?: string | undefined;
  /** Called after each edit, always with the same live payload. */
  readonly onChange?: ((payload: Payload) => void) | undefined;
  /** Adds a submit button, and is called once nothing blocks. */
  readonly onSubmit?: ((xml: string) => void) | undefined;
}

/**
 * The form for one XML document, without a task around it.
 *
 * @example
 * <PayloadForm schema={schema} xml={xml} onSubmit={(edited) => store(edited)} />
 */
export function PayloadForm(props: PayloadFormProps): ReactNode {
  const { schema, onChange, onSubmit } = props;
  const settings = useSettings(props);
  const { t, registry, rules, user, strict, presentation, language } = settings;
  const readOnly = props.readOnly === true;
  const judging = { rules, user, strict, readOnly };
  const opened = useOpenedForm(props, judging);
  const { controller } = opened;
  const idPrefix = useId();
  useEffect(() => {
    const payload = controller?.payload;
    return payload?.subscribe(() => onChange?.(payload));
  }, [controller, onChange]);

  return (
    <form
      className="htf"
      {...language}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (onSubmit && !readOnly) void controller?.submit().then((xml) => xml && onSubmit(xml));
      }}
    >
      {opened.controller ? (
        <FormBody
          controller={opened.controller}
          schema={schema}
          {...{ t, registry, judging, idPrefix, presentation }}
          topLevel={2}
          cacheScope={user?.id ?? ''}
        />
      ) : (
        <Failure title={t('badPayload')} error={opened.error} />
      )}
      {controller && onSubmit && !readOnly && (
        <div className="htf-actions">
          <Button type="submit" look="primary">
            {t('submit')}
          </Button>
        </div>
      )}
    </form>
  );
}

function useOpenedForm(
  { schema, xml, root, readOnly, hidden, example }: PayloadFormProps,
  judging: JudgeOptions,
): OpenedForm {
  const options = {
    root,
    hidden,
    example,
    readOnly: typeof readOnly === 'boolean' ? undefined : readOnly,
  };
  const inputs = { schema, xml, root: JSON.stringify(root), options: JSON.stringify(options) };
  const [state, setState] = useState(() => ({
    ...inputs,
    opened: openForm(schema, xml, options, judging),
  }));
  const sameXml = isSameContent(xml, state.xml);
  const sameForm = schema === state.schema && inputs.options === state.options;
  if (sameXml && sameForm) return state.opened;

  const payload = state.opened.controller?.payload;
  const isEcho = sameForm && xml === payload?.toXml();
  // What was typed outlives a change of the schema or of what is read-only.
  const keepsEdits =
    sameXml && inputs.root === state.root && payload && payload.root.state.edits > 0;
  const opened = isEcho
    ? state.opened
    : openForm(schema, keepsEdits ? payload.toXml() : xml, options, judging);
  setState({ ...inputs, opened });
  return opened;
}

function isSameContent(a: PayloadFormProps['xml'], b: PayloadFormProps['xml']): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}
