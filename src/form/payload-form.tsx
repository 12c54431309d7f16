import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { ActionBar } from '../components/action-bar.js';
import { Button } from '../components/button.js';
import { ComponentScope } from '../components/component-set.js';
import type { Root } from '../payload/open-payload.js';
import type { Payload } from '../payload/payload.js';
import type { JudgeOptions } from '../rules/judge.js';
import type { Schema } from '../xsd/schema.js';
import { Failure } from './failure.js';
import { FormBody } from './form-body.js';
import { useSettings, type FormSettings } from './form-settings.js';
import { Enclosure } from './host/enclosure.js';
import { OwnForm } from './host/own-form.js';
import { HostMarkup } from './host/placement.js';
import { openForm, type OpenedForm } from './open-form.js';
import { useBeforePaint } from './use-before-paint.js';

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
  /** Called on a submit that nothing blocks. Without `children`, it adds a submit button. */
  readonly onSubmit?: ((xml: string) => void) | undefined;
  /** Your own markup, with a `PayloadField` for each item, in place of the planned page. */
  readonly children?: ReactNode;
  /** `div` is for a place inside a form of your own, where HTML allows no other. */
  readonly as?: 'form' | 'div' | undefined;
}

/** What a `ref` on a `PayloadForm` holds. */
export interface PayloadFormHandle {
  /** The live payload. Undefined if the XML cannot be opened. */
  readonly payload: Payload | undefined;
  /** Does what the submit button does. Resolves to the XML, or to undefined if the form refuses. */
  readonly submit: () => Promise<string | undefined>;
}

/**
 * The form for one XML document, without a task around it.
 *
 * @example
 * <PayloadForm schema={schema} xml={xml} onSubmit={(edited) => store(edited)} />
 */
export const PayloadForm: ForwardRefExoticComponent<
  PayloadFormProps & RefAttributes<PayloadFormHandle>
> = /* @__PURE__ */ forwardRef(function PayloadForm(
  props: PayloadFormProps,
  ref: ForwardedRef<PayloadFormHandle>,
): ReactNode {
  const { schema, onChange, onSubmit, children, as = 'form' } = props;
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

  // Checks may take a while, and the handler that counts is the one of the moment they end.
  const latest = useRef(onSubmit);
  useBeforePaint(() => void (latest.current = onSubmit));
  const handle = useMemo(
    (): PayloadFormHandle => ({
      payload: controller?.payload,
      async submit() {
        const xml = readOnly ? undefined : await controller?.submit();
        if (xml) latest.current?.(xml);
        return xml;
      },
    }),
    [controller, readOnly],
  );
  useImperativeHandle(ref, () => handle, [handle]);
  const submit = (): void => void (onSubmit && handle.submit());

  return (
    <ComponentScope components={settings.components}>
      <Enclosure ours={children === undefined ? undefined : '.htf-payload'}>
        <OwnForm {...{ as, language }} onSubmit={submit}>
          {opened.controller ? (
            <FormBody
              controller={opened.controller}
              schema={schema}
              {...{ t, registry, judging, idPrefix, presentation }}
              topLevel={2}
              cacheScope={user?.id ?? ''}
              markup={children === undefined ? undefined : <HostMarkup>{children}</HostMarkup>}
            />
          ) : (
            <Failure title={t('badPayload')} error={opened.error} />
          )}
          {controller && onSubmit && !readOnly && children === undefined && (
            <ActionBar>
              <Button
                look="primary"
                {...(as === 'form' ? { type: 'submit' } : { onClick: submit })}
              >
                {t('submit')}
              </Button>
            </ActionBar>
          )}
        </OwnForm>
      </Enclosure>
    </ComponentScope>
  );
});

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
