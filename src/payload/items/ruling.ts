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
  /** It is computed from the time or from a secret, so only the server's result counts. */
  readonly isUnforeseen?: boolean | undefined;
  /** It is computed from something that the user can change. */
  readonly followsInput?: boolean | undefined;
  /** The server will compute it, and its text here may be out of date. */
  readonly isStale?: boolean | undefined;
  /** It is read-only for a reason that no edit of the user's can lift or can have brought about. */
  readonly isFirm?: boolean | undefined;
  /** It is invisible for a reason that only the server knows, so the page may show it. */
  readonly mayBeShown?: boolean | undefined;
  /** An edit can change its options or hide it, and so leave it with a value that does not fit. */
  readonly mayShift?: boolean | undefined;
  readonly widget?: string | undefined;
  readonly width?: Width | undefined;
}

export const NO_RULING: Ruling = {};
