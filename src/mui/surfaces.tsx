import {
  Alert,
  AlertTitle,
  Chip,
  DialogActions,
  dialogClasses,
  DialogContent,
  DialogTitle,
  FormHelperText,
  LinearProgress,
  Paper,
  styled,
} from '@mui/material';
import type { ReactNode } from 'react';
import type { PropsOf } from '../index.js';

const Line = styled(FormHelperText)({ margin: 0, lineHeight: 1.4 });

export function Message(props: PropsOf<'Message'>): ReactNode {
  const { look, attributes, title, children, actions } = props;
  if (look === 'help' || look === 'error' || look === 'notice') {
    return (
      <Line
        {...attributes}
        sx={
          look === 'help'
            ? undefined
            : { color: `var(--htf-${look === 'error' ? 'danger' : 'warning'})` }
        }
      >
        {children}
      </Line>
    );
  }
  return (
    <Alert
      {...attributes}
      role={attributes.role ?? 'note'}
      severity={look === 'banner' ? 'info' : 'error'}
      sx={{ mb: 2, '& :is(p, ul)': { my: 0.5 }, '& a': { color: 'inherit' } }}
    >
      {title && <AlertTitle>{title}</AlertTitle>}
      {children}
      {actions && (
        <DialogActions sx={{ px: 0, justifyContent: 'start', flexWrap: 'wrap' }}>
          {actions}
        </DialogActions>
      )}
    </Alert>
  );
}

// Material's Dialog is a portal, which would lie under a host's <dialog> and outside a shadow root.
// By this name the sheet still gets what the theme says about dialogs.
const Sheet = styled(Paper, { name: 'MuiDialog', slot: 'Paper' })({
  display: 'flex',
  flexDirection: 'column',
  overflowY: 'auto',
});

export function Dialog({ title, titleId, children, actions }: PropsOf<'Dialog'>): ReactNode {
  return (
    <Sheet className={dialogClasses.paper} elevation={24}>
      <DialogTitle id={titleId}>{title}</DialogTitle>
      <DialogContent sx={{ flex: 'none', overflow: 'visible', pb: 1 }}>{children}</DialogContent>
      {actions && <DialogActions sx={{ px: 3, py: 2, flexWrap: 'wrap' }}>{actions}</DialogActions>}
    </Sheet>
  );
}

export function Popup({ children }: PropsOf<'Popup'>): ReactNode {
  return (
    <Paper elevation={8} sx={{ overflow: 'auto' }}>
      {children}
    </Paper>
  );
}

export function Badge({ attributes, isActive, children }: PropsOf<'Badge'>): ReactNode {
  return (
    <Chip {...attributes} size="small" color={isActive ? 'primary' : 'default'} label={children} />
  );
}

export function Progress({ attributes, value }: PropsOf<'Progress'>): ReactNode {
  return (
    <LinearProgress
      {...attributes}
      {...(value !== undefined && { variant: 'determinate', value: value * 100 })}
      sx={{ width: '10em' }}
    />
  );
}
