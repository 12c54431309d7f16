import { memo, useEffect, useId, useMemo, type ReactNode } from 'react';
import { WordingContext } from '../widgets/wording.js';
import type { Schema } from '../xsd/schema.js';
import { ErrorSummary } from './error-summary.js';
import { FailureBoundary } from './failure.js';
import { FormContext } from './form-context.js';
import type { FormController } from './form-controller.js';
import type { ResolvedSettings } from './form-settings.js';
import { ItemView } from './item-view.js';
import { useLeaving } from './use-leaving.js';

interface Props {
  readonly controller: FormController;
  readonly schema: Schema;
  readonly settings: ResolvedSettings;
  readonly readOnly: boolean;
}

/** The error summary and the fields: all that `PayloadForm` and `HumanTaskForm` have in common. */
export function FormBody(props: Props): ReactNode {
  return (
    <FailureBoundary key={props.controller.key} title={props.settings.wording.t('badPayload')}>
      <Fields {...props} />
    </FailureBoundary>
  );
}

const Fields = memo(function Fields({ controller, schema, settings, readOnly }: Props) {
  const { registry, wording, strict } = settings;
  const { root } = controller.payload;
  const idPrefix = useId();
  const leave = useLeaving(controller);
  const context = useMemo(
    () => ({ ...wording, controller, registry, readOnly, idPrefix, leave }),
    [wording, controller, registry, readOnly, idPrefix, leave],
  );
  useEffect(() => controller.connect({ strict, readOnly }), [controller, strict, readOnly]);
  const isEmpty = root.kind === 'group' && root.parts.length === 0 && !root.valueType;
  return (
    <WordingContext.Provider value={wording}>
      <FormContext.Provider value={context}>
        {schema.inferred && <p className="htf-banner">{wording.t('inferredSchema')}</p>}
        {schema.warnings
          .filter(({ code }) => code === 'unreadable')
          .map(({ location, line, message }, index) => (
            <p key={index} className="htf-banner">
              {wording.t('schemaIncomplete', { detail: `${location}, line ${line}: ${message}` })}
            </p>
          ))}
        <ErrorSummary />
        <ItemView item={root} />
        {isEmpty && <p className="htf-help">{wording.t('emptyPayload')}</p>}
      </FormContext.Provider>
    </WordingContext.Provider>
  );
});
