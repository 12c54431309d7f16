import type { Messages } from '../../i18n/messages.js';
import type { RuleSet } from '../../rules/rule.js';
import type { ListedFault } from '../find-faults.js';

/** All that the page is told. It gets the whole anew after each change to a file. */
export interface PreviewState {
  /** Rises with each reading of the files. */
  readonly revision: number;
  /** The file's name, or the engine's address. */
  readonly title: string;
  readonly language: Language | undefined;
  readonly view: View;
}

export interface Language {
  readonly locale: string;
  readonly messages: Messages | undefined;
}

export type View = FormsView | EngineView | BrokenView;

export interface FormsView {
  readonly kind: 'forms';
  /** The routes of each are under `forms/{index}`. */
  readonly forms: readonly ListedForm[];
}

export interface EngineView {
  readonly kind: 'engine';
  readonly engine: string;
  readonly user: string;
  readonly mayWrite: boolean;
  readonly rules: readonly RuleSet[];
}

export interface BrokenView {
  readonly kind: 'broken';
  readonly faults: readonly ListedFault[];
}

export interface ListedForm {
  /** Also the id of its task. */
  readonly id: string;
  readonly title: string;
  readonly opens: boolean;
  readonly isStart: boolean;
  /** The engine gets variables, which the server works out from the XML. */
  readonly sendsVariables: boolean;
  readonly rules: readonly RuleSet[];
  readonly faults: readonly ListedFault[];
}

/** The answer of `POST forms/{index}/variables`. */
export type SentVariables = { readonly variables: object } | { readonly message: string };
