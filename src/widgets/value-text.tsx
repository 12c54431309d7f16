import type { ReactNode } from 'react';

/**
 * A value among other text. It keeps its own direction, and a browser that translates the page
 * leaves it alone. `Intl` may word it differently on a server and in a browser; either will do.
 */
export function ValueText({ children }: { children: string }): ReactNode {
  return (
    <bdi translate="no" suppressHydrationWarning>
      {children}
    </bdi>
  );
}
