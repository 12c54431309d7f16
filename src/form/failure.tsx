import { Component, type ReactNode } from 'react';
import { Message } from '../components/message.js';
import { messageOf } from '../xml/document-error.js';

interface FailureProps {
  readonly title: string;
  readonly error: unknown;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

/** Says what went wrong and why, so that a failure is never a blank page. */
export function Failure({ title, error, actions, children }: FailureProps): ReactNode {
  return (
    <Message look="failure" role="alert" title={title} actions={actions}>
      <p>{messageOf(error)}</p>
      {children}
    </Message>
  );
}

interface BoundaryState {
  readonly failure: { readonly error: unknown } | undefined;
}

/** Items are made as they are drawn, so a limit can be met in the middle of a render. */
export class FailureBoundary extends Component<Omit<FailureProps, 'error'>, BoundaryState> {
  override state: BoundaryState = { failure: undefined };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    return failure ? (
      <Failure title={this.props.title} error={failure.error} />
    ) : (
      this.props.children
    );
  }
}
