import { useCallback, useEffect, useRef, useSyncExternalStore, type RefObject } from 'react';
import type { Difference } from '../payload/differences/find-differences.js';
import { describeFault, type Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import { helpFor, labelFor } from '../payload/text/wording.js';
import { useFormContext } from './form-context.js';

export interface ItemState<E extends HTMLElement = HTMLElement> {
  readonly id: string;
  readonly label: string;
  readonly help: string | undefined;
  readonly error: Fault | undefined;
  readonly notice: Fault | undefined;
  /** How it differs from the payload as the task arrived. */
  readonly change: Difference | undefined;
  readonly readOnly: boolean;
  readonly describedBy: string | undefined;
  /** Spread on the item's outermost element. */
  readonly wrapper: {
    readonly ref: RefObject<E | null>;
    readonly 'data-path': string;
    readonly 'data-change': string | undefined;
    readonly 'data-invalid': '' | undefined;
    readonly 'data-readonly': '' | undefined;
    readonly 'data-required': '' | undefined;
    readonly 'data-width': string | undefined;
  };
}

const CONTROL = `input:not([type=hidden], [aria-hidden=true]), select:not([aria-hidden=true]), textarea, [data-box],
  [role=checkbox], [tabindex="0"]:not(.htf-scroller, [data-button])`;
const BUTTON = 'button:not([data-button=more])';
const MERGED = '[data-look=merged]';

/** Redraws the caller when this item changes, and at no other time. */
export function useItemChanges(item: Item): void {
  const { controller, t } = useFormContext();
  const isComputed = item.ruling.computed !== undefined;
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [
        item.subscribe(listener),
        item.state.layoutChanges.subscribe(listener),
        controller.fields.watch(item, listener),
        // A computed value shows only while the optional groups around it are there.
        ...(isComputed
          ? item.ancestors.filter((each) => !each.mandatory).map((each) => each.subscribe(listener))
          : []),
      ];
      return () => stops.forEach((stop) => stop());
    },
    [item, controller, isComputed],
  );
  const snapshot = (): string => {
    const { wanted } = controller;
    const [error, notice] = [controller.fields.errorOf(item), controller.live.notices.get(item)];
    const onTheWay = wanted && (wanted === item || wanted.ancestors.includes(item)) && wanted.id;
    const counts = isComputed ? item.active : item.filled;
    const faults = `${error && describeFault(error, t)}\n${notice && describeFault(notice, t)}`;
    const revision = item.revision + controller.marks.revisionOf(item);
    return `${revision} ${counts} ${item.locked} ${item.path} ${onTheWay} ${faults}`;
  };
  useSyncExternalStore(subscribe, snapshot, snapshot);
}

/** What every kind of item is drawn from. The view around the caller follows its changes. */
export function useItem<E extends HTMLElement>(item: Item): ItemState<E> {
  const form = useFormContext();
  const { controller, t } = form;
  const ref = useRef<E>(null);
  const isWanted = controller.wanted === item;
  useEffect(() => {
    if (!isWanted || !ref.current) return;
    focusWithin(ref.current);
    controller.focus(undefined);
  }, [isWanted, controller]);

  const id = form.idPrefix + item.id;
  const readOnly = form.readOnly || item.readOnly;
  const help = item.parent?.kind === 'repeat' && item.parent.name ? undefined : helpFor(item, t);
  const error = controller.fields.errorOf(item);
  const notice = form.readOnly ? undefined : controller.live.notices.get(item);
  const change = controller.marks.of(item);
  const described = [
    error && `${id}-error`,
    notice && `${id}-notice`,
    change && `${id}-change`,
    help && `${id}-help`,
  ];
  return {
    id,
    label: labelFor(item, t),
    help,
    error,
    notice,
    change,
    readOnly,
    describedBy: described.filter(Boolean).join(' ') || undefined,
    wrapper: {
      ref,
      'data-path': item.path,
      'data-change': change?.kind,
      'data-invalid': error ? '' : undefined,
      'data-readonly': readOnly ? '' : undefined,
      'data-required': item.required ? '' : undefined,
      'data-width': item.width,
    },
  };
}

function focusWithin(wrapper: HTMLElement): void {
  const control =
    wrapper.querySelector<HTMLElement>(CONTROL) ?? wrapper.querySelector<HTMLElement>(BUTTON);
  // A merged section has no box, and so cannot take the focus.
  const boxed =
    wrapper.matches(MERGED) && wrapper.querySelector<HTMLElement>(`[data-path]:not(${MERGED})`);
  const target = control ?? (boxed || wrapper);
  if (!control) target.tabIndex = -1;
  target.focus();
}
