import type {
  ButtonHTMLAttributes,
  ComponentType,
  InputHTMLAttributes,
  ReactNode,
  Ref,
  TextareaHTMLAttributes,
} from 'react';
import type { Attributes, DataAttributes, PlainAttributes, Reserved } from './attributes.js';

export type Icon = 'up' | 'down' | 'remove' | 'search' | 'list' | 'more';

/** All but `look` and `icon` are the props of a `<button>`. */
interface ButtonProps extends Omit<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'className' | 'color' | 'defaultValue'
> {
  /**
   * A `disclosure` is a heading that folds, `more` unfolds further fields, an `item` is an entry of
   * a menu, and a `title` opens a task from the inbox.
   */
  readonly look:
    'plain' | 'primary' | 'link' | 'add' | 'disclosure' | 'more' | 'icon' | 'item' | 'title';
  /** With the look `icon`, which one `children` draws. */
  readonly icon?: Icon;
}

type BoxAttributes<Native, E> = Omit<Native, Reserved | 'className' | 'value' | 'defaultValue'> &
  DataAttributes & {
    readonly ref?: Ref<E> | undefined;
    readonly value?: string | undefined;
    readonly defaultValue?: string | undefined;
  };
export type InputAttributes = BoxAttributes<
  InputHTMLAttributes<HTMLInputElement>,
  HTMLInputElement
>;
export type TextAreaAttributes = BoxAttributes<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  HTMLTextAreaElement
>;

type InputProps =
  | { readonly isMultiline: false; readonly attributes: InputAttributes }
  | { readonly isMultiline: true; readonly attributes: TextAreaAttributes };

interface SelectProps {
  readonly attributes: PlainAttributes;
  readonly value: string;
  /** The value `''` stands for no choice. */
  readonly options: readonly {
    readonly value: string;
    readonly label: string;
    readonly attributes?: Pick<PlainAttributes, 'dir' | 'translate'>;
  }[];
  readonly onChange: (value: string) => void;
}

interface CheckboxProps {
  readonly type: 'checkbox' | 'radio';
  readonly attributes: PlainAttributes & { readonly name?: string; readonly disabled?: boolean };
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

interface FieldProps {
  readonly attributes: Attributes<HTMLDivElement>;
  /** Undefined when the widget draws it. */
  readonly label:
    | {
        readonly as: 'label' | 'span';
        readonly attributes: PlainAttributes & { readonly htmlFor: string | undefined };
        readonly content: ReactNode;
        /** As `content` looks, marks included, to measure it by. */
        readonly text: string;
      }
    | undefined;
  /** The control is one `Input` or `Select`, whose id is `htmlFor`, so the label may go into that. */
  readonly isOneBox: boolean;
  readonly children: ReactNode;
  /** Errors and help, which go under the control. */
  readonly messages: ReactNode;
}

interface MessageProps {
  /** The first three are a line under a field. The others are a box; `summary` lists errors. */
  readonly look: 'help' | 'error' | 'notice' | 'banner' | 'failure' | 'summary';
  readonly attributes: Attributes<HTMLDivElement>;
  readonly title: ReactNode;
  readonly children: ReactNode;
  readonly actions: ReactNode;
}

interface SectionProps {
  readonly attributes: Attributes<HTMLDivElement>;
  /** From the most to the least weighty. The last two have no heading, and `merged` has no box. */
  readonly look: 'page' | 'part' | 'major' | 'minor' | 'caption' | 'untitled' | 'merged';
  readonly heading:
    | {
        readonly as: 'h2' | 'h3' | 'h4' | 'h5' | 'h6';
        readonly attributes: PlainAttributes;
        readonly content: ReactNode;
        /** What shares its line: a word such as "optional", and buttons. */
        readonly beside: ReactNode;
      }
    | undefined;
  readonly children: ReactNode;
}

interface DisclosureProps {
  /** A `region` is the comments, attachments or history. An `aside` is slighter, such as help. */
  readonly look: 'region' | 'aside';
  readonly attributes: PlainAttributes;
  readonly title: string;
  readonly isOpen: boolean;
  readonly onToggle: (isOpen: boolean) => void;
  readonly children: ReactNode;
}

interface TabsProps {
  readonly attributes: PlainAttributes;
  readonly tabs: readonly {
    readonly attributes: PlainAttributes & { readonly id: string };
    readonly isSelected: boolean;
    readonly content: ReactNode;
  }[];
}

interface TableProps {
  /** Which part of a table to draw. */
  readonly as: 'table' | 'thead' | 'tbody' | 'tfoot' | 'tr' | 'th' | 'td';
  readonly attributes: PlainAttributes & { readonly scope?: string; readonly colSpan?: number };
  readonly children?: ReactNode;
}

interface DialogProps {
  readonly title: string;
  readonly titleId: string;
  readonly children: ReactNode;
  readonly actions: ReactNode;
}

interface BadgeProps {
  readonly attributes: PlainAttributes;
  readonly isActive: boolean;
  readonly children: string;
}

interface ProgressProps {
  readonly attributes: PlainAttributes;
  /** From 0 to 1, or undefined while it is not known. */
  readonly value: number | undefined;
}

interface Contracts {
  /** Goes around the form, to set its CSS variables. */
  readonly Theme: { readonly children: ReactNode };
  readonly Button: ButtonProps;
  /** A box for text, a date, a time or a file. */
  readonly Input: InputProps;
  readonly Select: SelectProps;
  /** A tick box or a radio button, without its label. */
  readonly Checkbox: CheckboxProps;
  /** A label, a control or a value, and what there is to say about it. */
  readonly Field: FieldProps;
  readonly Message: MessageProps;
  readonly Section: SectionProps;
  readonly Disclosure: DisclosureProps;
  /** The row of tabs, without their panels. */
  readonly Tabs: TabsProps;
  readonly Table: TableProps;
  /** The sheet inside a modal `<dialog>`, which the form opens and closes. */
  readonly Dialog: DialogProps;
  /** The sheet of a menu or a list of matches, which the form places. */
  readonly Popup: { readonly children: ReactNode };
  /** A task's state. */
  readonly Badge: BadgeProps;
  readonly Progress: ProgressProps;
}

/**
 * What draws the page. A component only draws: it spreads `attributes` on its element, and they
 * bring the behaviour, the focus and ARIA.
 */
export type Components = { readonly [Name in keyof Contracts]: ComponentType<Contracts[Name]> };

/**
 * The props of one of the `Components`.
 *
 * @example
 * function Button({ look, icon, ...props }: PropsOf<'Button'>) {
 *   return <button {...props} className={look === 'primary' ? 'btn btn-primary' : 'btn'} />;
 * }
 */
export type PropsOf<Name extends keyof Components> = Contracts[Name];
