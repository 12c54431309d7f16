import { useEffect, useState, type ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure.js';
import { previewsOf } from '../preview/previews.js';
import { TaskAttachments } from './task-attachments.js';
import { TaskChain } from './task-chain.js';
import { TaskComments } from '../regions/task-comments.js';
import { TaskHistory } from './task-history.js';
import type { RegionProps } from '../regions/region-props.js';

const CONTENTS = {
  attachments: TaskAttachments,
  comments: TaskComments,
  chain: TaskChain,
  history: TaskHistory,
};

/** A region that folds away, and loads nothing while it is folded. The history starts so. */
export function Records({
  kind,
  ...props
}: RegionProps & { readonly kind: keyof typeof CONTENTS }): ReactNode {
  const [isOpen, setOpen] = useState(kind !== 'history');
  const previews = kind === 'attachments' ? previewsOf(props.session) : undefined;
  useEffect(() => previews?.offerPlace(), [previews]);
  // A field's file is previewed here too, and unfolds the region for that.
  useEffect(() => previews?.changes.subscribe(() => previews.file && setOpen(true)), [previews]);
  const toggle = (opens: boolean): void => {
    if (!opens) previews?.close();
    setOpen(opens);
  };
  const Content = CONTENTS[kind];
  return (
    <Disclosure
      look="region"
      attributes={{ className: 'htf-records', 'data-region': kind }}
      title={props.settings.t(kind)}
      isOpen={isOpen}
      onToggle={toggle}
    >
      {isOpen && <Content {...props} />}
    </Disclosure>
  );
}
