import { useId, useRef, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { elementNear } from '../../components/focus/tree.js';
import { TaskFailure } from '../task-failure.js';
import { Byline, RecordList } from '../records/record-list.js';
import { ScopeChoice, ScopeMark } from '../records/scope.js';
import type { RegionProps } from './region-props.js';
import { TextField } from './text-field.js';

export function TaskComments(props: RegionProps): ReactNode {
  const { session, writer, task, settings } = props;
  const { t } = settings;
  const { comment } = session;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const mayComment = task.actions.includes('comment');
  const post = (): void => {
    if (!writer.pending) void comment.post();
    elementNear(list.current, id)?.focus();
  };
  return (
    <>
      <div ref={list} aria-live="polite">
        <RecordList {...props} kind="comments" load={(signal) => comment.list(signal)}>
          {({ id, text, author, at, scope }) => (
            <li key={id}>
              <Byline by={author} at={at} t={t} /> <ScopeMark {...{ task, scope, t }} />
              <p className="htf-value" dir="auto">
                {text}
              </p>
            </li>
          )}
        </RecordList>
      </div>
      {/* Text that can no longer be sent stays, so that it can be copied. */}
      {(mayComment || comment.text !== '') && (
        <div className="htf-composer">
          <TextField
            id={id}
            label={t('newComment')}
            rows={2}
            value={comment.text}
            onChange={(text) => comment.set(text)}
          />
          {mayComment && (
            <ScopeChoice
              {...{ task, t }}
              scope={comment.scope}
              onChange={(scope) => comment.setScope(scope)}
            />
          )}
          {mayComment && (
            <Button
              data-action="comment"
              aria-disabled={comment.posting ? true : undefined}
              onClick={post}
            >
              {t('addComment')}
            </Button>
          )}
        </div>
      )}
      {mayComment && comment.error !== undefined && (
        <TaskFailure error={comment.error} t={t} note={t('inputKept')} onRetry={post} />
      )}
    </>
  );
}
