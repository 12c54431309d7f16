import { useEffect, useRef, type ReactNode } from 'react';

interface Props {
  readonly above?: string | undefined;
  readonly title: string;
  /** The button that led here has gone, and the focus with it. */
  readonly takesFocus: boolean;
  readonly children?: ReactNode;
}

export function StartHeading({ above, title, takesFocus, children }: Props): ReactNode {
  const ref = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (takesFocus) ref.current?.focus();
  }, [takesFocus]);
  return (
    <div className="htf-header" data-region="header">
      <div>
        {above && <p className="htf-process">{above}</p>}
        <h2 className="htf-title" ref={ref} tabIndex={-1}>
          {title}
        </h2>
      </div>
      {children}
    </div>
  );
}
