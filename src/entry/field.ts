import type { Translate } from '../i18n/messages.js';
import type { PayloadItem } from '../payload/payload-item.js';

export interface LabelledOption {
  readonly value: string;
  readonly label: string;
}

/** Where an entry goes, and who makes it. */
export interface Field {
  readonly item: PayloadItem;
  /** Its XML text before the entry. */
  readonly value: string;
  readonly accepts: (value: string) => boolean;
  readonly options: readonly LabelledOption[] | undefined;
  readonly t: Translate;
  /**
   * Whether another country's way of writing is taken where it has only one reading. That suits a
   * single paste. In a column it would hide that the cells around it have been misread.
   */
  readonly takesForeign?: boolean;
}

/** XML text, which may yet be invalid, or why there is none. */
export type Reading =
  | { readonly value: string; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string };
