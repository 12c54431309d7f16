import { useEffect, useSyncExternalStore, type MouseEvent, type ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import type { Part } from '../on-demand/on-demand.js';
import { Button } from './button.js';
import { Dialog } from './dialog.js';
import { Message } from './message.js';

interface Props<Module> {
  readonly part: Part<Module>;
  readonly t: Translate;
  /** What shows until the part has come, and in a server's markup. */
  readonly meanwhile?: ReactNode;
  /** For a part that is a dialog. A failure is then a dialog too, which this closes. */
  readonly onClose?: () => void;
  readonly children: (module: Module) => ReactNode;
}

/** Draws with a part's code once that has come. If it fails to, the person can try again. */
export function OnDemand<Module>(props: Props<Module>): ReactNode {
  const { part, t, meanwhile, onClose, children } = props;
  const module = usePart(part);
  const hasFailed = useSyncExternalStore(
    part.subscribe,
    () => part.hasFailed,
    () => false,
  );
  if (module) return children(module);
  if (!hasFailed) return meanwhile;
  // The button goes, and the focus must not fall to the top of the page. A dialog sees to that itself.
  const retry = ({ currentTarget }: MouseEvent): void => {
    const around = onClose ? null : currentTarget.closest<HTMLElement>('[data-region], .htf');
    around?.setAttribute('tabindex', '-1');
    around?.focus({ preventScroll: true });
    part.load().catch(() => undefined);
  };
  const again = <Button onClick={retry}>{t('retry')}</Button>;
  const advice = <p>{t('partMissingAdvice')}</p>;
  if (!onClose) {
    return (
      <Message look="failure" role="alert" title={t('partMissing')} actions={again}>
        {advice}
      </Message>
    );
  }
  const actions = (
    <>
      {again}
      <Button onClick={onClose}>{t('cancel')}</Button>
    </>
  );
  return (
    <Dialog title={t('partMissing')} onClose={onClose} actions={actions}>
      {advice}
    </Dialog>
  );
}

/** Fetches the part. A server draws without it, since the page that hydrates may not have it yet. */
export function usePart<Module>(part: Part<Module>): Module | undefined {
  useEffect(() => void part.load().catch(() => undefined), [part]);
  return useSyncExternalStore(
    part.subscribe,
    () => part.module,
    () => undefined,
  );
}
