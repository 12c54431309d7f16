import { paperClasses, styled } from '@mui/material';
import type { ReactNode } from 'react';
import type { PropsOf } from '../index.js';

const Variables = styled('div')(({ theme }) => {
  const { palette, shape } = theme.vars ?? theme;
  const { body2 } = theme.typography;
  return [
    {
      display: 'contents',
      '--htf-color-scheme': 'light',
      '--htf-text': palette.text.primary,
      '--htf-muted': palette.text.secondary,
      '--htf-surface': palette.background.default,
      '--htf-subtle': palette.action.hover,
      '--htf-rule': palette.divider,
      '--htf-border': palette.divider,
      // The main shades are too pale for small text on a tinted background.
      '--htf-accent': palette.primary.dark,
      '--htf-warning': `color-mix(in srgb, ${palette.warning.main} 65%, ${palette.text.primary})`,
      '--htf-on-accent': palette.primary.contrastText,
      '--htf-danger': palette.error.main,
      '--htf-font': body2.fontFamily,
      '--htf-font-size': length(body2.fontSize),
      '--htf-radius': length(shape.borderRadius),
      '--htf-control-height': 'calc(1.4375em + 17px)',
      [`.${paperClasses.root} &`]: {
        '--htf-surface': palette.background.paper,
        '--htf-overlay': 'var(--Paper-overlay, none)',
      },
    },
    theme.applyStyles('dark', {
      '--htf-color-scheme': 'dark',
      '--htf-accent': palette.primary.main,
      '--htf-danger': palette.error.light,
    }),
  ];
});

function length(size: string | number | undefined): string | undefined {
  return typeof size === 'number' ? `${size}px` : size;
}

/** Hands the theme to what the form draws itself: its grid, values, rules and bars. */
export function Theme({ children }: PropsOf<'Theme'>): ReactNode {
  return <Variables>{children}</Variables>;
}
