import type { ReactNode } from 'react';
import type { PreviewState } from '../state.js';

export interface PageProps<View> extends Omit<PreviewState, 'view'> {
  readonly view: View;
  readonly isCutOff: boolean;
}

interface FrameProps {
  readonly title: string;
  readonly isCutOff: boolean;
  readonly tools?: ReactNode;
  readonly aside?: ReactNode;
  readonly children?: ReactNode;
}

export function Frame({ title, isCutOff, tools, aside, children }: FrameProps): ReactNode {
  return (
    <>
      <header className="htf htf-trial-bar">
        <div>
          <h1>
            <span>Preview</span> {title}
          </h1>
          {tools}
        </div>
        {isCutOff && (
          <p role="alert" className="htf-trial-stopped">
            The preview has stopped. Run the command again, which opens a new page.
          </p>
        )}
      </header>
      <div className="htf-trial-panes">
        <main>{children}</main>
        {aside}
      </div>
    </>
  );
}
