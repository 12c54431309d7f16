export interface Option {
  readonly value: string;
  readonly label?: string | undefined;
}

export const WIDTHS = ['normal', 'wide', 'full'] as const;
export type Width = (typeof WIDTHS)[number];

/** What the rules say of one item at present. */
export interface Ruling {
  readonly invisible?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly required?: boolean | undefined;
  readonly options?: readonly Option[] | undefined;
  /** Stands in front of the item's own text. Empty when there is nothing to compute from. */
  readonly computed?: string | undefined;
  /** It is computed from the time, so nobody can check it afterwards. */
  readonly isClocked?: boolean | undefined;
  readonly widget?: string | undefined;
  readonly width?: Width | undefined;
}

export const NO_RULING: Ruling = {};
