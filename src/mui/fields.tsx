import {
  FormHelperText,
  FormLabel,
  inputBaseClasses,
  inputLabelClasses,
  Checkbox as MuiCheckbox,
  Radio,
  styled,
  TextField,
  type TextFieldProps,
  type Theme,
} from '@mui/material';
import { createContext, useContext, type ReactNode } from 'react';
import { createRegistry, type PropsOf, type WidgetProps } from '../index.js';

/** A field hands its label to the box inside it, since Material draws the one on the other. */
const LabelContext = createContext<PropsOf<'Field'>['label']>(undefined);

// A label on an outline reaches above its box.
const Frame = styled('div')({
  '&[data-raised]': { paddingBlockStart: 7 },
  '&[data-size=unit]': { alignSelf: 'end' },
});
const LABEL = { fontSize: '0.93em', lineHeight: 1.3 };

export function Field(props: PropsOf<'Field'>): ReactNode {
  const { attributes, label, isOneBox, children, messages } = props;
  return (
    <Frame {...attributes} data-raised={isOneBox || !label ? '' : undefined}>
      {label && !isOneBox && (
        <FormLabel
          {...label.attributes}
          component={label.as}
          sx={LABEL}
          error={attributes['data-invalid'] !== undefined}
        >
          {label.content}
        </FormLabel>
      )}
      <LabelContext.Provider value={isOneBox ? label : undefined}>{children}</LabelContext.Provider>
      {messages}
    </Frame>
  );
}

const labelSize = ({ typography }: Theme): string | number | undefined =>
  typography.caption.fontSize;

const Box = styled(TextField)(({ theme }) => ({
  [`.${inputBaseClasses.root}`]: { font: 'inherit', lineHeight: 1.4375 },
  input: { textOverflow: 'ellipsis' },
  textarea: { maxHeight: '19em', resize: 'none', fieldSizing: 'content' },
  '& textarea:not([data-dense] *)': { minHeight: '2lh' },
  // The gap in the outline is as wide as the label, without the label's text being there twice.
  'legend [data-text]::before': {
    content: 'attr(data-text)',
    fontSize: labelSize(theme),
  },
  '& ::file-selector-button': {
    ...theme.typography.button,
    padding: '0 1em 0 0',
    border: 0,
    color: 'var(--htf-accent)',
    background: 'none',
    lineHeight: 1.4,
  },
  '[data-cell] & input, [data-size=unit] & input': { paddingInline: 7 },
  '[data-cell] & select, [data-size=unit] & select': { paddingInlineStart: 7 },
  '[data-cell] & > div:has(> textarea)': { paddingInline: 7 },
  '&& [data-printed]::before': { padding: '8.5px 14px', border: 0 },
  // It lies on the outline as ever, but a long one wraps where Material would cut it off.
  [`& > .${inputLabelClasses.outlined}`]: {
    position: 'relative',
    alignSelf: 'start',
    maxWidth: 'none',
    marginBlock: '-0.6em',
    marginInline: '14px 2px',
    overflow: 'visible',
    fontSize: labelSize(theme),
    lineHeight: 1.2,
    whiteSpace: 'normal',
    transform: 'none',
  },
}));

function LabelledBox({
  attributes,
  slotProps,
  ...props
}: TextFieldProps & {
  readonly attributes: PropsOf<'Input'>['attributes'] | PropsOf<'Select'>['attributes'];
}): ReactNode {
  const offered = useContext(LabelContext);
  const label = offered?.attributes.htmlFor === attributes.id ? offered : undefined;
  return (
    <Box
      {...props}
      id={attributes.id}
      size="small"
      fullWidth
      error={!!attributes['aria-invalid']}
      hiddenLabel={!label}
      label={label?.content}
      slotProps={{
        ...slotProps,
        htmlInput: attributes,
        input: {
          ...slotProps?.input,
          disableInjectingGlobalStyles: true,
          label: label && <span data-text={label.text} />,
        },
        inputLabel: { id: label?.attributes.id, title: label?.attributes.title, shrink: true },
      }}
    />
  );
}

export function Input({ isMultiline, attributes }: PropsOf<'Input'>): ReactNode {
  const { value, defaultValue, ...rest } = attributes;
  return (
    <LabelledBox
      {...{ value, defaultValue }}
      attributes={rest}
      multiline={isMultiline}
      // Material's own text area measures the page at each key.
      slotProps={isMultiline ? { input: { inputComponent: 'textarea' } } : {}}
    />
  );
}

/** The native select keeps pasting, autofill, a phone's picker and the keys of a table. */
export function Select({ attributes, value, options, onChange }: PropsOf<'Select'>): ReactNode {
  return (
    <LabelledBox
      select
      {...{ attributes, value }}
      onChange={(event) => onChange(event.target.value)}
      slotProps={{ select: { native: true } }}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value} {...option.attributes}>
          {option.label}
        </option>
      ))}
    </LabelledBox>
  );
}

export function Checkbox({ type, attributes, checked, onChange }: PropsOf<'Checkbox'>): ReactNode {
  const Control = type === 'radio' ? Radio : MuiCheckbox;
  return (
    <Control
      size="small"
      checked={checked}
      disabled={attributes.disabled}
      onChange={(event) => onChange(event.target.checked)}
      slotProps={{ input: attributes }}
      sx={{ m: '-3px', p: '4px' }}
    />
  );
}

const PlainCheckbox = createRegistry().get('boolean');

/** In Material a tick box has its label beside it. */
export function LabelledCheckbox({ caption, ...props }: WidgetProps): ReactNode {
  return (
    <div>
      <PlainCheckbox {...props}>
        {caption && (
          <label id={caption.labelId} htmlFor={props.inputProps.id}>
            {caption.label}
          </label>
        )}
      </PlainCheckbox>
      {caption?.error && <FormHelperText error>{caption.error}</FormHelperText>}
      {caption?.help && <FormHelperText>{caption.help}</FormHelperText>}
    </div>
  );
}
LabelledCheckbox.ownsLabel = true;
