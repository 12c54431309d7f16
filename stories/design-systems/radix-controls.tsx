import * as Radix from '@radix-ui/themes';
import type { PropsOf } from 'human-task-form';
import type { ComponentProps, ReactNode } from 'react';

/** Radix keeps the empty string for itself, and no XML text can hold this character. */
const NO_CHOICE = '\0';

export function Button({ look, icon, children, ...props }: PropsOf<'Button'>): ReactNode {
  if (look === 'icon') {
    return (
      <Radix.IconButton {...props} variant="ghost" color="gray" data-icon={icon}>
        {children}
      </Radix.IconButton>
    );
  }
  const variant = look === 'primary' ? 'solid' : look === 'plain' ? 'soft' : 'ghost';
  const isText = look === 'item' || look === 'title' || look === 'disclosure';
  return (
    <Radix.Button
      {...props}
      variant={variant}
      color={isText ? 'gray' : undefined}
      highContrast={isText}
    >
      {look === 'add' && <span aria-hidden="true">+</span>}
      {children}
      {props['aria-expanded'] !== undefined && look !== 'add' && (
        <Radix.ChevronDownIcon aria-hidden="true" />
      )}
    </Radix.Button>
  );
}

export function Input({ isMultiline, attributes }: PropsOf<'Input'>): ReactNode {
  if (isMultiline) return <Radix.TextArea {...attributes} />;
  const type = attributes.type as ComponentProps<typeof Radix.TextField.Root>['type'];
  return <Radix.TextField.Root {...attributes} type={type} />;
}

export function Select({ attributes, value, options, onChange }: PropsOf<'Select'>): ReactNode {
  return (
    <Radix.Select.Root
      value={value || NO_CHOICE}
      onValueChange={(picked) => onChange(picked === NO_CHOICE ? '' : picked)}
    >
      <Radix.Select.Trigger {...attributes} />
      <Radix.Select.Content position="popper">
        {options.map((option) => (
          <Radix.Select.Item
            key={option.value}
            value={option.value || NO_CHOICE}
            {...option.attributes}
          >
            {option.label}
          </Radix.Select.Item>
        ))}
      </Radix.Select.Content>
    </Radix.Select.Root>
  );
}

export function Checkbox({ type, attributes, checked, onChange }: PropsOf<'Checkbox'>): ReactNode {
  return type === 'radio' ? (
    <Radix.Radio {...attributes} value="" checked={checked} onValueChange={() => onChange(true)} />
  ) : (
    <Radix.Checkbox
      {...attributes}
      checked={checked}
      onCheckedChange={(on) => onChange(on === true)}
    />
  );
}

export function Tabs({ attributes, tabs }: PropsOf<'Tabs'>): ReactNode {
  return (
    <Radix.Tabs.Root value={tabs.find(({ isSelected }) => isSelected)?.attributes.id}>
      <Radix.Tabs.List {...attributes}>
        {tabs.map(({ attributes, content }) => (
          <Radix.Tabs.Trigger key={attributes.id} {...attributes} value={attributes.id}>
            {content}
          </Radix.Tabs.Trigger>
        ))}
      </Radix.Tabs.List>
    </Radix.Tabs.Root>
  );
}
