import { memo, useEffect, useMemo, useSyncExternalStore, type ReactNode } from 'react';
import type { Presentation } from '../presentation/plan.js';
import type { Judge, JudgeOptions } from '../rules/judge.js';
import { SurroundingsContext, type Surroundings } from '../widgets/surroundings.js';
import type { Schema } from '../xsd/schema.js';
import { ChangeSummary } from './changes/change-summary.js';
import { FailureBoundary } from './failure.js';
import { FormBanners } from './feedback/form-banners.js';
import { Refusal } from './feedback/refusal.js';
import { WarningsDialog } from './feedback/warnings-dialog.js';
import { FormContext } from './form-context.js';
import type { FormController } from './form-controller.js';
import { HistoryBar } from './history/history-bar.js';
import { NavigationBar } from './navigation/navigation-bar.js';
import { drawer, RootView } from './node-view.js';
import { KeyFacts } from './sections/key-facts.js';
import { usePlan } from './use-plan.js';
import { useBeforePaint } from './use-before-paint.js';
import { useLeaving } from './use-leaving.js';
import { useShown } from './use-shown.js';
import { useIdleFetch } from './long/use-idle-fetch.js';
import { followPrinting } from './long/use-printing.js';

interface Props extends Surroundings {
  readonly controller: FormController;
  readonly schema: Schema;
  readonly idPrefix: string;
  readonly presentation: Presentation | undefined;
  /** The level of the outermost headings. */
  readonly topLevel: number;
  /** The page draws the `Refusal` somewhere else. */
  readonly isFeedbackApart?: boolean;
  /** What a host draws in place of the planned page. */
  readonly markup?: ReactNode;
  /** The page draws the `WarningsDialog` somewhere else. */
  readonly areDialogsApart?: boolean;
  /** Where the summary of the controller's marks goes. */
  readonly changesAt?: 'above' | 'below';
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
  useIdleFetch();
  return <Fields {...props} judge={judge} readOnly={judging.readOnly ?? false} />;
}

const Fields = memo(function Fields(props: Props & { judge: Judge; readOnly: boolean }) {
  const { controller, schema, readOnly, registry, t, cacheScope, idPrefix, topLevel } = props;
  const plan = usePlan(props);
  const { root } = controller.payload;
  const leave = useLeaving(controller);
  const context = useMemo(
    () => ({
      t,
      registry,
      cacheScope,
      controller,
      plan,
      draw: drawer(plan),
      topLevel,
      readOnly,
      idPrefix,
      leave,
    }),
    [t, registry, cacheScope, controller, plan, topLevel, readOnly, idPrefix, leave],
  );
  useShown(context);
  const isEmpty = root.kind === 'group' && root.parts.length === 0 && !root.valueType;
  return (
    <SurroundingsContext.Provider value={context}>
      <FormContext.Provider value={context}>
        <FormBanners schema={schema} />
        {!props.isFeedbackApart && <Refusal {...{ controller, t, idPrefix }} />}
        {!props.areDialogsApart && <WarningsDialog {...{ controller, t, idPrefix }} />}
        {props.markup ?? (
          <>
            <KeyFacts />
            {props.changesAt === 'above' && <ChangeSummary />}
            <NavigationBar />
            <RootView />
            {props.changesAt === 'below' && <ChangeSummary />}
          </>
        )}
        <HistoryBar />
        {isEmpty && <p className="htf-help">{t('emptyPayload')}</p>}
      </FormContext.Provider>
    </SurroundingsContext.Provider>
  );
});
