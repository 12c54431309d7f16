import { useCallback, useEffect, useRef, type ReactNode, type RefObject } from 'react';
import { IconButton } from '../../components/icon-button.js';
import { useFormChanges, useFormContext } from '../form-context.js';
import { ErrorCount } from './error-count.js';
import { formAround, goTo } from './go-to.js';
import { nextError } from './next-error.js';

/** How many errors are shown, and the way from one to the next: by button, or by F8 from a field. */
export function ErrorSteps({
  barRef,
}: {
  readonly barRef: RefObject<HTMLElement | null>;
}): ReactNode {
  const { t, controller, plan } = useFormContext();
  useFormChanges(controller);
  // Pressing a button takes the focus from the field that the next step counts from.
  const lastPath = useRef<string | undefined>(undefined);
  const go = useCallback(
    (step: 1 | -1): boolean => {
      const item = nextError(controller, plan, lastPath.current, step);
      if (item) goTo(item, controller, barRef.current);
      return item !== undefined;
    },
    [controller, plan, barRef],
  );
  useEffect(() => {
    const form = formAround(barRef.current);
    const onFocus = ({ target }: Event): void => {
      if (!(target instanceof Element) || barRef.current?.contains(target)) return;
      lastPath.current = target.closest<HTMLElement>('[data-path]')?.dataset.path;
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'F8' || !go(event.shiftKey ? -1 : 1)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    form?.addEventListener('focusin', onFocus);
    form?.addEventListener('keydown', onKeyDown);
    return () => {
      form?.removeEventListener('focusin', onFocus);
      form?.removeEventListener('keydown', onKeyDown);
    };
  }, [go, barRef]);

  const count = controller.fields.errors.length;
  if (count === 0) return null;
  return (
    <div className="htf-error-steps">
      <span>{t('errorCount', { count })}</span>
      <ErrorCount count={count} />
      <IconButton
        icon="up"
        name={t('previousError')}
        aria-keyshortcuts="Shift+F8"
        onClick={() => go(-1)}
      />
      <IconButton icon="down" name={t('nextError')} aria-keyshortcuts="F8" onClick={() => go(1)} />
    </div>
  );
}
