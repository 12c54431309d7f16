import type { ReactNode } from 'react';
import type { WidgetProps } from './widget.js';

export function Group({ children }: WidgetProps): ReactNode {
  return children;
}
