import type { ReactNode } from 'react';
import { canRead } from '../../task/access.js';
import { hasFeature } from '../../task/task.js';
import type { Place } from '../dialogs/questions.js';
import { TaskDialogs } from '../dialogs/task-dialogs.js';
import { Records } from '../records/records.js';
import { TaskActions } from './task-actions.js';
import { TaskHeader } from './task-header.js';
import { TaskPayload } from './task-payload.js';
import { TaskStatus } from './task-status.js';
import type { PageProps } from './region-props.js';

/** In their usual order. */
export const REGIONS = [
  'header',
  'status',
  'payload',
  'attachments',
  'comments',
  'history',
  'actions',
] as const;

export type Region = (typeof REGIONS)[number];

export function regionsOf(
  page: PageProps,
  wrap: (region: Region | Place | 'chain', content: ReactNode) => ReactNode,
): {
  readonly regions: Record<Region, ReactNode> & { chain?: ReactNode };
  readonly dialogs: ReactNode;
} {
  const { task, copy } = page.session;
  const props = task && { ...page, task };
  const open = copy?.root && props;
  const records = (kind: 'attachments' | 'comments' | 'history'): ReactNode =>
    props && copy && canRead(task.access?.[kind])
      ? wrap(kind, <Records {...props} kind={kind} />)
      : null;
  const withDialogs = (place: Place, content?: ReactNode): ReactNode =>
    wrap(
      place,
      <>
        {content}
        {open && <TaskDialogs {...open} place={place} />}
      </>,
    );
  const hasChain = props && copy && hasFeature(task, 'chain') && !!page.session.service.getChain;
  const regions = {
    header: props ? wrap('header', <TaskHeader {...props} />) : null,
    status: open ? withDialogs('status', <TaskStatus {...open} />) : null,
    payload: withDialogs('payload', <TaskPayload {...page} />),
    ...(hasChain && { chain: wrap('chain', <Records {...props} kind="chain" />) }),
    attachments: records('attachments'),
    comments: records('comments'),
    history: records('history'),
    actions: open ? withDialogs('actions', <TaskActions {...open} />) : null,
  };
  return { regions, dialogs: withDialogs('page') };
}
