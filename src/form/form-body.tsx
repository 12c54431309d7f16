import { memo, useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import type { Judge, JudgeOptions } from '../rules/judge.js';
import { SurroundingsContext, type Surroundings } from '../widgets/surroundings.js';
import type { Schema } from '../xsd/schema.js';
import { FailureBoundary } from './failure.js';
import { FormBanners } from './form-banners.js';
import { FormContext } from './form-context.js';
import type { FormController } from './form-controller.js';
import { HistoryBar } from './history/history-bar.js';
import { ItemView } from './item-view.js';
import { SubmitFeedback } from './submit-feedback.js';
import { useBeforePaint } from './use-before-paint.js';
import { useLeaving } from './use-leaving.js';
import { followPrinting } from './use-printing.js';

interface Props extends Surroundings {
  readonly controller: FormController;
  readonly schema: Schema;
  readonly idPrefix: string;
  /** The page draws the `SubmitFeedback` somewhere else. */
  readonly isFeedbackApart?: boolean;
}

/** The error summary and the fields: all that `PayloadForm` and `HumanTaskForm` have in common. */
export function FormBody(props: Props & { readonly judging: JudgeOptions }): ReactNode {
  return (
    <FailureBoundary key={props.controller.key} title={props.t('badPayload')}>
      <RuledFields {...props} />
    </FailureBoundary>
  );
}

function RuledFields({ judging, ...props }: Props & { readonly judging: JudgeOptions }): ReactNode {
  const { controller } = props;
  useBeforePaint(() => controller.setRules(judging));
  const current = (): Judge => controller.judge;
  const judge = useSyncExternalStore(controller.fields.changes.subscribe, current, current);
  useEffect(() => controller.connect(), [controller, judge]);
  useEffect(() => followPrinting(), []);
  return <Fields {...props} judge={judge} readOnly={judging.readOnly ?? false} />;
}

const Fields = memo(function Fields(props: Props & { judge: Judge; readOnly: boolean }) {
  const { controller, schema, judge, readOnly, registry, t, cacheScope, idPrefix } = props;
  const { root } = controller.payload;
  const leave = useLeaving(controller);
  const context = useMemo(
    () => ({
      t,
      registry,
      cacheScope,
      controller,
      layoutOf: judge.layoutOf.bind(judge),
      readOnly,
      idPrefix,
      leave,
    }),
    [t, registry, cacheScope, controller, judge, readOnly, idPrefix, leave],
  );
  const isEmpty = root.kind === 'group' && root.parts.length === 0 && !root.valueType;
  return (
    <SurroundingsContext.Provider value={context}>
      <FormContext.Provider value={context}>
        <FormBanners schema={schema} />
        {!props.isFeedbackApart && <SubmitFeedback {...{ controller, t, idPrefix }} />}
        <ItemView item={root} />
        <HistoryBar />
        {isEmpty && <p className="htf-help">{t('emptyPayload')}</p>}
      </FormContext.Provider>
    </SurroundingsContext.Provider>
  );
});
