import { Component, createRef, type ReactNode } from 'react';
import { focusedIn } from '../../components/focus/tree.js';
import { IN_A_TASK, keepApart } from '../../form/host/keep-apart.js';
import { ElementItem } from '../../payload/items/element-item.js';
import { findItem } from '../../payload/paths/locate.js';
import type { WorkingCopy } from '../session/working-copy.js';

interface Props {
  readonly copy: WorkingCopy;
  readonly children: ReactNode;
}

interface Caret {
  readonly path: string;
  readonly start: number | null;
  readonly end: number | null;
}

/** The payload's form. Someone else's save replaces all its fields, but the person types on. */
export class FocusKeeper extends Component<Props, object, Caret | null> {
  private readonly form = createRef<HTMLDivElement>();
  private stopKeepingApart: (() => void) | undefined;

  /** A page from `useHumanTask` has no enclosure of ours to do this. */
  override componentDidMount(): void {
    const form = this.form.current;
    if (form) this.stopKeepingApart = keepApart(form.closest('.htf') ?? form, IN_A_TASK);
  }

  override componentWillUnmount(): void {
    this.stopKeepingApart?.();
  }

  override getSnapshotBeforeUpdate(before: Props): Caret | null {
    const active = focusedIn(this.form.current) as HTMLInputElement | undefined;
    if (before.copy === this.props.copy || !active) return null;
    const path = active.closest('[data-path]')?.getAttribute('data-path');
    return path
      ? { path, start: active.selectionStart ?? null, end: active.selectionEnd ?? null }
      : null;
  }

  override componentDidUpdate(before: Props, _: object, caret: Caret | null): void {
    if (!caret) return;
    const [{ root: oldRoot }, { root, counterpart, opened }] = [before.copy, this.props.copy];
    if (!(oldRoot instanceof ElementItem) || !(root instanceof ElementItem)) return;
    const old = findItem(oldRoot, caret.path);
    const item = old && counterpart ? counterpart(old) : findItem(root, caret.path);
    const wrappers = [...(this.form.current?.querySelectorAll('[data-path]') ?? [])];
    const wrapper = wrappers.find((each) => each.getAttribute('data-path') === item?.path);
    const control = wrapper?.querySelector<HTMLInputElement>('input, textarea');
    if (!control || caret.start === null || control.selectionStart === null) {
      opened.controller?.focus(item);
      return;
    }
    control.focus();
    control.setSelectionRange(caret.start, caret.end);
  }

  override render(): ReactNode {
    return (
      <div ref={this.form} data-region="payload">
        {this.props.children}
      </div>
    );
  }
}
