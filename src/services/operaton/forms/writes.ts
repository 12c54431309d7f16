import { describeFault } from '../../../payload/faults/fault.js';
import { translator } from '../../../i18n/messages.js';
import { openXml } from '../../../payload/open-payload.js';
import { Judge } from '../../../rules/judge.js';
import type { RuleSet } from '../../../rules/rule.js';
import { itemsAt } from '../../../rules/select.js';
import { parseXml } from '../../../xml/parse.js';
import type { Schema } from '../../../xsd/schema.js';
import { membersOf, readEntry } from './fields/entries.js';
import { stepOf, type Field, type GroupField } from './fields/field.js';
import type { Json, JsonObject } from './fields/json.js';
import { unfit, variableFor, type Variable } from './fields/variables.js';
import { jsonAfter, type Occasion } from './fields/way-back.js';
import type { Holdings } from './holdings.js';

/** What these name has no variable to go to, and would be lost. */
const STRAY = new Set(['root', 'unexpected', 'undeclared', 'misplaced', 'text', 'maxOccurs']);

/** The way from a payload to the variables to write. What is required is for the handler to say. */
export function writesFor(
  root: GroupField,
  rules: RuleSet | undefined,
  holdings: Holdings,
  contents: JsonObject,
): (xml: string, schema: Schema, isOutcome: boolean) => Record<string, Variable> {
  const fields = new Map(root.fields.map((field) => [field.name, field]));
  return (xml, schema, isOutcome) => {
    const payload = openXml(schema, xml, { root: { element: root.name } });
    new Judge(payload, { rules, unchecked: true });
    const t = translator(undefined, undefined, []);
    const faults = payload.faults().map((fault) => ({
      isStray: STRAY.has(fault.code),
      fault: { path: fault.item.path, message: describeFault(fault, t) },
    }));
    const refused = faults.flatMap(({ isStray, fault }) => (isStray ? fault : []));
    // A list that can have only one row has no index in its paths.
    const byPath = new Map(faults.map(({ fault }) => [fault.path.replaceAll('[1]', ''), fault]));
    const occasion: Occasion = {
      isOutcome,
      valueOf: (name) => {
        const field = fields.get(name);
        const json = field && resultOf(field);
        return json === undefined ? (holdings.get(name) ?? null) : json;
      },
      isConcealed: (path) => itemsAt(payload.root, path)[0]?.concealed ?? false,
      check(path) {
        const fault = byPath.get(path.replaceAll('[1]', ''));
        if (fault) refused.push(fault);
      },
    };
    const written = parseXml(payload.toXml(), 'payload', holdings.limits);
    const { members } = membersOf(readEntry(root, [written])) ?? {};
    const results = new Map<Field, Json | undefined>();
    const resultOf = (field: Field): Json | undefined => {
      if (results.has(field)) return results.get(field);
      const old = contents.get(field.name);
      // Results that read each other end at the old value.
      results.set(field, old);
      const json = jsonAfter(field, members?.get(field.name), old, stepOf(field.name), occasion);
      results.set(field, json);
      return json;
    };
    const changes = root.fields.flatMap((field) => {
      const [old, json] = [contents.get(field.name), resultOf(field)];
      const isDue = isOutcome && field.kind === 'value' && field.isAlwaysSent && !field.isKept;
      return json !== undefined && (json !== old || isDue)
        ? { field, json, isSame: json === old }
        : [];
    });
    if (refused.length > 0) throw unfit(refused);
    return Object.fromEntries(
      changes.map(({ field, json, isSame }) => {
        const id = field.kind === 'value' ? field.id : undefined;
        const { type, value } = holdings.variables.get(field.name) ?? {};
        // A form property reads what it is sent as text, which a Date does not survive.
        if (isSame && type === 'Date' && id === undefined) return [field.name, { type, value }];
        const stored = variableFor(field, whole(field, json, isSame, holdings), holdings.variables);
        return [id ?? field.name, stored];
      }),
    );
  };
}

/** An Xml variable keeps what stands around its root element. */
function whole(field: Field, json: Json, isSame: boolean, holdings: Holdings): Json {
  if (field.kind !== 'value' || typeof json !== 'string') return json;
  if (isSame && field.write) return field.write(json);
  const root = field.type === 'xml' ? holdings.rootOf(field.name) : undefined;
  if (!root) return json;
  const { text } = root.source;
  return text.slice(0, root.start) + json + text.slice(root.end);
}
