import type { ComponentType, ReactNode } from 'react';
import type { PayloadItem } from '../payload/payload-item.js';

/**
 * What a widget gets. The form draws the label, the help and the error around it, unless it `ownsLabel`.
 *
 * @example
 * function Masked({ value, onChange, inputProps }: WidgetProps) {
 *   return <input {...inputProps} type="password" value={value} onChange={(e) => onChange(e.target.value)} />;
 * }
 */
export interface WidgetProps {
  readonly item: PayloadItem;
  /** In the form's language. */
  readonly label: string;
  /**
   * For a widget that `ownsLabel`: what it must draw. There is none where something else names the
   * value, as in a table's cell.
   */
  readonly caption?:
    | {
        readonly label: ReactNode;
        /** For the element around the label. */
        readonly labelId: string;
        /** These two are inline content, and bring their ids. */
        readonly help: ReactNode;
        readonly error: ReactNode;
      }
    | undefined;
  /** XML lexical text; `''` when there is none. */
  readonly value: string;
  /**
   * Pass a `problem` for an entry that cannot be made into XML text yet. It is shown, and blocks.
   * What is passed as `draft` with it comes back in that prop, even after the widget was off the page.
   */
  readonly onChange: (value: string, problem?: string, draft?: string) => void;
  readonly draft: string | undefined;
  /** Spread these on the control, to tie it to its label, help and error. */
  readonly inputProps: {
    readonly id: string;
    readonly 'aria-labelledby': string;
    readonly 'aria-describedby'?: string | undefined;
    readonly 'aria-invalid'?: true | undefined;
    readonly 'aria-required'?: true | undefined;
    /** These come from the widgets that are built on `string` and `enumeration`. */
    readonly type?: 'tel' | 'url';
    readonly inputMode?: 'decimal' | 'numeric' | 'email' | undefined;
    readonly autoComplete?: string | undefined;
    readonly spellCheck?: false;
    readonly dir?: 'ltr';
    readonly 'data-number'?: '';
  };
  /** The values to choose from, when the type, or for a list the type of its entries, has them. */
  readonly options: readonly { readonly value: string; readonly label: string }[] | undefined;
  /** The schema's default, which applies while there is no value. */
  readonly placeholder: string | undefined;
  /** Whether the item's type would take this text. */
  readonly accepts: (value: string) => boolean;
  /** The payload's other values. `../name` is a sibling; a path with no dots starts at the root. */
  readonly others: {
    readonly get: (path: string) => string | undefined;
    readonly set: (path: string, value: string) => void;
    /** Calls the listener after each edit, until the function that it returns is called. */
    readonly subscribe: (listener: () => void) => () => void;
  };
  /** Only a group's widget is drawn while read-only. A value is drawn by its `view`. */
  readonly readOnly: boolean;
  /** For a group: all its parts, as the form would draw them. For a tick box: its words. */
  readonly children?: ReactNode;
  /** For a group: one of `item.children`, as the form would draw it. */
  readonly renderItem: (item: PayloadItem) => ReactNode;
}

export type Widget = ComponentType<WidgetProps> & {
  /** It draws `caption` itself, and so do the built-in widgets that are built on it. */
  readonly ownsLabel?: boolean;
};
