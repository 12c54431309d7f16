import type { PayloadItem } from '../payload/payload-item.js';
import type { Option, Width } from '../payload/items/ruling.js';

export interface User {
  readonly id: string;
  readonly roles?: readonly string[] | undefined;
}

/** What rules know of a task. A `Task` is one. */
export interface RuledTask {
  readonly id?: string;
  readonly state?: string;
  readonly assignee?: string | undefined;
  readonly definition: {
    readonly name: string;
    readonly process?: string | undefined;
    readonly rules?: RuleSet | undefined;
  };
}

/** A rule's function runs again when a value that it read through this has changed. */
export interface RuleContext {
  readonly item: PayloadItem;
  /** `.` is the item itself and `../quantity` its sibling. Other paths start at the root. */
  readonly value: (path: string) => string | undefined;
  /** The values of all the rows that a path stands for. */
  readonly values: (path: string) => string[];
  /** The text of an expression's result, worked out in exact decimals. */
  readonly evaluate: (expression: string) => string | undefined;
  readonly user: User | undefined;
  readonly task: RuledTask | undefined;
  /** Set while an outcome is being checked. */
  readonly outcome: string | undefined;
  /** Aborted when a newer run of the same check has begun. */
  readonly signal: AbortSignal;
}

/** A fixed answer, an expression, or a function. */
export type Condition<Context = RuleContext> = boolean | string | ((context: Context) => boolean);

export interface Finding {
  /** Where to show it, from the rule's item. The default is that item. */
  readonly path?: string | undefined;
  readonly message: string;
  readonly severity?: 'error' | 'warning' | undefined;
}

/** `true` and `undefined` pass. `false` fails with the rule's message, and a string with itself. */
export type CheckResult = boolean | undefined | string | Finding | readonly Finding[];

interface StandardResult {
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** Any zod schema, or another that follows Standard Schema. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
  };
}

export const READY_CHECKS = ['positive', 'notInFuture', 'notInPast'] as const;

/** One line of business logic. See docs/rules.md and docs/validation.md. */
export interface Rule<Context = RuleContext> {
  /** What a report of a fault in the rule calls it. */
  readonly name?: string | undefined;
  /** The items that it is about. With neither `path` nor `type`, it is about the submission. */
  readonly path?: string | undefined;
  /** Every item of this named type, or of one derived from it. */
  readonly type?: string | undefined;
  /** Skips the rule, without a report, for a schema that lacks a path which it names. */
  readonly ifPresent?: boolean | undefined;
  /** Applies `required`, the checks and `skipChecks` only when one of these outcomes is chosen. */
  readonly outcome?: string | readonly string[] | undefined;

  readonly visible?: Condition<Context> | undefined;
  readonly hidden?: Condition<Context> | undefined;
  readonly readOnly?: Condition<Context> | undefined;
  readonly required?: Condition<Context> | undefined;
  readonly options?:
    | readonly (string | Option)[]
    | string
    | ((context: Context) => readonly (string | Option)[])
    | undefined;
  readonly compute?: string | ((context: Context) => string | undefined) | undefined;
  /** Says that a `compute` function reads the time, so that the server's own result is stored. */
  readonly readsClock?: boolean | undefined;
  readonly widget?: string | undefined;
  readonly width?: Width | undefined;

  readonly is?: (typeof READY_CHECKS)[number] | undefined;
  readonly check?:
    | string
    | StandardSchema
    | ((context: Context) => CheckResult | Promise<CheckResult>)
    | undefined;
  /** A text, or a key in the labels. */
  readonly message?: string | undefined;
  readonly severity?: 'error' | 'warning' | undefined;
  /** Lets the outcome through with no checks but those that name it. */
  readonly skipChecks?: boolean | undefined;
}

export interface LayoutSection<Name = string> {
  readonly title?: string | undefined;
  readonly columns?: 1 | 2 | 3 | 4 | undefined;
  readonly collapsed?: boolean | undefined;
  readonly items: readonly LayoutEntry<Name>[];
}

/** A path from the group, such as `quantity`, `@sku` or `buyer/name`, a section, or a set of tabs. */
export type LayoutEntry<Name = string> =
  | Name
  | LayoutSection<Name>
  | { readonly tabs: readonly (LayoutSection<Name> & { readonly title: string })[] };

export interface RuleSet {
  /** The format of stored rules. A set that is JSON must give it. */
  readonly version?: 1 | undefined;
  /** With neither `process` nor `task`, the set is for all tasks. Letter case does not matter. */
  readonly process?: string | undefined;
  readonly task?: string | undefined;
  readonly rules?: readonly Rule[] | undefined;
  /** By the path of a group, with `.` for the root. Children that are not named follow the rest. */
  readonly layout?: Readonly<Record<string, readonly LayoutEntry[]>> | undefined;
  /** The paths of the facts on top of the page, in order. An empty list turns the summary off. */
  readonly summary?: readonly string[] | undefined;
  /** `false` turns off the checks that come with the business widgets. */
  readonly builtInChecks?: boolean | undefined;
}
