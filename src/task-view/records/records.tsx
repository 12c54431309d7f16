import { useState, type ReactNode } from 'react';
import { Disclosure } from '../../components/disclosure.js';
import { TaskAttachments } from './task-attachments.js';
import { TaskComments } from '../regions/task-comments.js';
import { TaskHistory } from './task-history.js';
import type { RegionProps } from '../regions/region-props.js';

const CONTENTS = { attachments: TaskAttachments, comments: TaskComments, history: TaskHistory };

/** A region that folds away, and loads nothing while it is folded. The history starts so. */
export function Records({
  kind,
  ...props
}: RegionProps & { readonly kind: keyof typeof CONTENTS }): ReactNode {
  const [isOpen, setOpen] = useState(kind !== 'history');
  const Content = CONTENTS[kind];
  return (
    <Disclosure
      look="region"
      attributes={{ className: 'htf-records', 'data-region': kind }}
      title={props.settings.t(kind)}
      isOpen={isOpen}
      onToggle={setOpen}
    >
      {isOpen && <Content {...props} />}
    </Disclosure>
  );
}
