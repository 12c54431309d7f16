import type { ReactNode } from 'react';
import type { PropsOf } from '../contracts.js';

const BUTTONS = {
  plain: 'htf-button',
  primary: 'htf-button htf-primary',
  link: 'htf-link',
  add: 'htf-add',
  disclosure: 'htf-disclosure',
  more: 'htf-disclosure htf-more',
  icon: 'htf-icon',
  item: 'htf-item',
  title: 'htf-opener',
} as const;

export function Button({ look, icon, ...attributes }: PropsOf<'Button'>): ReactNode {
  return <button {...attributes} className={BUTTONS[look]} data-icon={icon} />;
}

export function Input({ isMultiline, attributes }: PropsOf<'Input'>): ReactNode {
  if (isMultiline) return <textarea {...attributes} className="htf-input" />;
  return (
    <input {...attributes} className={attributes.type === 'file' ? 'htf-picker' : 'htf-input'} />
  );
}

export function Select({ attributes, value, options, onChange }: PropsOf<'Select'>): ReactNode {
  return (
    <select
      {...attributes}
      className="htf-input"
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value} {...option.attributes}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Checkbox({ type, attributes, checked, onChange }: PropsOf<'Checkbox'>): ReactNode {
  return (
    <input
      {...attributes}
      className="htf-tick"
      type={type}
      checked={checked}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}

export function Tabs({ attributes, tabs }: PropsOf<'Tabs'>): ReactNode {
  return (
    <div {...attributes} className="htf-tablist">
      {tabs.map(({ attributes, content }) => (
        <button key={attributes.id} type="button" {...attributes}>
          {content}
        </button>
      ))}
    </div>
  );
}
