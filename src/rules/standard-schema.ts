import type { StandardSchemaV1 } from '@standard-schema/spec';
import { translator } from '../i18n/messages.js';
import { openXml, type OpenPayloadOptions } from '../payload/open-payload.js';
import { toPayloadFaults, type OpenPayload } from '../payload/payload.js';
import { DocumentError } from '../xml/document-error.js';
import type { Schema } from '../xsd/schema.js';
import type { ApplyRulesOptions } from './apply-rules.js';
import { Judge, type Verdict } from './judge.js';
import { keysOf, setValues, type Values } from './value-objects.js';

export interface StandardSchemaOptions
  extends Pick<OpenPayloadOptions, 'root' | 'limits'>, Omit<ApplyRulesOptions, 'strict'> {
  /** Adds the checks of this outcome. */
  readonly outcome?: string | undefined;
}

type Result = StandardSchemaV1.Result<string>;

/**
 * A payload's checks for any library that takes a Standard Schema. The input is XML, or an object
 * of values, and the output is XML. The answer is a promise only if there are `rules` or a `task`.
 *
 * @example
 * const order = toStandardSchema(schema, { rules });
 * const { issues } = await order['~standard'].validate({ line: [{ quantity: '0' }] });
 */
export function toStandardSchema(
  schema: Schema,
  options: StandardSchemaOptions = {},
): StandardSchemaV1<string | Uint8Array | Values, string> {
  const { root, limits, rules, task, outcome } = options;
  const t = translator(options.messages, options.locale, [options.labels]);

  function judge(payload: OpenPayload, input: unknown): Result | Promise<Result> {
    const judged = new Judge(payload, { ...options, strict: true });
    const answer = ({ errors }: Verdict): Result => {
      // A rule that cannot run must not let a payload pass.
      const issues = [
        ...judged.problems.map((detail) => ({ message: t('ruleProblem', { detail }) })),
        ...toPayloadFaults(errors, t).map(({ path, message }) => ({
          message,
          path: keysOf(path, input),
        })),
      ];
      const result = issues.length > 0 ? { issues } : { value: payload.toXml() };
      judged.engine.dispose();
      return result;
    };
    return rules || task ? judged.verdictFor(outcome).then(answer) : answer(judged.verdict());
  }

  function validate(input: unknown): Result | Promise<Result> {
    const isXml = typeof input === 'string' || ArrayBuffer.isView(input);
    if (!isXml && (typeof input !== 'object' || input === null || Array.isArray(input)))
      return { issues: [{ message: 'Expected XML, or an object of values.' }] };
    try {
      const xml = isXml ? (input as string | Uint8Array) : undefined;
      const payload = openXml(schema, xml, { root, limits });
      const issues = isXml ? [] : setValues(payload, input);
      return issues.length > 0 ? { issues } : judge(payload, input);
    } catch (error) {
      // A `root` that the schema lacks is the program's fault, and not the input's.
      if (!(error instanceof DocumentError) || error.location === 'root') throw error;
      return { issues: [{ message: error.message }] };
    }
  }

  return { '~standard': { version: 1, vendor: 'human-task-form', validate } };
}
