import * as Radix from '@radix-ui/themes';
import type { Components, PropsOf } from 'human-task-form';
import type { ReactNode } from 'react';
import { Button, Checkbox, Input, Select, Tabs } from './radix-controls.js';
import './radix.css';

function Theme({ children }: PropsOf<'Theme'>): ReactNode {
  return <div className="radix-form">{children}</div>;
}

function Field({ attributes, label, children, messages }: PropsOf<'Field'>): ReactNode {
  return (
    <div {...attributes}>
      {label && (
        <Radix.Text asChild size="2" weight="medium">
          <label.as {...label.attributes}>{label.content}</label.as>
        </Radix.Text>
      )}
      {children}
      {messages}
    </div>
  );
}

function Message({ look, attributes, title, children, actions }: PropsOf<'Message'>): ReactNode {
  if (look === 'help' || look === 'error' || look === 'notice') {
    return (
      <Radix.Text {...attributes} as="div" size="1">
        {children}
      </Radix.Text>
    );
  }
  return (
    <Radix.Callout.Root
      {...attributes}
      color={look === 'banner' ? undefined : 'red'}
      size="1"
      mb="4"
      highContrast
    >
      <div>
        {title && <Radix.Strong>{title}</Radix.Strong>}
        {children}
      </div>
      {actions && (
        <Radix.Flex gap="2" wrap="wrap">
          {actions}
        </Radix.Flex>
      )}
    </Radix.Callout.Root>
  );
}

function Section({ attributes, look, heading, children }: PropsOf<'Section'>): ReactNode {
  const isSlight = look === 'minor' || look === 'caption';
  return (
    <div {...attributes}>
      {heading && (
        <div>
          <Radix.Flex align="center" gap="2">
            <Radix.Heading {...heading.attributes} as={heading.as} size={isSlight ? '2' : '4'}>
              {heading.content}
            </Radix.Heading>
            {heading.beside}
          </Radix.Flex>
          {!isSlight && <Radix.Separator size="4" mt="1" />}
        </div>
      )}
      {children}
    </div>
  );
}

function Disclosure({
  attributes,
  title,
  isOpen,
  onToggle,
  children,
}: PropsOf<'Disclosure'>): ReactNode {
  return (
    <div {...attributes}>
      <Radix.Box py="1">
        <Button
          look="disclosure"
          type="button"
          data-button="disclosure"
          aria-expanded={isOpen}
          onClick={() => onToggle(!isOpen)}
        >
          {title}
        </Button>
      </Radix.Box>
      {isOpen && children}
    </div>
  );
}

// Radix's Table.Root hands its props to a box around the table, so the table itself is plain.
const PARTS = {
  table: 'table',
  thead: Radix.Table.Header,
  tbody: Radix.Table.Body,
  tfoot: 'tfoot',
  tr: Radix.Table.Row,
  th: Radix.Table.ColumnHeaderCell,
  td: Radix.Table.Cell,
} as const;

function Table({ as, attributes, children }: PropsOf<'Table'>): ReactNode {
  const Part = PARTS[as];
  return <Part {...attributes}>{children}</Part>;
}

function Sheet({ children }: PropsOf<'Popup'>): ReactNode {
  const style = {
    borderRadius: 'var(--radius-4)',
    background: 'var(--color-panel-solid)',
    boxShadow: 'var(--shadow-5)',
  };
  return (
    <Radix.Box overflow="auto" style={style}>
      {children}
    </Radix.Box>
  );
}

function Dialog({ title, titleId, children, actions }: PropsOf<'Dialog'>): ReactNode {
  return (
    <Sheet>
      <Radix.Flex direction="column" gap="4" p="5">
        <Radix.Heading as="h2" id={titleId} size="5">
          {title}
        </Radix.Heading>
        {children}
        <Radix.Flex gap="3" justify="end" align="center" wrap="wrap">
          {actions}
        </Radix.Flex>
      </Radix.Flex>
    </Sheet>
  );
}

function Badge({ attributes, isActive, children }: PropsOf<'Badge'>): ReactNode {
  return (
    <Radix.Badge {...attributes} size="2" color={isActive ? undefined : 'gray'}>
      {children}
    </Radix.Badge>
  );
}

function Progress({ attributes, value }: PropsOf<'Progress'>): ReactNode {
  return <Radix.Progress {...attributes} value={value} max={1} />;
}

export const radix: Components = {
  Theme,
  Button,
  Input,
  Select,
  Checkbox,
  Field,
  Message,
  Section,
  Disclosure,
  Tabs,
  Table,
  Dialog,
  Popup: Sheet,
  Badge,
  Progress,
};
