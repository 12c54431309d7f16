import {
  ButtonBase,
  IconButton,
  ListItemButton,
  Button as MuiButton,
  Tabs as MuiTabs,
  styled,
  SvgIcon,
  Tab,
} from '@mui/material';
import type { ReactNode } from 'react';
import type { PropsOf } from '../index.js';

const PLUS = 'M19 13h-6v6h-2v-6H5v-2h6V5h2v6h6z';
const CHEVRON = 'M16.59 8.59 12 13.17 7.41 8.59 6 10l6 6 6-6z';

export function Chevron({ isOpen = false }: { readonly isOpen?: boolean }): ReactNode {
  return (
    <SvgIcon fontSize="small" transform={isOpen ? 'rotate(180)' : undefined}>
      <path d={CHEVRON} />
    </SvgIcon>
  );
}

/** Such a button stays focusable, which Material's `disabled` would not let it. */
const IDLE = { '&[aria-disabled=true]': { opacity: 0.5, cursor: 'default' } };

const Solid = styled(MuiButton)(IDLE);
const Round = styled(IconButton)({ ...IDLE, fontSize: '1rem' });
const Slight = styled(MuiButton)({
  ...IDLE,
  minWidth: 0,
  paddingBlock: 1,
  color: 'var(--htf-accent)',
  textAlign: 'start',
});
// It may hold a file's name, whose letter case matters.
const Inline = styled(Slight)({
  font: 'inherit',
  fontWeight: 500,
  letterSpacing: 'inherit',
  textTransform: 'none',
  verticalAlign: 'baseline',
  minHeight: 24,
});
const More = styled(Inline)({
  fontSize: '0.93em',
  whiteSpace: 'nowrap',
  '&[aria-expanded=false]:not(:hover, td *)': { color: 'var(--htf-muted)' },
  '& > span:first-of-type': { overflow: 'hidden', textOverflow: 'ellipsis' },
});
const Plain = styled(ButtonBase)({ minHeight: 24, gap: 4, font: 'inherit', textAlign: 'start' });
// The form stretches a title over its row, which is what must hold it.
const Title = styled(Plain)({ position: 'static', display: 'block', fontWeight: 500 });

export function Button({ look, icon, children, ...props }: PropsOf<'Button'>): ReactNode {
  const chevron = <Chevron isOpen={props['aria-expanded'] === true} />;
  switch (look) {
    case 'plain':
    case 'primary':
      return (
        <Solid {...props} variant={look === 'primary' ? 'contained' : 'outlined'}>
          {children}
        </Solid>
      );
    case 'add':
      return (
        <Slight
          {...props}
          variant="text"
          size="small"
          startIcon={
            <SvgIcon>
              <path d={PLUS} />
            </SvgIcon>
          }
        >
          {children}
        </Slight>
      );
    case 'more':
      return (
        <More {...props} variant="text" size="small">
          {children}
          {chevron}
        </More>
      );
    case 'link':
      return (
        <Inline {...props} variant="text" size="small">
          {children}
        </Inline>
      );
    case 'icon':
      return (
        <Round {...props} size="small" data-icon={icon}>
          {children}
        </Round>
      );
    case 'item':
      return (
        <ListItemButton {...props} component="button" dense sx={{ width: 1, font: 'inherit' }}>
          {children}
        </ListItemButton>
      );
    case 'title':
      return <Title {...props}>{children}</Title>;
    case 'disclosure':
      return (
        <Plain {...props}>
          {children}
          {chevron}
        </Plain>
      );
  }
}

export function Tabs({ attributes, tabs }: PropsOf<'Tabs'>): ReactNode {
  return (
    <MuiTabs
      value={tabs.findIndex(({ isSelected }) => isSelected)}
      variant="scrollable"
      scrollButtons={false}
      slotProps={{ list: attributes }}
      sx={{ mb: 1, borderBottom: 1, borderColor: 'divider' }}
    >
      {tabs.map(({ attributes, content }) => (
        <Tab key={attributes.id} {...attributes} label={<span>{content}</span>} />
      ))}
    </MuiTabs>
  );
}
