import {
  Accordion,
  AccordionDetails,
  AccordionSummary,
  Table as MuiTable,
  styled,
  TableBody,
  TableCell,
  TableFooter,
  TableHead,
  TableRow,
  Typography,
} from '@mui/material';
import { useId, type ReactNode } from 'react';
import type { PropsOf } from '../index.js';
import { Chevron } from './buttons.js';

const VARIANTS = {
  page: 'h6',
  part: 'h6',
  major: 'subtitle1',
  minor: 'subtitle2',
  caption: 'overline',
  untitled: undefined,
  merged: undefined,
} as const;

const Head = styled('div')(({ theme }) => ({
  display: 'flex',
  gap: theme.spacing(1),
  alignItems: 'center',
  breakInside: 'avoid',
  breakAfter: 'avoid',
  '[data-look=page] > &, [data-look=part] > &, [data-look=major] > &': {
    minHeight: theme.spacing(4),
    borderBlockEnd: '1px solid var(--htf-rule)',
  },
}));

export function Section({ attributes, look, heading, children }: PropsOf<'Section'>): ReactNode {
  return (
    <div {...attributes}>
      {heading && (
        <Head>
          <Typography
            {...heading.attributes}
            component={heading.as}
            variant={VARIANTS[look]}
            color={look === 'caption' ? 'textSecondary' : undefined}
            sx={{ fontWeight: 'fontWeightMedium', overflowWrap: 'anywhere' }}
          >
            {heading.content}
          </Typography>
          {heading.beside}
        </Head>
      )}
      {children}
    </div>
  );
}

export function Disclosure(props: PropsOf<'Disclosure'>): ReactNode {
  const { look, attributes, title, isOpen, onToggle, children } = props;
  const id = useId();
  return (
    <Accordion
      {...attributes}
      expanded={isOpen}
      onChange={(_, opens) => onToggle(opens)}
      disableGutters
      square
      elevation={0}
      slots={{ heading: 'div' }}
      slotProps={{ region: { role: 'group' }, transition: { timeout: 0 } }}
      sx={{ background: 'none', '&::before': { display: 'none' } }}
    >
      <AccordionSummary
        id={id}
        aria-controls={`${id}content`}
        expandIcon={<Chevron />}
        sx={{ p: 0, minHeight: 0, width: look === 'aside' ? 'auto' : 1, '& > span': { my: 0.5 } }}
      >
        <Typography
          component="span"
          variant={look === 'aside' ? 'subtitle2' : 'subtitle1'}
          sx={{ fontWeight: 'fontWeightMedium' }}
        >
          {title}
        </Typography>
      </AccordionSummary>
      <AccordionDetails sx={{ p: 0 }}>{children}</AccordionDetails>
    </Accordion>
  );
}

// The form draws the lines between rows, since a row may have a second line under its cells.
const Cell = styled(TableCell)(({ theme }) => ({
  border: 0,
  'thead &&': {
    color: 'var(--htf-text)',
    background: 'none',
    borderBlockEnd: '1px solid var(--htf-rule)',
    fontWeight: theme.typography.fontWeightMedium,
  },
}));

export function Table({ as, attributes, children }: PropsOf<'Table'>): ReactNode {
  const props = { ...attributes, children };
  switch (as) {
    case 'table':
      return <MuiTable {...props} size="small" />;
    case 'thead':
      return <TableHead {...props} />;
    case 'tbody':
      return <TableBody {...props} />;
    case 'tfoot':
      return <TableFooter {...props} />;
    case 'tr':
      return <TableRow {...props} />;
    case 'th':
    case 'td':
      return <Cell {...props} component={as} />;
  }
}
